import { accessSync, constants } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { kindOf } from '../../classfile/containers/files.js';
import { childProcess } from '../builtins.js';
import { temporaryLease } from '../jvm/temporary.js';
import { realGlobal } from '../jvm/worker.js';
import { BuildError } from './build-error.js';
import { now, ticking } from './clock.js';
import { textOf } from './files.js';
import type { Lock } from './lock.js';

const IS_WINDOWS = process.platform === 'win32';
const PROGRESS_INTERVAL = 10_000;
const LINES_SHOWN = 40;

/** Maven or Gradle. */
export interface Tool {
  readonly name: string;
  readonly command: string;
  readonly wrapper: string;
  /** The environment variable that may name its installation. */
  readonly home: string;
  /** The lines of a failed run's output that say why it failed. */
  errorLines(lines: readonly string[]): string[];
}

/** One run of a tool. */
export interface Invocation {
  /** What it is for, to follow "to": `build /a/b`. */
  readonly purpose: string;
  /** The folders in which to look for a wrapper, nearest first. */
  readonly wrapperFolders: readonly string[];
  readonly cwd: string;
  readonly args: readonly string[];
  readonly env?: NodeJS.ProcessEnv;
  readonly lock: Lock;
  /** The file that the run is to write. A tool can be set up to exit with 0 after a failure. */
  readonly report: string;
}

/** Runs a tool, says on standard error what it is doing, and gives its report. Rejects with a `BuildError` if it fails. */
export async function runTool(tool: Tool, invocation: Invocation): Promise<string> {
  const script = scriptOf(tool, invocation);
  const start = now();
  let output = '';
  const lines = (): string[] => stripVTControlCharacters(output).trim().split(/\r?\n/);
  const sayProgress = (): void =>
    say(`${tool.name} has run for ${Math.round((now() - start) / 1000)} s. ${lines().at(-1)!.slice(0, 200)}`);

  say(`running ${tool.name} to ${invocation.purpose}`);
  const fault = await ticking(PROGRESS_INTERVAL, sayProgress, () =>
    execute(script, invocation, (text) => (output += text)),
  );
  const report = fault === null ? textOf(invocation.report) : null;
  if (report !== null) return report;
  const errors = tool.errorLines(lines());
  const shown = errors.length > 0 ? errors.slice(0, LINES_SHOWN) : lines().slice(-LINES_SHOWN);
  if (errors.length > LINES_SHOWN) shown.push(`... and ${errors.length - LINES_SHOWN} more lines`);
  throw new BuildError(
    `${tool.name} failed to ${invocation.purpose}: ${script} ${fault ?? `did not write ${invocation.report}`}.\n\n${shown.join('\n')}`.trimEnd(),
    output,
  );
}

function say(text: string): void {
  realGlobal.process.stderr.write(`expect-java: ${text}\n`);
}

function scriptOf(tool: Tool, { wrapperFolders, purpose }: Invocation): string {
  const home = process.env[tool.home];
  const installed = [...(process.env.PATH ?? '').split(delimiter), home && join(home, 'bin')];
  const script = [
    ...wrapperFolders.map((folder) => join(folder, tool.wrapper)),
    ...installed.flatMap((folder) => (folder ? resolve(folder, tool.command) : [])),
  ]
    .flatMap((path) => (IS_WINDOWS ? [`${path}.cmd`, `${path}.bat`, `${path}.exe`] : path))
    .find((path) => kindOf(path) === 'file');
  if (script) return script;
  throw new BuildError(
    `${tool.name} is needed to ${purpose}, but there is no ${tool.wrapper} in the project, and no ${tool.command} on PATH or in ${tool.home}. Install ${tool.name}, or add its wrapper.`,
  );
}

/** Resolves to what went wrong, or to null. */
function execute(
  script: string,
  { cwd, args, env, lock }: Invocation,
  print: (text: string) => void,
): Promise<string | null> {
  // A wrapper that was committed on Windows has no execute permission.
  const [command, ...leading] = isExecutable(script) ? [script] : ['/bin/sh', script];
  const child = spawner()(command, [...leading, ...args], {
    cwd,
    env: { ...process.env, ...env },
    // If this process is killed, the tool goes on writing to its scratch folder, which must outlast it.
    stdio: ['ignore', 'pipe', 'pipe', temporaryLease()],
    windowsHide: true,
  });
  if (child.pid !== undefined) lock.shareWith(child.pid);
  for (const stream of [child.stdout, child.stderr]) stream!.setEncoding('utf8').on('data', print);
  const stop = (): void => void child.kill();
  realGlobal.process.once('exit', stop);
  return new Promise<string | null>((settle) => {
    child.on('error', ({ message }) => settle(`could not be started (${message})`));
    child.on('close', (status, signal) =>
      settle(status === 0 ? null : signal ? `was ended by ${signal}` : `exited with status ${status}`),
    );
  }).finally(() => realGlobal.process.off('exit', stop));
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** On Windows the tools are batch files, which only cmd.exe can run. cross-spawn escapes each argument for it. */
function spawner(): typeof import('node:child_process').spawn {
  return IS_WINDOWS ? (createRequire(import.meta.url)('cross-spawn') as never) : childProcess().spawn;
}
