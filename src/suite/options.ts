import type { Compilation } from '../compilation/compilation.js';
import { compile } from '../compilation/compile.js';
import { releaseIn } from '../javac/args.js';
import { compileWithJavac } from '../javac/compile-with-javac.js';
import { freshProcessors, usesJavac, type CompilerOptions } from '../javac/either-compiler.js';
import type { JavacOptions } from '../javac/options.js';
import { readProcessorOptions, readResources } from '../processing/options.js';
import type { CaseInputs } from './case-folder.js';
import type { ComparisonOptions } from './comparison.js';
import type { VaryOption } from './robustness.js';

/** The part of a suite that one test file runs. */
export interface ShardOption {
  /** `'2/4'` takes every fourth case, from the second. Runners shard by file, so give each part its own test file. */
  readonly shard?: `${number}/${number}`;
}

/** The options that a suite needs only when a case runs, and that may therefore come late. */
export type CaseOptions = CompilerOptions & ComparisonOptions & VaryOption;

/** The options of `processorSuite`. With `processorPath`, `ecj`, class names or Java sources, javac runs the cases. */
export type SuiteOptions = CaseOptions & ShardOption;

/** The options that a case is compiled with. Its own settings and resources go over those of the suite. */
export function optionsForCase(inputs: CaseInputs, options: CompilerOptions): CompilerOptions {
  const merged = {
    processorOptions: new Map([
      ...readProcessorOptions(options.processorOptions),
      ...readProcessorOptions(inputs.processorOptions),
    ]),
    resources: new Map([...readResources(options.resources), ...inputs.resources]),
  };
  if (usesJavac(options)) return { ...options, ...merged, ...levelAndArgs(inputs, options) };
  if (inputs.args?.length)
    throw new TypeError(
      "case.json sets 'args', which are for javac, but this suite's processors are written in TypeScript.",
    );
  return { ...options, ...merged, release: inputs.release ?? options.release };
}

/** javac refuses two ways of naming the language level, so that of the case puts the suite's aside. */
function levelAndArgs({ release, args = [] }: CaseInputs, suite: JavacOptions): JavacOptions {
  if (release === undefined && args.length === 0) return {};
  const hasLevel = release !== undefined || releaseIn(args, '--release', '-source', '--source') !== undefined;
  if (!hasLevel) return { args: [...(suite.args ?? []), ...args] };
  const isLevel = (arg = ''): boolean => /^(--release|--?source|--?target)$/.test(arg);
  const others = suite.args?.filter((arg, i, all) => !isLevel(arg.split('=')[0]) && !isLevel(all[i - 1]));
  return { release, args: [...(others ?? []), ...args] };
}

/** Compiles the sources of a case, with the options that `optionsForCase` gave. */
export async function compileCase({ sources }: CaseInputs, options: CompilerOptions): Promise<Compilation> {
  if (usesJavac(options)) return compileWithJavac(sources, options);
  return compile(sources, { ...options, processors: freshProcessors('processorSuite', options) });
}
