import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { zipBytes } from '../classfile/support/zip-bytes.js';
import { writeFiles } from '../suite/support.js';
import { install, node, pack, ROOT, succeed, temporaryFolder } from './support.js';
import { typeErrors } from './type-errors.js';
import { describeTypes } from './published-types.js';
import { describePlugin } from './watching.js';

const PROJECTS = {
  older: ['vitest@3', 'jest@29', 'jest-environment-jsdom@29', '@types/jest@29', '@types/node@20'],
  newer: ['vitest@4', 'vite@7', 'jest@30', 'jest-environment-jsdom@30', '@types/jest@30', '@types/node@20'],
  // The package `node` fetches its binary in a script.
  newest: [
    'node@26',
    'vitest@5',
    'jest@30',
    'jest-environment-jsdom@30',
    '@types/node@22',
    '--engine-strict=false',
    '--ignore-scripts=false',
  ],
};

const PASSING = [
  'there is no JDK to find',
  'matchers',
  'nothing passes by accident',
  'asymmetric matchers',
  'resolves',
  'equality',
  'a jar on the class path',
];

/** For each failing test, what the runner must show. */
const FAILING = {
  'fails: subtype': /Expected a subtype of: java\.util\.List<java\.lang\.Number>[^]*invariant/,
  'fails: values': /- .*since.*"3"\n.*\+ .*since.*"2"/,
  'fails: constant': /1099511627776/,
  'fails: resolves': /resolves\.not\.toBeSubtypeOf/,
  'fails: equality': /- +"FIELD zoo\.Herd#byName",\n *\+ +"FIELD zoo\.Herd#MOST",/,
  'fails: types': /- +"ARRAY int\[\]",\n *\+ +"DECLARED zoo\.Herd<T>",/,
};

const EXAMPLE_SNAPSHOT = `\`
// CLASS zoo.Herd
package zoo;

@java.lang.Deprecated(since = "2")
public class Herd<T> extends java.util.ArrayList<T> {
  java.util.Map<java.lang.String, ? extends java.util.SortedSet<T>> byName;

  @java.lang.Override
  public boolean add(T animal);
}
\``;

const folder = temporaryFolder();
let tarball: string;
const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

beforeAll(async () => {
  tarball = await pack(folder);
  const classes = join(ROOT, 'test/classfile/fixtures/classes/zoo');
  const jar = zipBytes(
    Object.fromEntries(
      readdirSync(classes).map((name) => [`zoo/${name}`, readFileSync(join(classes, name))]),
    ),
  );
  const installs = Object.entries(PROJECTS).map(async ([name, packages]) => {
    const project = join(folder, name);
    await install(project, '--ignore-scripts', tarball, ...packages);
    cpSync(join(ROOT, 'test/package/fixtures'), project, { recursive: true });
    writeFileSync(join(project, 'zoo.jar'), jar);
  });
  await Promise.all(installs);
}, 600_000);

afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** The titles of the tests in a runner's JSON report, by how they ended. */
function outcomes(report: string) {
  const files: { assertionResults: { title: string; status: string; failureMessages: string[] }[] }[] =
    JSON.parse(report).testResults;
  const tests = files.flatMap((file) => file.assertionResults);
  const titles = (wanted: string) =>
    tests.filter(({ status }) => status === wanted).map(({ title }) => title);
  const messages = tests.flatMap(({ failureMessages }) => failureMessages).join('\n');
  return { passed: new Set(titles('passed')), failed: new Set(titles('failed')), messages };
}

function expectFailuresShown(output: string): void {
  for (const pattern of Object.values(FAILING)) expect(output).toMatch(pattern);
  expect(output.match(/^ *- .*since.*"3"/gm), 'exactly one diff').toHaveLength(1);
  expect(output.length, 'no dump of the model').toBeLessThan(20_000);
}

describe.for([
  { name: 'older', vitest: 3, jest: 29, major: parseInt(process.versions.node) },
  { name: 'newer', vitest: 4, jest: 30, major: parseInt(process.versions.node) },
  { name: 'newest', vitest: 5, jest: 30, major: 26 },
])('beside Vitest $vitest and Jest $jest, on Node $major', ({ name, major }) => {
  const project = join(folder, name);
  const report = ['--outputFile=report.json'];
  const jest = (...args: string[]) =>
    node(project, ['node_modules/jest/bin/jest.js', '--no-watchman', '--json', ...report, ...args]);

  test('is that Node', async () => {
    expect((await node(project, ['--version'])).stdout).toMatch(`v${major}.`);
  });

  test('Vitest', async () => {
    const options = ['--dir=vitest', '--globals', '--reporter=default', '--reporter=json', ...report];
    const { output } = await node(project, ['node_modules/vitest/vitest.mjs', 'run', ...options]);
    expect(outcomes(read(project, 'report.json')), output).toMatchObject({
      passed: new Set([...PASSING, 'snapshots', 'the example', 'greets', 'require']),
      failed: new Set([...Object.keys(FAILING), 'soft assertions']),
    });
    expectFailuresShown(output.slice(output.indexOf('Failed Tests')));
    expect(output).toMatch(/Expected.*java\.lang\.Runnable[^]*Expected.*java\.lang\.Thread/);
    expect(read(project, 'vitest/__snapshots__/example.test.ts.snap')).toContain(EXAMPLE_SNAPSHOT);
  });

  test('Vitest, in a VM context', async () => {
    const run = await node(project, [
      'node_modules/vitest/vitest.mjs',
      'run',
      '--dir=node',
      '--pool=vmThreads',
    ]);
    expect(run.output).toMatch(/Tests +1 passed/);
  });

  test('Vitest with jsdom', async () => {
    const run = await node(project, [
      'node_modules/vitest/vitest.mjs',
      'run',
      '--dir=dom',
      '--environment=jsdom',
    ]);
    expect(run.output).toMatch(/Tests +2 passed \(2\)/);
  });

  test('Jest with jsdom', async () => {
    const { output } = await jest('--env=jsdom', '--testMatch=**/dom/jest.cjs');
    expect(output).toMatch(/Tests: +2 passed, 2 total/);
  });

  describePlugin(project);

  test('Jest with globals, in workers', async () => {
    const { output } = await jest('--maxWorkers=2', '--testMatch=**/jest/*.test.cjs');
    expect(outcomes(read(project, 'report.json')), output).toMatchObject({
      passed: new Set([...PASSING, 'snapshots', 'the example', 'greets', 'runs in a worker']),
      failed: new Set(Object.keys(FAILING)),
    });
    expectFailuresShown(output);
    expect(read(project, 'jest/__snapshots__/example.test.cjs.snap')).toContain(EXAMPLE_SNAPSHOT);
  });

  test('Jest with @jest/globals', async () => {
    const { output } = await jest('--injectGlobals=false', '--testMatch=**/jest/imported.cjs');
    expect(outcomes(read(project, 'report.json')), output).toMatchObject({
      passed: new Set([...PASSING, 'snapshots', 'there are no globals']),
      failed: new Set(),
    });
  });

  test.for([
    ['Vitest', ['node_modules/vitest/vitest.mjs', 'run', 'vitest/suite']],
    ['Jest', ['node_modules/jest/bin/jest.js', '--no-watchman', '--testMatch=**/jest/suite.test.cjs']],
  ] as const)("%s's -u updates a processor suite, but not under CI", async ([, command]) => {
    const expected = join(project, 'cases/greets/expected/Greeter.java');
    rmSync(expected);
    const underCi = await node(project, [...command, '-u'], { CI: 'true' });
    expect([underCi.status, existsSync(expected)], underCi.output).toEqual([1, false]);
    const { status, output } = await node(project, [...command, '-u']);
    expect(status, output).toBe(0);
    expect(read(expected)).toBe('class Greeter {}\n');
  });

  test('the standalone expect under node:test', async () => {
    const { stdout } = await node(project, ['--test-reporter=./node/reporter.mjs', 'node/standalone.mjs']);
    const { messages, ...titles } = outcomes(stdout);
    expect(titles, messages).toEqual({ passed: new Set(PASSING), failed: new Set(Object.keys(FAILING)) });
    expectFailuresShown(messages);
  });
});

describe('the package', () => {
  const project = join(folder, 'newer');

  test('works with two installed copies in one process', async () => {
    expect((await node(project, ['node/copies.mjs'])).output).toBe('the copies agree\n');
  });

  test('loads no runner, and no library before it is needed', async () => {
    const { onImport, pass, onUse } = JSON.parse((await node(project, ['node/loaded.cjs'])).stdout);
    const packagesIn = (files: string[]) =>
      new Set(files.map((file) => /node_modules[\\/]([^\\/]+)/.exec(file)?.[1]));
    expect([...packagesIn(onImport)].filter((name) => name !== '.cache')).toEqual(['expect-java']);
    expect(onImport.join()).not.toContain('java-parser');
    expect(pass).toBe(true);
    expect(onUse.join()).not.toMatch(/jest-matcher-utils|yauzl/);
  });

  test('registers with the Vitest of a workspace, where the root has another', async () => {
    const app = workspace();
    const { output } = await node(app, ['node_modules/vitest/vitest.mjs', 'run']);
    expect(output).toMatch(/RUN +v3[^]*Tests +1 passed/);
    expect(read(app, '__snapshots__/example.test.ts.snap')).toContain(EXAMPLE_SNAPSHOT);
    expect(typeErrors(app, ['example.test.ts'], { module: 'esnext', moduleResolution: 'bundler' })).toBe('');
  });

  /** A package below the project, with the Vitest of the older project as its own. */
  function workspace(): string {
    const app = join(project, 'app');
    writeFiles(app, {
      'vitest.config.mjs': 'export default {};',
      'example.test.ts': read(project, 'vitest/example.test.ts'),
      'node_modules/.keep': '',
    });
    symlinkSync(join(folder, 'older/node_modules/vitest'), join(app, 'node_modules/vitest'), 'junction');
    return app;
  }

  test('has source maps, which Node uses when it is told to', async () => {
    const script = "require('expect-java').compile('class A {').type('A')";
    const { output } = await node(project, ['--enable-source-maps', '--eval', script]);
    expect(output).toMatch(/throw new CompileError[^]*src.compilation.compilation\.ts:\d+/);
    expect(output).not.toContain('engine.cjs');
  });

  test('holds the engine once', () => {
    const dist = join(project, 'node_modules/expect-java/dist');
    const holders = readdirSync(dist).filter(
      (file) => file.endsWith('js') && /\bTypeElement ?= ?class\b/.test(read(dist, file)),
    );
    expect(holders).toEqual(['engine.cjs']);
  });

  test("says what to do where Vitest's entry point finds no Vitest", async () => {
    const flags = process.features.require_module ? ['--no-experimental-require-module'] : [];
    const { output } = await node(project, [...flags, '--eval', "require('expect-java/vitest')"]);
    expect(output).toContain('is for tests that Vitest runs');
  });

  test.for([
    ['publint', 'publint/src/cli.js', ['run', '--strict'], 'All good'],
    ['arethetypeswrong', '@arethetypeswrong/cli/dist/index.js', [], 'No problems found'],
  ] as const)('is clean for %s', async ([, cli, args, verdict]) => {
    const output = await succeed(
      process.execPath,
      [join(ROOT, 'node_modules', cli), ...args, tarball],
      folder,
    );
    expect(output).toContain(verdict);
  });
});

describeTypes(folder);
