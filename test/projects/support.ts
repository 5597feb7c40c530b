import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { mavenArtifacts } from 'expect-java/javac';
import { afterAll, afterEach, beforeEach, vi } from 'vitest';

/** The time limit of a test that may have to download Maven's plugins. */
export const BUILD_TIME = 300_000;

/** For a build that no other call waits for. */
export const NO_LOCK = { shareWith() {} };

/** Fetches Maven 4 through the installed Maven, and gives a PATH on which it comes first. */
export async function maven4() {
  const version = '4.0.0-rc-5';
  const home = join(import.meta.dirname, '../../node_modules/.cache', `apache-maven-${version}`);
  if (!existsSync(home)) {
    const [archive] = await mavenArtifacts(`org.apache.maven:apache-maven:${version}:tar.gz:bin`);
    mkdirSync(dirname(home), { recursive: true });
    const staging = mkdtempSync(`${home}-`);
    execFileSync('tar', ['-xzf', archive, '--strip-components=1', '-C', staging]);
    // Another worker may have been quicker.
    if (existsSync(home)) rmSync(staging, { recursive: true });
    else renameSync(staging, home);
  }
  return join(home, 'bin') + delimiter + process.env.PATH;
}

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
    if (content.startsWith('#!')) chmodSync(join(folder, path), 0o755);
  }
  return folder;
}

/**
 * Gives the enclosing suite a folder and an empty cache, and puts a spy before a tool on PATH.
 * `runs()` counts the starts of the tool in the current test, and `said()` is what went to standard error.
 */
export function sandbox(command) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'projects-test-')));
  const log = join(root, 'runs');
  let stderr;
  writeFiles(root, {
    [`bin/${command}`]: `#!/bin/sh\necho "$*" >> '${log}'\nPATH="\${PATH#*:}" exec ${command} "$@"\n`,
  });
  beforeEach(() => {
    rmSync(log, { force: true });
    vi.stubEnv('PATH', join(root, 'bin') + delimiter + process.env.PATH);
    vi.stubEnv('EXPECT_JAVA_CACHE', join(root, 'cache'));
    stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    stderr?.mockRestore();
  });
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return {
    root,
    runs: () => (existsSync(log) ? readFileSync(log, 'utf8').trimEnd().split('\n').length : 0),
    said: () => stderr.mock.calls.map(([text]) => text).join(''),
  };
}
