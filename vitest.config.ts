import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { examplesPlugin } from './test/docs/pages.js';
import { SlowFirst } from './test/support/slow-first.js';

const source = (file: string) => fileURLToPath(new URL(`src/${file}`, import.meta.url));

const QUICK_JVM = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC';

/** What `npm run test:quick` runs, as on a machine that has only Node. */
const QUICK_TESTS = [
  'test/{binder,docs,elements,matchers,messages,model,processing,released,snapshots,types}/**/*.test.ts',
  'test/compilation/{arguments,bodies,lookup,snippet}.test.ts',
  'test/syntax/{code,errors,levels,tree}.test.ts',
];

export default defineConfig(({ mode }) => ({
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
    include: mode === 'quick' ? QUICK_TESTS : ['test/**/*.test.ts', 'docs/examples/**/*.test.ts'],
    // The Maven example is a project of its own, which test/projects runs.
    exclude: ['**/node_modules/**', '**/fixtures/**', 'docs/examples/maven/**'],
    // Loading the engine anew for each file would take longer than the tests.
    isolate: false,
    // Some of the slowest tests wait for downloads, which leaves a core to one more worker.
    maxWorkers: availableParallelism() + 1,
    // The engine makes many short-lived objects. This saves a seventh of the processor time of bodies/rules.
    execArgv: ['--min-semi-space-size=32', '--max-semi-space-size=64', '--single-threaded-gc'],
    sequence: { sequencer: SlowFirst },
    // Maven and Gradle run only for seconds, which is too short for the optimizing compiler to pay.
    env: {
      MAVEN_OPTS: `${QUICK_JVM} ${process.env.MAVEN_OPTS ?? ''}`,
      JAVA_OPTS: QUICK_JVM,
      ...(mode === 'quick' && { EXPECT_JAVA_NODE_ONLY: '1' }),
    },
    coverage: { include: ['src/**/*.ts'], exclude: ['src/bundling/**'], reporter: ['text-summary', 'html'] },
    testTimeout: 180_000,
    hookTimeout: 120_000,
  },
}));
