import { basename } from 'node:path';
import type { Diagnostic } from './recording.js';
import { type Report, sideBySide } from './tally.js';

const SYNTAX =
  /^compiler\.err\.(expected|(class|statement)\.[a-z.]*expected|illegal\.start|premature\.eof|unclosed|syntax)/;

/**
 * Two parsers word a syntax error differently and recover from it differently, so only its line counts,
 * and nothing after it in the same file.
 */
function errorsOf(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const errors = diagnostics.filter(({ kind }) => kind === 'ERROR');
  return errors.filter((error, index) => {
    const earlier = errors.slice(0, index).filter(({ file }) => file === error.file);
    return SYNTAX.test(error.code) ? earlier.length === 0 : !earlier.some(({ code }) => SYNTAX.test(code));
  });
}

const warningsOf = (diagnostics: readonly Diagnostic[]) =>
  diagnostics.filter(({ kind }) => kind.endsWith('WARNING'));

function placeOf({ file, line }: Diagnostic): string {
  return file ? `${basename(file)}:${line}` : 'no file';
}

function byLine(diagnostic: Diagnostic): string {
  return `${placeOf(diagnostic)} ${SYNTAX.test(diagnostic.code) ? 'syntax' : diagnostic.code}`;
}

function byColumn(diagnostic: Diagnostic): string {
  const { code, file, kind, column } = diagnostic;
  return SYNTAX.test(code) || !file ? byLine(diagnostic) : `${byLine(diagnostic)} ${kind} ${column}`;
}

function show(diagnostics: Diagnostic[]): string {
  const lines = diagnostics.map(
    (d) => `${placeOf(d)}:${d.column} ${d.code} (${d.message.replace(/\s+/g, ' ')})`,
  );
  return lines.join('\n             ') || 'none';
}

function compareKind(kind: string, theirs: Diagnostic[], ours: Diagnostic[], report: Report): void {
  const lines = (all: Diagnostic[]) => [...new Set(all.map(byLine))].sort().join();
  const columns = (all: Diagnostic[]) => all.map(byColumn).sort().join();
  const difference = () => sideBySide('', show(theirs), show(ours));
  const sameLines = lines(theirs) === lines(ours);
  report(`${kind}s`, sameLines ? null : difference);
  if (sameLines && theirs.length > 0)
    report(`${kind} columns`, columns(theirs) === columns(ours) ? null : difference);
}

/**
 * Compares errors by code and line, and then by column as a topic of its own. The same goes for warnings
 * where there is no error.
 */
export function compareDiagnostics(theirs: Diagnostic[], ours: readonly Diagnostic[], report: Report): void {
  const errors = errorsOf(theirs);
  compareKind('error', errors, errorsOf(ours), report);
  if (errors.length === 0) compareKind('warning', warningsOf(theirs), warningsOf(ours), report);
}
