import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { requireBuild } from '../support/built.js';

/** The root of this repository. */
export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The path of a temporary folder that does not exist yet. The caller removes it. */
export const temporaryFolder = () => join(realpathSync(tmpdir()), `expect-java-package-${randomUUID()}`);

/** How a program ended. */
export interface Run {
  readonly status: number | string;
  readonly stdout: string;
  /** Both streams, without colours. */
  readonly output: string;
}

/** Runs a program to its end. */
export function run(program: string, args: string[], cwd: string, env: NodeJS.ProcessEnv): Promise<Run> {
  return new Promise((resolve) => {
    execFile(program, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      const status = error ? (error.code ?? error.signal ?? 1) : 0;
      resolve({ status, stdout, output: stripVTControlCharacters(stdout + stderr) });
    });
  });
}

/** Runs a program that must succeed, with the user's environment. Gives its standard output. */
export async function succeed(program: string, args: string[], cwd: string): Promise<string> {
  // What npm and Vitest tell their own children is about this repository.
  const isOurs = (name: string) =>
    /^(VITEST|NODE_ENV$|npm_(package|lifecycle|config_(local_)?prefix))/.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs(name)));
  const { status, stdout, output } = await run(program, args, cwd, env);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${status}:\n${output}`);
  return stdout;
}

/** Runs npm: the one that started the tests, if any, since Windows cannot run `npm` without a shell. */
export function npm(args: string[], cwd: string): Promise<string> {
  const cli = process.env.npm_execpath;
  return cli?.endsWith('npm-cli.js')
    ? succeed(process.execPath, [cli, ...args], cwd)
    : succeed('npm', args, cwd);
}

/** Makes a CommonJS project in a new folder, and installs packages in it. */
export async function install(project: string, ...packages: string[]): Promise<void> {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  await npm(['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages], project);
}

/** Packs the package as it is built now, and gives the tarball's path. A copy is packed, so that nothing is rebuilt. */
export async function pack(folder: string): Promise<string> {
  requireBuild();
  const copy = join(folder, 'package');
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const path of [...manifest.files, 'LICENSE', 'README.md']) {
    if (existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  }
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const name = await npm(['pack', '--silent', '--pack-destination', folder], copy);
  return join(folder, name.trim());
}

/** The environment of a machine with nothing else: no JDK, no CI, and temporary files of its own. */
export function bareEnvironment(project: string): NodeJS.ProcessEnv {
  const empty = join(project, 'tmp');
  mkdirSync(empty, { recursive: true });
  return { PATH: empty, HOME: empty, TMPDIR: empty, TEMP: empty, NO_COLOR: '1' };
}

/** Runs Node in a project, in a bare environment. */
export function node(project: string, args: string[], env: NodeJS.ProcessEnv = {}): Promise<Run> {
  return run(nodeOf(project), args, project, { ...bareEnvironment(project), ...env });
}

/** The Node that a project has installed from npm, or else this one. */
export function nodeOf(project: string): string {
  const installed = join(project, 'node_modules/node/bin', basename(process.execPath));
  return existsSync(installed) ? installed : process.execPath;
}
