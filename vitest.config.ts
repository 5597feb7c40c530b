import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { examplesPlugin } from './test/docs/pages.js';

const source = (file: string) => fileURLToPath(new URL(`src/${file}`, import.meta.url));

export default defineConfig({
  plugins: [examplesPlugin()],
  resolve: {
    // Tests and examples import the package by name, as users do.
    alias: [
      { find: /^expect-java$/, replacement: source('index.ts') },
      { find: /^expect-java\/(javac|matchers)$/, replacement: source('$1/index.ts') },
      { find: /^expect-java\/(vitest|vitest\/plugin|jest)$/, replacement: source('$1.ts') },
    ],
  },
  test: {
    include: ['test/**/*.test.ts', 'docs/examples/**/*.test.ts'],
    // The Maven example is a project of its own, which test/projects runs.
    exclude: ['**/node_modules/**', '**/fixtures/**', 'docs/examples/maven/**'],
    // Loading the engine anew for each file would take longer than the tests.
    isolate: false,
    // Most of the slow tests wait for another process, so no core need be left free.
    maxWorkers: availableParallelism(),
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
