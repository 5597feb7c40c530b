import { compile } from 'expect-java';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

const pen = compile('class Pen { @Deprecated int size; void open() {} }').element('Pen');

test('a typo cannot pass', () => {
  expect(() => expect(pen).not.toBeSubtypeOf('java.util.Colection')).toThrow('java.util.Collection');
});

test('asymmetric use', () => {
  expect(pen.getEnclosedElements()).toContainEqual(expect.toHaveAnnotation('Deprecated'));
  expect(pen.getEnclosedElements()).toContainEqual(expect.toHaveReturnType('void'));
});
