import type { Compilation } from '../compilation/compilation.js';
import { usesJavac, type CompilerOptions } from '../javac/either-compiler.js';
import { processorOutput } from '../matchers/compilation/generated-files.js';
import { isProcessorMessage } from '../model/diagnostic.js';
import type { CaseInputs } from './case-folder.js';
import { checkCase, type UpdateMode } from './check-case.js';
import type { Comparison } from './comparison.js';
import { KeptRuns, type Job } from './kept-runs.js';
import { compileCase } from './options.js';

/** All that it takes to run one case. */
export interface Case {
  readonly folder: string;
  readonly inputs: CaseInputs;
  /** The suite's, with the case's own settings applied. */
  readonly options: CompilerOptions;
  readonly comparison: Comparison;
  readonly mode: UpdateMode;
}

/**
 * Runs the cases of one suite. To load a Java processor's classes takes longer than to run them, so a case first gets
 * those that earlier cases used. Only fresh classes can fail it, or give what an update stores.
 */
export class CaseRunner {
  /** Set once a case has shown that the processors' static state changes what they do. */
  #needsFreshClasses = false;
  readonly #kept = new KeptRuns();

  /** Throws if the case fails. `next` reads the case that is likely to follow. */
  async run(given: Case, next?: () => Case): Promise<Compilation> {
    const { folder, inputs, options, comparison, mode } = given;
    const mayKeepClasses =
      usesJavac(options) &&
      options.reuseProcessorClasses === undefined &&
      mode !== 'update' &&
      !this.#needsFreshClasses;
    const passed = mayKeepClasses ? await this.#passingWithKeptClasses(given, next) : undefined;
    if (passed && showsWork(passed)) return passed;

    const compilation = await compileCase(inputs, options);
    checkCase(folder, inputs, compilation, comparison, mode);
    if (passed === null) this.#needsFreshClasses = true;
    return compilation;
  }

  async #passingWithKeptClasses(given: Case, next?: () => Case): Promise<Compilation | null> {
    const { folder, inputs, comparison, mode } = given;
    try {
      const compilation = await this.#kept.compile(jobOf(given), next && (() => jobOf(next())));
      if (compilation) checkCase(folder, inputs, compilation, comparison, mode);
      return compilation;
    } catch {
      // If the fault is real, the run with fresh classes reports it.
      return null;
    }
  }
}

function jobOf({ inputs, options }: Case): Job {
  return { sources: inputs.sources, options: options as Job['options'] };
}

/** A processor that notes in a static field that it is done does nothing, which is just what a new case expects. */
function showsWork(compilation: Compilation): boolean {
  return processorOutput(compilation).length > 0 || compilation.diagnostics.some(isProcessorMessage);
}
