import {
  equalityTester,
  matchers,
  serializer,
  type Asymmetric,
  type JavaMatchers,
} from './matchers/index.js';
import { defineSuite, type LateSuiteOptions, type ShardOption, type SuiteOptions } from './suite/index.js';
import { runningVitest } from './vitest/running.js';

export type { LateSuiteOptions, SuiteOptions };

const { describe, expect, test } = runningVitest();

expect.extend(matchers);
expect.addSnapshotSerializer(serializer);
expect.addEqualityTesters([equalityTester]);

/**
 * Defines a test for each subfolder, which holds Java sources and the files and diagnostics that they must give.
 * `part` gives the shard where the options come late.
 */
export function processorSuite(
  folder: string | URL,
  options: SuiteOptions | LateSuiteOptions,
  part?: ShardOption,
): void {
  defineSuite({ describe, test, expect }, folder, options, part);
}

/* eslint-disable @typescript-eslint/no-empty-object-type -- These interfaces merge with the runner's. */
declare module 'vitest' {
  // The type parameters differ from one version of Vitest to the next; leaving them out fits all.
  // `expect` has these methods too, where they make asymmetric matchers.
  interface Matchers extends JavaMatchers<Asymmetric> {}
  interface AsymmetricMatchersContaining extends JavaMatchers<Asymmetric> {}
}

// In a workspace, 'vitest' may be another version here than in the test. Every version's types extend Chai's.
declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace Chai {
    interface Assertion extends JavaMatchers<Asymmetric> {}
    interface ExpectStatic extends JavaMatchers<Asymmetric> {}
  }
}
