import type { Feature, JavaLevel } from '../source/releases.js';
import type { Reporter } from './grammar/context.js';
import { problem } from './problems.js';
import type { SyntaxProblem } from './tree.js';

/** The faults that one parse has found so far. Like javac, it keeps one error for each position. */
export class Findings implements Reporter {
  readonly errors: SyntaxProblem[] = [];
  readonly warnings: SyntaxProblem[] = [];
  /** Those of the errors that are about the language level. */
  readonly refusals = new Map<Feature, SyntaxProblem>();

  constructor(private readonly level: JavaLevel) {}

  report(key: string, message: string, at: number): void {
    this.#add(problem(key, message, at));
  }

  warn(key: string, message: string, at: number): void {
    this.warnings.push({ code: `compiler.warn.${key}`, message, at });
  }

  require(feature: Feature, at: number): void {
    if (this.level.allows(feature) || this.refusals.has(feature)) return;
    const refusal = { ...this.level.refusal(feature)!, at };
    this.refusals.set(feature, refusal);
    this.#add(refusal);
  }

  #add(error: SyntaxProblem): void {
    if (this.errors.at(-1)?.at !== error.at) this.errors.push(error);
  }
}
