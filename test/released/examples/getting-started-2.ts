import { compile } from 'expect-java';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

const generate = (name: string) =>
  `public final class ${name} implements Comparable<${name}> {
     public int compareTo(${name} other) { return 0; }
   }`;

test('the generated class is comparable', () => {
  const source = generate('Version');
  const result = compile(source);
  expect(result).toCompile();
  expect(result.element('Version')).toBeSubtypeOf('Comparable<Version>');
  expect(result.element('Version')).toHaveModifiers('PUBLIC', 'FINAL');
  expect(source).toBeEquivalentJava(
    'public final class Version implements Comparable<Version> { public int compareTo(Version other) { return 0; } }',
  );
});
