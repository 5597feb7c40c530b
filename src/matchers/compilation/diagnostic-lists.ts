import type { Compilation } from '../../compilation/compilation.js';
import { foldDiagnostics, formatDiagnostics } from '../../compilation/compile-error.js';
import type { Diagnostic } from '../../model/diagnostic.js';
import type { Paragraph } from '../format.js';

/** The kinds of diagnostic as users speak of them. A mandatory warning is a warning. */
export type Severity = 'error' | 'warning' | 'note';

/** The severity of a diagnostic. */
export function severityOf({ kind }: Diagnostic): Severity {
  return kind === 'ERROR' ? 'error' : kind === 'NOTE' ? 'note' : 'warning';
}

/** The diagnostics of one severity. */
function diagnosticsOf({ diagnostics }: Compilation, severity: Severity): Diagnostic[] {
  return diagnostics.filter((diagnostic) => severityOf(diagnostic) === severity);
}

/** `no errors`, `1 error`, `2 errors`. */
export function counted(count: number, noun: string): string {
  return `${count || 'no'} ${noun}${count === 1 ? '' : 's'}`;
}

/** The errors of a compilation, which often explain why something else is missing. Empty if there are none. */
export function errorsNote(compilation: Compilation): Paragraph {
  const errors = diagnosticsOf(compilation, 'error');
  return (
    errors.length > 0 &&
    `The compilation has ${counted(foldDiagnostics(errors).length, 'error')}:\n\n${formatDiagnostics(errors)}`
  );
}
