import { describe, expect, test } from 'vitest';
import {
  equalityTester,
  matchers,
  serializer,
  type Asymmetric,
  type JavaMatchers,
} from './matchers/index.js';
import { defineSuite, type SuiteOptions } from './suite/index.js';

export type { SuiteOptions };

expect.extend(matchers);
expect.addSnapshotSerializer(serializer);
expect.addEqualityTesters([equalityTester]);

/** Defines a test for each subfolder, which holds Java sources and the files and diagnostics that they must give. */
export function processorSuite(folder: string | URL, options: SuiteOptions): void {
  defineSuite({ describe, test, expect }, folder, options);
}

/* eslint-disable @typescript-eslint/no-empty-object-type -- These interfaces merge with the runner's. */
declare module 'vitest' {
  // The type parameters differ from one version of Vitest to the next; leaving them out fits all.
  // `expect` has these methods too, where they make asymmetric matchers.
  interface Matchers extends JavaMatchers<Asymmetric> {}
  interface AsymmetricMatchersContaining extends JavaMatchers<Asymmetric> {}
}
