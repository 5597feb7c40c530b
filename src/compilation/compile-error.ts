import type { Diagnostic } from '../model/diagnostic.js';

const BRAND = Symbol.for('expect-java.CompileError');
const MOST_SHOWN = 10;

/** Diagnostics with their code frames; past the tenth they are only counted. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[]): string {
  const shown = diagnostics.slice(0, MOST_SHOWN).map(String);
  const more = diagnostics.length - shown.length;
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
    const count = errors.length === 1 ? 'an error' : `${errors.length} errors`;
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
