import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as Vitest from 'vitest';

/**
 * The Vitest that is running this test. In a workspace, an import from here can find another one, or none.
 * Vitest keeps its exports in a global for `import.meta.vitest`.
 */
export function runningVitest(): typeof Vitest {
  return (globalThis as { __vitest_index__?: typeof Vitest }).__vitest_index__ ?? installedVitest();
}

/** Outside a run, Vitest's `expect` can still be used as a library. Its entry point for `require` only throws. */
function installedVitest(): typeof Vitest {
  const require = createRequire(import.meta.url);
  try {
    return require(join(dirname(require.resolve('vitest/package.json')), 'dist/index.js')) as typeof Vitest;
  } catch (cause) {
    throw new Error(
      "'expect-java/vitest' is for tests that Vitest runs. Under Jest use 'expect-java/jest', and elsewhere " +
        "expect.extend(matchers) with 'expect-java/matchers'. For a Vitest config there is 'expect-java/vitest/plugin'.",
      { cause },
    );
  }
}
