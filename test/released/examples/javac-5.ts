// needs a JDK
import { compile } from 'expect-java';
import { precompile } from 'expect-java/javac';
import { expect, test } from 'vitest';

test('a library has no parameter names', async () => {
  const library = await precompile('package lib; public interface Feeder { void feed(int grams); }');
  const model = compile('interface Keeper extends lib.Feeder {}', { classpath: [library] });
  expect(model.element('Keeper#feed(int)').getParameters().map(String)).toEqual(['arg0']);
}, 30_000);
