import type { Compilation } from '../compilation/compilation.js';
import { compile, type CompileOptions } from '../compilation/compile.js';
import { compileWithJavac } from '../javac/compile-with-javac.js';
import type { JavacOptions } from '../javac/options.js';
import { readProcessorOptions, readResources } from '../processing/options.js';
import type { Processor } from '../processing/processor.js';
import type { CaseInputs } from './case-folder.js';

/** The options of a suite for processors that are written in TypeScript: those of `compile`. */
export interface TypeScriptSuiteOptions extends Omit<CompileOptions, 'processors'> {
  /** The processors, or a function that makes fresh ones for each case. */
  readonly processors: readonly Processor[] | (() => readonly Processor[]);
}

/** The part of a suite that one test file runs. */
export interface ShardOption {
  /** `'2/4'` takes every fourth case, from the second. Runners shard by file, so give each part its own test file. */
  readonly shard?: `${number}/${number}`;
}

/** What a suite passes on to the compiler. */
export type CompilerOptions = TypeScriptSuiteOptions | JavacOptions;

/** The options of `processorSuite`. With `processorPath`, `ecj`, class names or Java sources, javac runs the cases. */
export type SuiteOptions = CompilerOptions & ShardOption;

/** Whether the processors are written in Java. */
export function usesJavac(options: CompilerOptions): options is JavacOptions {
  const isJava = (value: unknown): boolean => typeof value === 'string' || 'content' in Object(value);
  const { processorPath, ecj } = options as { processorPath?: unknown; ecj?: unknown };
  return (processorPath ?? ecj) !== undefined || [options.processors].flat(2).some(isJava);
}

/** Compiles a case. Its own options and resources go over those of the suite. */
export async function compileCase(inputs: CaseInputs, options: CompilerOptions): Promise<Compilation> {
  const merged = {
    processorOptions: new Map([
      ...readProcessorOptions(options.processorOptions),
      ...readProcessorOptions(inputs.processorOptions),
    ]),
    resources: new Map([...readResources(options.resources), ...inputs.resources]),
  };
  if (usesJavac(options)) return compileWithJavac(inputs.sources, { ...options, ...merged });
  const processors = typeof options.processors === 'function' ? options.processors() : options.processors;
  if (!processors || processors.length === 0)
    throw new TypeError(
      "processorSuite needs the option 'processors', with at least one, or 'processorPath'.",
    );
  return compile(inputs.sources, { ...options, ...merged, processors });
}
