import { java } from 'expect-java';
import { compileWithJavac, evaluate, stopJvm } from 'expect-java/javac';
import { processorSuite } from 'expect-java/vitest';
import { afterAll, expect, test } from 'vitest';
import { project } from './project.js';

// JaCoCo writes its file as the JVM ends.
afterAll(stopJvm);

// `vary` also compiles each case under conditions that should not matter, such as a Turkish locale.
processorSuite(new URL('cases', import.meta.url), async () => ({ ...(await project()), vary: true }));

const range = java`
  @example.Withers
  record Range<T extends Comparable<T>>(T low, T high) {}
`;

test('keeps the type parameters', async () => {
  const result = await compileWithJavac(range, await project());
  expect(result).toCompile({ warnings: false });
  expect(result.element('RangeWithers#withLow')).toHaveParameterTypes('Range<T>', 'T');
});

test('replaces one component and keeps the others', async () => {
  const result = await compileWithJavac(range, await project());
  expect(await evaluate(result, 'RangeWithers.withHigh(new Range<>(1, 2), 9)')).toEqual({ low: 1, high: 9 });
});
