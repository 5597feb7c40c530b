import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { node, ROOT } from '../package/support.js';
import { jdk17 } from '../support/machine.js';
import { needsJdk } from '../support/needs.js';
import { filesIn, folderWith } from './support.js';

const SUITES = `
let filer;
const processor = {
  getSupportedAnnotationTypes: () => ['java.lang.Deprecated'],
  init: (env) => { filer = env.getFiler(); },
  process(annotations) {
    if (annotations.size) filer.createSourceFile('B').openWriter().append('class B { long size; }').close();
  },
};
for (const folder of ['cases', 'empty', 'missing']) processorSuite(folder, { processors: [processor] });
if (process.env.JDK) processorSuite('on-javac', { processorPath: 'empty', jdk: process.env.JDK });
`;

const CASES = {
  'changed/A.java': '@Deprecated class A {}',
  'changed/expected/B.java': 'class B { int size; }',
  'idle/A.java': 'class A {}',
};

// These run the built package, which `npm test` builds first.
describe.for([
  {
    name: 'Vitest',
    file: { 'suite.test.mjs': `import { processorSuite } from 'expect-java/vitest';${SUITES}` },
    args: [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--reporter=json'],
  },
  {
    name: 'Jest',
    file: { 'suite.test.js': `const { processorSuite } = require('expect-java/jest');${SUITES}` },
    args: [join(ROOT, 'node_modules/jest/bin/jest.js'), '--json', '--no-watchman', '--transform={}'],
  },
])('under $name', ({ file, args }) => {
  async function run(flags: string[], env = {}) {
    const cases = Object.entries(CASES).map(([path, text]) => [`cases/${path}`, text]);
    const project = folderWith({
      ...file,
      ...Object.fromEntries(cases),
      'package.json': '{}',
      'empty/.gitkeep': '',
      'on-javac/body/A.java': 'class A { int m() { return ""; } } // error: incompatible types',
    });
    mkdirSync(join(project, 'node_modules'));
    symlinkSync(ROOT, join(project, 'node_modules/expect-java'), 'junction');
    const { stdout } = await node(project, [...args, ...flags], env);
    const tests = JSON.parse(stdout).testResults[0].assertionResults;
    const outcomes = tests.map(({ fullName, status, failureMessages }) => [
      fullName,
      failureMessages[0] ?? status,
    ]);
    return { ...Object.fromEntries(outcomes), files: filesIn(join(project, 'cases')) };
  }

  test('changed output, an empty folder and a missing one fail', async () => {
    expect(await run([])).toEqual({
      'cases changed': expect.stringMatching(/- +int size;\n\+ +long size;[^]*with -u/),
      'cases idle': 'passed',
      'empty has cases': expect.stringContaining('has no case'),
      'missing has cases': expect.stringContaining('does not exist'),
      files: CASES,
    });
  });

  test('-u updates', async () => {
    expect(await run(['-u'])).toMatchObject({
      'cases changed': 'passed',
      files: { ...CASES, 'changed/expected/B.java': 'class B { long size; }' },
    });
  });

  test('under CI, -u writes nothing', async () => {
    expect(await run(['-u'], { CI: 'true' })).toMatchObject({
      'cases changed': expect.stringContaining('CI is set'),
      files: CASES,
    });
  });

  describe('with a JDK', () => {
    needsJdk();

    test('cases run on javac', async () => {
      expect(await run([], { JDK: jdk17 })).toMatchObject({ 'on-javac body': 'passed' });
    });
  });
});
