import { basename, join, resolve } from 'node:path';
import { pathArgument } from '../compilation/source-files.js';
import { usesJavac } from '../javac/either-compiler.js';
import { wrongArgument } from '../model/arguments.js';
import { noteInput } from '../source/inputs.js';
import { caseNames, isFolder, readCase } from './case-folder.js';
import { CaseRunner } from './case-runner.js';
import type { UpdateMode } from './check-case.js';
import { takeComparison } from './comparison.js';
import { readSuiteOptions, type LateSuiteOptions } from './late-options.js';
import { optionsForCase, type CaseOptions, type ShardOption, type SuiteOptions } from './options.js';
import { readVaryOption, Robustness } from './robustness.js';

export type { LateSuiteOptions, ShardOption, SuiteOptions };

/** What a suite needs of a test runner. */
export interface Runner {
  describe(name: string, define: () => void): unknown;
  test(name: string, run: () => Promise<void>, timeout?: number): unknown;
  expect: { getState(): object };
}

/** A runner's own limit of five seconds would end a test before a JVM has started. */
const JVM_START = 30_000;
const DEFAULT_JAVAC_TIMEOUT = 30_000;
/** Options that come late may wait for a build, and a first build downloads. */
const BUILD_TIMEOUT = 600_000;
/** Each of the compilations that vary a case has a limit of its own. */
const VARY_TIMEOUT = 600_000;

/** Defines a test for each subfolder of a folder, in some runner. */
export function defineSuite(
  runner: Runner,
  folder: string | URL,
  given: SuiteOptions | LateSuiteOptions,
  part?: ShardOption,
): void {
  const suite = resolve(pathArgument('processorSuite', folder));
  noteInput(suite, 'all');
  const { shard, known, settle } = readSuiteOptions(given, part);
  const isInShard = shardFilter(shard);
  const names = isFolder(suite) ? caseNames(suite).filter(isInShard) : null;
  const timeout = known ? timeoutFor(known) : BUILD_TIMEOUT;
  const cases = new CaseRunner();
  const robustness = new Robustness(names && shard === undefined ? names.length : null);

  runner.describe(basename(suite), () => {
    if (!names?.length) {
      const fault = names
        ? `has no case${shard ? ` in the shard ${shard}` : ''}`
        : 'does not exist, or is no folder';
      runner.test('has cases', async () => {
        throw new Error(`The suite ${suite} ${fault}. It needs a subfolder with .java files for each case.`);
      });
    }
    for (const name of names ?? []) {
      const run = async (): Promise<void> => {
        const mode = updateMode(runner.expect.getState());
        const { vary, ...settled } = await settle();
        const variations = readVaryOption(vary);
        const { comparison, others } = takeComparison(settled);
        const inputs = readCase(suite, name);
        const options = optionsForCase(inputs, others);
        const thisCase = { folder: join(suite, name), inputs, options, comparison, mode };
        const compilation = await cases.run(thisCase);
        if (variations) await robustness.check(thisCase, compilation, variations);
      };
      runner.test(name, run, timeout);
    }
  });
}

function timeoutFor(options: CaseOptions): number | undefined {
  if (options.vary) return VARY_TIMEOUT;
  // A case that fails may be compiled again, on a new JVM.
  return usesJavac(options) ? 2 * (JVM_START + (options.timeout ?? DEFAULT_JAVAC_TIMEOUT)) : undefined;
}

function shardFilter(shard: unknown = '1/1'): (name: string, index: number) => boolean {
  const [, part = 0, parts = 0] = /^(\d+)\/(\d+)$/.exec(String(shard))?.map(Number) ?? [];
  if (part < 1 || part > parts)
    throw wrongArgument('processorSuite', "the option 'shard' to be like '2/4'", shard);
  return (_, index) => index % parts === part - 1;
}

/** Neither runner has a public way to ask for `-u`, but both keep it in the state of their snapshots. */
function updateMode(state: { snapshotState?: { _updateSnapshot?: string } }): UpdateMode {
  if (state.snapshotState?._updateSnapshot !== 'all') return 'compare';
  return ['', '0', 'false'].includes(process.env.CI ?? '') ? 'update' : 'refused';
}
