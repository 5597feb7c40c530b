// When a build runs, with a stand-in for the tool.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { builtProject } from '../../src/javac/projects/project.js';
import { INPUTS_VARIABLE } from '../../src/source/inputs.js';
import { sandbox, writeFiles } from './support.js';

const { root } = sandbox('none');
afterEach(() => void vi.useRealTimers());

function newProject(during = async () => {}) {
  const folder = writeFiles(mkdtempSync(join(root, 'project-')), { 'src/A.java': 'a' });
  const build = vi.fn(async () => {
    writeFiles(folder, { 'out/A.class': readFileSync(join(folder, 'src/A.java'), 'utf8') });
    await during(folder);
    const path = [join(folder, 'out')];
    return {
      classpath: path,
      processorPath: path,
      inputs: { included: [join(folder, 'src')], excluded: [] },
    };
  });
  return { folder, build, paths: () => builtProject({ key: folder, root: folder, mainInputs: [], build }) };
}

test.each([
  ['an edit of the same length', 2, (folder) => writeFiles(folder, { 'src/A.java': 'b' })],
  ['a new file', 2, (folder) => writeFiles(folder, { 'src/p/B.java': '' })],
  ['a renamed file', 2, (folder) => renameSync(join(folder, 'src/B.java'), join(folder, 'src/C.java'))],
  ['a removed file', 2, (folder) => rmSync(join(folder, 'src/B.java'))],
  ['a clean', 2, (folder) => rmSync(join(folder, 'out'), { recursive: true })],
  ['a class from another build', 2, (folder) => writeFiles(folder, { 'out/A.class': 'z' })],
  ['another JDK', 2, () => vi.stubEnv('JAVA_HOME', '/another')],
  ['the same content again', 1, (folder) => writeFiles(folder, { 'src/A.java': 'a' })],
  ["an editor's backup", 1, (folder) => writeFiles(folder, { 'src/A.java~': '' })],
  [
    'a link that leads in a circle',
    1,
    (folder) => symlinkSync(join(folder, 'src'), join(folder, 'src/loop')),
  ],
])('after %s there have been %i builds', async (_, builds, change) => {
  const { folder, build, paths } = newProject();
  writeFiles(folder, { 'src/B.java': '' });
  await paths();
  change(folder);
  await paths();
  expect((await paths()).classpath).toEqual([join(folder, 'out')]);
  expect(build).toHaveBeenCalledTimes(builds);
});

test('an edit during the build leads to one more', async () => {
  const { folder, build, paths } = newProject(async (folder) => {
    await sleep(30);
    writeFiles(folder, { 'src/A.java': 'edited' });
  });
  for (let i = 0; i < 3; i++) await paths();
  expect(readFileSync(join(folder, 'out/A.class'), 'utf8')).toBe('edited');
  expect(build).toHaveBeenCalledTimes(2);
});

test.each(['off', '/dev/null/unwritable'])(
  'with the cache %s, a worker still builds once',
  async (setting) => {
    vi.stubEnv('EXPECT_JAVA_CACHE', setting);
    const { build, paths } = newProject();
    await paths();
    await paths();
    expect(build).toHaveBeenCalledTimes(1);
  },
);

test('tells a watcher of the inputs, also when there is nothing to build', async () => {
  const { folder, paths } = newProject();
  await paths();
  vi.stubEnv(INPUTS_VARIABLE, join(folder, 'watched'));
  await paths();
  expect(JSON.parse(readFileSync(join(folder, 'watched'), 'utf8'))).toEqual([join(folder, 'src'), 'all']);
});

test('fake timers do not hold up a call that waits', async () => {
  vi.useFakeTimers();
  const { build, paths } = newProject();
  await Promise.all([paths(), paths()]);
  expect(build).toHaveBeenCalledTimes(1);
});

test('waits for a build in another process, and takes over when that is killed', async () => {
  const { folder, build, paths } = newProject();
  const lock = fileURLToPath(new URL('../../src/javac/projects/lock.ts', import.meta.url));
  const script = `const { withLock } = await import(process.argv[1]);
    await withLock(process.argv[2], () => new Promise(() => console.log('held')));`;
  const other = spawn(process.execPath, ['--import=tsx', '--input-type=module', '-e', script, lock, folder]);
  try {
    await once(other.stdout, 'data');
    const waiting = paths();
    await sleep(200);
    expect(build).not.toHaveBeenCalled();
    other.kill('SIGKILL');
    await waiting;
    expect(build).toHaveBeenCalledTimes(1);
  } finally {
    other.kill('SIGKILL');
  }
});
