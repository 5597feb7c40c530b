import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { onTestFinished, vi } from 'vitest';
import { defineSuite, type SuiteOptions } from '../../src/suite/index.js';

export type Files = Record<string, string | Uint8Array>;

export function writeFiles(folder: string, files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A folder that lasts for the current test. */
export function folderWith(files: Files): string {
  const folder = mkdtempSync(join(realpathSync(tmpdir()), 'expect-java-suite-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFiles(folder, files);
  return folder;
}

export function filesIn(folder: string): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(
    files.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(folder, path), 'utf8')]),
  );
}

/** Runs a suite in a stand-in for a runner. Gives 'passed' or the failure of each test. */
export async function runSuite(
  folder: string,
  options: SuiteOptions,
  { update = false, ci = '', part = undefined } = {},
) {
  const tests: [string, () => Promise<void>][] = [];
  const state = { snapshotState: { _updateSnapshot: update ? 'all' : 'new' } };
  defineSuite(
    {
      describe: (_, define) => define(),
      test: (name, run) => tests.push([name, run]),
      expect: { getState: () => state },
    },
    folder,
    options,
    part,
  );
  vi.stubEnv('CI', ci);
  const results: Record<string, string> = {};
  for (const [name, run] of tests) {
    results[name] = await run().then(
      () => 'passed',
      (error) => stripVTControlCharacters(error.message).replaceAll(folder, '<suite>'),
    );
  }
  vi.unstubAllEnvs();
  return results;
}
