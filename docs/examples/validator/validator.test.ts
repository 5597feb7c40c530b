import { compile, java, sourceFile } from 'expect-java';
import { processorSuite } from 'expect-java/vitest';
import { expect, test } from 'vitest';
import { ImmutableValidator } from './immutable-validator.js';

processorSuite(new URL('cases', import.meta.url), { processors: [new ImmutableValidator()], vary: true });

test('puts the error on the field', () => {
  const annotation = sourceFile(new URL('cases/Immutable.java', import.meta.url));
  const counter = java`
    @immutable.Immutable
    final class Counter {
      int count;
    }
  `;
  const compilation = compile([annotation, counter], { processors: [new ImmutableValidator()] });

  expect(compilation).toHaveError({ message: 'must be final', on: 'Counter#count', line: 3, count: 1 });
  expect(compilation).toGenerateNothing();
});
