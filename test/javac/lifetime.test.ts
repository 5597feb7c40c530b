import { execFile, spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { requireBuild } from '../support/built.js';
import { needsJdk } from '../support/needs.js';
import { processor, running, scratchFolder } from './support.js';

needsJdk();

const PARENT = fileURLToPath(new URL('fixtures/parent.mjs', import.meta.url));
const PATIENCE = { timeout: 40_000, interval: 100 };
const PID = 'System.out.print(ProcessHandle.current().pid());';

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // In a container, nothing may collect an orphan that has ended.
    return process.platform !== 'linux' || !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z');
  } catch {
    return false;
  }
}

const leftIn = (folder: string) =>
  readdirSync(folder).filter((name) => /^(expect-java|hsperfdata)/.test(name));

test('Node exits by itself and leaves nothing, whatever the locale and the options of the environment', async () => {
  requireBuild();
  const TMPDIR = scratchFolder();
  const JAVA_TOOL_OPTIONS = '-Xlog:gc -XX:+UseParallelGC -Duser.language=ja';
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [PARENT, processor(`System.out.print("é"); ${PID}`)],
    {
      env: { ...process.env, TMPDIR, JAVA_TOOL_OPTIONS, LC_ALL: 'C' },
    },
  );
  const { output, message } = JSON.parse(stdout);
  expect(message).toMatch(/^incompatible types/);
  expect(leftIn(TMPDIR)).toEqual([]);
  const pid = Number(/é(\d+)/.exec(output)![1]);
  await expect.poll(() => isRunning(pid), PATIENCE).toBe(false);
});

test('a parent that is killed while a processor hangs leaves nothing', async () => {
  requireBuild();
  const TMPDIR = scratchFolder();
  const file = join(scratchFolder(), 'pid');
  const hang = `try (var w = new FileWriter(System.getenv("PID_FILE"))) { w.write("" + ProcessHandle.current().pid()); }
    while (true) {}`;
  const parent = spawn(process.execPath, [PARENT, processor(hang)], {
    env: { ...process.env, TMPDIR, PID_FILE: file },
  });
  onTestFinished(() => void parent.kill());
  const pid = () => (existsSync(file) ? Number(readFileSync(file, 'utf8')) : 0);
  await expect.poll(pid, PATIENCE).toBeGreaterThan(0);
  expect([isRunning(pid()), leftIn(TMPDIR).length]).toEqual([true, 1]);

  parent.kill('SIGKILL');
  await expect.poll(() => [isRunning(pid()), leftIn(TMPDIR)], PATIENCE).toEqual([false, []]);
});

test('copies of the module share one JVM, which other jvmArgs replace', async () => {
  const first = Number((await running(PID)).output);
  vi.resetModules();
  const { compileWithJavac } = await import('expect-java/javac');
  expect((await compileWithJavac('class A {}', { processors: processor(PID) })).output).toBe(String(first));

  const internals = 'System.out.print(com.sun.tools.javac.util.List.of(1));';
  const jvmArgs = ['--add-opens', 'jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED'];
  expect((await running(internals, { jvmArgs })).output).toBe('1');
  expect(isRunning(first)).toBe(false);
});

describe('the built package', () => {
  const cwd = fileURLToPath(new URL('fixtures/runners', import.meta.url));
  const jest = { rootDir: cwd, testMatch: ['**/*.jest.cjs'], transform: {} };

  test.each([
    ['Jest', 2, 'jest/bin/jest.js', ['--runInBand', '--detectOpenHandles', '--config', JSON.stringify(jest)]],
    ["Vitest's threads", 1, 'vitest/vitest.mjs', ['run']],
  ])('uses one JVM in %s, which then exits and leaves nothing', async (_, files, program, args) => {
    requireBuild();
    const [TMPDIR, PID_FILE] = [scratchFolder(), join(scratchFolder(), 'pids')];
    const bin = fileURLToPath(new URL(`../../node_modules/${program}`, import.meta.url));
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [bin, ...args], {
      cwd,
      env: { ...process.env, TMPDIR, PID_FILE },
    });
    expect(stdout + stderr).not.toMatch(/open handle|did not exit|prevents/);
    const pids = readFileSync(PID_FILE, 'utf8').trim().split(/\s+/).map(Number);
    expect(pids).toEqual(Array(files).fill(pids[0]));
    await expect.poll(() => [isRunning(pids[0]!), leftIn(TMPDIR)], PATIENCE).toEqual([false, []]);
  });
});
