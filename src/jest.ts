// Jest itself answers this import, also with `injectGlobals: false` and where the package is not installed.
import { describe, expect, test } from '@jest/globals';
import {
  equalityTester,
  matchers,
  serializer,
  type Asymmetric,
  type JavaMatchers,
} from './matchers/index.js';
import { defineSuite, type LateSuiteOptions, type ShardOption, type SuiteOptions } from './suite/index.js';

export type { LateSuiteOptions, SuiteOptions };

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

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- These merge with the runner's types. */
declare global {
  // The globals of @types/jest.
  namespace jest {
    interface Matchers<R> extends JavaMatchers<R> {}
    interface Expect extends JavaMatchers<Asymmetric> {}
    interface InverseAsymmetricMatchers extends JavaMatchers<Asymmetric> {}
  }
}

// The `expect` of @jest/globals.
declare module 'expect' {
  interface Matchers<R> extends JavaMatchers<R> {}
  interface AsymmetricMatchers extends JavaMatchers<Asymmetric> {}
}
