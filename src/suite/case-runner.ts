import type { Compilation } from '../compilation/compilation.js';
import { compileWithKeptClasses } from '../javac/compile-with-javac.js';
import { usesJavac, type CompilerOptions } from '../javac/either-compiler.js';
import type { JavacOptions } from '../javac/options.js';
import { processorOutput } from '../matchers/compilation/generated-files.js';
import { isProcessorMessage } from '../model/diagnostic.js';
import type { CaseInputs } from './case-folder.js';
import { checkCase, type UpdateMode } from './check-case.js';
import type { Comparison } from './comparison.js';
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

  /** Throws if the case fails. */
  async run(given: Case): Promise<Compilation> {
    const { folder, inputs, options, comparison, mode } = given;
    const mayKeepClasses =
      usesJavac(options) &&
      options.reuseProcessorClasses === undefined &&
      mode !== 'update' &&
      !this.#needsFreshClasses;
    const passed = mayKeepClasses ? await passingWithKeptClasses(given, options) : undefined;
    if (passed && showsWork(passed)) return passed;

    const compilation = await compileCase(inputs, options);
    checkCase(folder, inputs, compilation, comparison, mode);
    if (passed === null) this.#needsFreshClasses = true;
    return compilation;
  }
}

async function passingWithKeptClasses(given: Case, options: JavacOptions): Promise<Compilation | null> {
  const { folder, inputs, comparison, mode } = given;
  try {
    const compilation = await compileWithKeptClasses(inputs.sources, options);
    checkCase(folder, inputs, compilation, comparison, mode);
    return compilation;
  } catch {
    // If the fault is real, the run with fresh classes reports it.
    return null;
  }
}

/** A processor that notes in a static field that it is done does nothing, which is just what a new case expects. */
function showsWork(compilation: Compilation): boolean {
  return processorOutput(compilation).length > 0 || compilation.diagnostics.some(isProcessorMessage);
}
