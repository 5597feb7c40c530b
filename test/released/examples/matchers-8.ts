import 'expect-java/vitest';
import { expect, test } from 'vitest';

const pen = 'import java.util.*; public final class Pen { int size; int size() { return size; } }';

test('sources', () => {
  expect(pen).toBeEquivalentJava(`
    import java.util.*;
    final public class Pen {
      int size; // in square metres
      int size() {
        return size;
      }
    }`);
  expect(pen).toContainJava('import java.util.*; class Pen { int size; }');
  expect(pen).toContainJava('int size() { return size; }');
  expect(pen).not.toContainJava('int size() { return 0; }');
});
