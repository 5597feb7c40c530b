// An error of `compile` that javac might not give must make no assertion pass.
import type { Compilation } from '../../compilation/compilation.js';
import { CompileError, formatDiagnostics } from '../../compilation/compile-error.js';
import { dependsOnLombok } from '../../lombok/mending.js';
import type { Diagnostic } from '../../model/diagnostic.js';
import { LimitError } from '../../source/limits.js';

/** The codes of the limits that are ours and not Java's, less `compiler.err.`. */
export const OWN_LIMITS = ['limit.generics', 'limit.name.parts', 'limit.nesting', 'limit.source.length'];

function isOwnLimit({ code }: Diagnostic): boolean {
  return OWN_LIMITS.some((key) => code === `compiler.err.${key}`);
}

/** Throws if a limit of ours kept some of the Java from being checked, so that the lack of something says nothing. */
export function requireWithinLimits({ diagnostics }: Pick<Compilation, 'diagnostics'>): void {
  const limits = diagnostics.filter(isOwnLimit);
  if (limits.length === 0) return;
  throw new LimitError(
    `expect-java cannot tell, since the Java is past a limit that javac does not have:\n\n${formatDiagnostics(limits)}\n\n` +
      'Use compileWithJavac for this Java.',
  );
}

/** Throws unless javac is sure to give one of some errors, which are among `all`. */
export function requireCertainError(errors: readonly Diagnostic[], all: readonly Diagnostic[]): void {
  // A type that is cut short at a limit may cause other errors in its file.
  const cutShort = new Set(
    all.filter(({ code }) => code.endsWith('.limit.generics')).map(({ file }) => file),
  );
  if (errors.some((error) => !isOwnLimit(error) && !cutShort.has(error.file) && !dependsOnLombok(error)))
    return;
  requireWithinLimits({ diagnostics: all });
  throw new CompileError(
    errors,
    'Lombok may mend each of these, so expect-java cannot tell whether the Java compiles.',
  );
}
