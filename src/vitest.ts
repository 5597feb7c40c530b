import { expect } from 'vitest';
import { equalityTester, matchers, serializer, type JavaMatchers } from './matchers/index.js';

expect.extend(matchers);
expect.addSnapshotSerializer(serializer);
expect.addEqualityTesters([equalityTester]);

/* eslint-disable @typescript-eslint/no-empty-object-type -- These interfaces merge with the runner's. */
declare module 'vitest' {
  // The type parameters differ from one version of Vitest to the next; leaving them out fits all.
  interface Assertion extends JavaMatchers {}
  interface AsymmetricMatchersContaining extends JavaMatchers<unknown> {}
}
