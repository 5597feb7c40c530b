import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { writeFiles } from '../suite/support.js';
import { needsGit } from '../support/needs.js';
import { bareEnvironment, nodeOf, run, succeed } from './support.js';

/** A Java project with its tests in a subfolder. They leave the matchers to the plugin, and one of them writes Java. */
const FILES = {
  'src/Pen.java': 'class Pen {}',
  'js/package.json': '{ "type": "module" }',
  'js/vitest.config.js': `import { expectJava } from 'expect-java/vitest/plugin';
    export default { plugins: [expectJava()] };`,
  'js/cases/one/One.java': 'class One {}',
  'js/cases/one/Two.java': 'class Two extends One {}',
  'js/cases/one/case.json': '{}',
  'js/suite.test.js': `import { processorSuite } from 'expect-java/vitest';
    processorSuite('cases', { processors: [{ getSupportedAnnotationTypes: () => ['*'], process() {} }] });`,
  'js/sources.test.js': `import { writeFileSync } from 'node:fs';
    import { compile, sourceDir, sourceFile } from 'expect-java';
    import { expect, test } from 'vitest';
    test('sources', ({ task }) => {
      writeFileSync('Made.java', 'class Made {}');
      expect(compile([sourceDir('../src'), sourceFile('Made.java')])).toCompile();
      expect(task.timeout).toBe(60_000);
    });`,
  'js/Made.java': 'class Made {}',
};

/** Defines the tests of `expectJava()` for an installed project. */
export function describePlugin(project: string) {
  const vitest = join(project, 'node_modules/vitest/vitest.mjs');

  function javaProject(prefix: string) {
    const root = mkdtempSync(join(project, prefix));
    writeFiles(root, FILES);
    onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
    return root;
  }

  test('--watch follows sources and cases, and comes to rest', { timeout: 240_000 }, async () => {
    const root = javaProject('watch-');
    const child = spawn(nodeOf(project), [vitest, '--watch'], {
      cwd: join(root, 'js'),
      env: bareEnvironment(project),
    });
    const closed = once(child, 'close');
    onTestFinished(async () => void (child.kill(), await closed));
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (data) => (output += stripVTControlCharacters(String(data))));
    /** Edits until the result shows, since a watcher takes a while to set up. */
    const shows = (pattern: RegExp, edit = () => {}) =>
      vi.waitFor(() => (edit(), expect(output).toMatch(pattern)), { timeout: 60_000, interval: 600 });

    await shows(/PASS +Waiting/);
    await shows(/class Hinge/, () => writeFiles(root, { 'src/Gate.java': 'class Gate { Hinge hinge; }' }));
    await shows(/class One/, () => rmSync(join(root, 'js/cases/one/One.java'), { force: true }));
    await shows(/only format/, () => writeFiles(root, { 'js/cases/one/case.json': '{ "format": 7 }' }));
    for (let length = 0; length < output.length; await sleep(1500)) length = output.length;
    expect(output).not.toContain('change during every run');
  });

  describe('with git', () => {
    needsGit();

    test('--changed runs the tests for a Java file, also below a hidden folder', async () => {
      const root = javaProject('.changed-');
      const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
      for (const args of [['init'], ['add', '.'], ['commit', '--no-verify', '--message=Add the sources']])
        await succeed('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], root);
      const env = { ...bareEnvironment(project), PATH: process.env.PATH };
      const changed = () => run(nodeOf(project), [vitest, 'run', '--changed'], join(root, 'js'), env);

      expect((await changed()).output).not.toMatch(/\d (passed|failed)/);
      writeFiles(root, { 'src/Pen.java': 'class Pen { Gone gone; }' });
      expect(await changed()).toMatchObject({ status: 1, output: expect.stringContaining('class Gone') });
    });
  });
}
