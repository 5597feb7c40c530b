import { missingPackageOf, type Diagnostic } from '../model/diagnostic.js';
import { groupBy } from '../source/group-by.js';

const BRAND = Symbol.for('expect-java.CompileError');
const MOST_SHOWN = 10;

/** The diagnostics by their cause: each alone, except that all which follow from one missing package go together. */
export function foldDiagnostics(diagnostics: readonly Diagnostic[]): (readonly Diagnostic[])[] {
  return [...groupBy(diagnostics, (diagnostic) => missingPackageOf(diagnostic) ?? diagnostic).values()];
}

/** Diagnostics with their code frames, one for each cause; past the tenth they are only counted. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[]): string {
  const causes = foldDiagnostics(diagnostics);
  const shown = causes.slice(0, MOST_SHOWN).map(([first, ...rest]) => {
    const places = rest.length === 1 ? 'One more place needs' : `${rest.length} more places need`;
    return rest.length ? `${first}\n${places} the package ${missingPackageOf(first!)}.` : String(first);
  });
  const more = causes.length - shown.length;
  return [...shown, ...(more > 0 ? [`... and ${more} more`] : [])].join('\n\n');
}

/** Thrown on reaching for the model of a compilation that has errors. */
export class CompileError extends Error {
  override readonly name = 'CompileError';
  readonly #diagnostics: readonly Diagnostic[];

  constructor(
    errors: readonly Diagnostic[],
    advice = 'To use the model all the same, pass { allowErrors: true }.',
  ) {
    const { length } = foldDiagnostics(errors);
    const count = length === 1 ? 'an error' : `${length} errors`;
    super(`The Java has ${count}:\n\n${formatDiagnostics(errors)}\n\n${advice}`);
    this.#diagnostics = errors;
  }

  /** The errors. */
  get diagnostics(): readonly Diagnostic[] {
    return this.#diagnostics;
  }

  /** @internal */
  get [BRAND](): boolean {
    return true;
  }

  /** True also for an error from another copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}
