import { codeFrame } from '../source/code-frame.js';
import { printable } from '../source/printable.js';
import type { Site, SourceFile } from '../source/source-file.js';
import type { Element } from './element/element.js';
import type { DiagnosticKind } from './kinds.js';

/** An error, warning or note. `file`, `line` and `column` are null when it has no place; they count from 1. */
export interface Diagnostic {
  readonly kind: DiagnosticKind;
  /** javac's code, such as `compiler.err.cant.resolve.location`, or `compiler.err.syntax`. */
  readonly code: string;
  readonly message: string;
  readonly file: string | null;
  readonly line: number | null;
  readonly column: number | null;
  /** The declaration that it is about. */
  readonly element?: Element;
  /** `file:line: error: message`, and a code frame. */
  toString(): string;
}

/** A line and column of a file. */
export interface Place {
  readonly file: SourceFile;
  readonly line: number;
  readonly column: number;
}

const PLACE = Symbol.for('expect-java.diagnostic');
const MISSING_PACKAGE = Symbol.for('expect-java.missingPackage');
const OF_DOCLINT = Symbol.for('expect-java.ofDoclint');
const LABELS = { ERROR: 'error', WARNING: 'warning', MANDATORY_WARNING: 'warning', NOTE: 'note' };

/** The line and column of a site. */
export function placeAt(site: Site): Place {
  const { file, at } = site.file.asWritten(site.at);
  return { file, line: file.lineAt(at), column: file.columnAt(at) };
}

/** Makes a diagnostic: a plain object to a test runner, which still knows its source text. */
export function createDiagnostic(
  { kind, code, message, element }: Pick<Diagnostic, 'kind' | 'code' | 'message' | 'element'>,
  place: Place | null,
  missingPackage?: string,
): Diagnostic {
  const position = {
    file: place?.file.path ?? null,
    line: place?.line ?? null,
    column: place?.column ?? null,
  };
  const headline = `${LABELS[kind]}: ${message}`;
  const format = (): string =>
    printable(
      place
        ? `${place.file.path}:${place.line}: ${headline}\n${codeFrame(place.file, place.line, place.column)}`
        : headline,
    );
  return Object.defineProperties(
    { kind, code, message, ...position, ...(element && { element }) },
    { [PLACE]: { value: place }, [MISSING_PACKAGE]: { value: missingPackage }, toString: { value: format } },
  );
}

/** Whether a value is a diagnostic of this package. */
export function isDiagnostic(value: unknown): value is Diagnostic {
  return typeof value === 'object' && value !== null && PLACE in value;
}

/** The place of a diagnostic, with its file's text. */
export function placeOf(diagnostic: Diagnostic): Place | null {
  return (diagnostic as { [PLACE]?: Place | null })[PLACE] ?? null;
}

/** Notes that a diagnostic comes from doclint, whose findings have the codes of a processor's messages. */
export function ofDoclint(diagnostic: Diagnostic): Diagnostic {
  return Object.defineProperty(diagnostic, OF_DOCLINT, { value: true });
}

/** Whether a diagnostic was printed through the `Messager`. */
export function isProcessorMessage(diagnostic: Diagnostic): boolean {
  return diagnostic.code.endsWith('.proc.messager') && !(OF_DOCLINT in diagnostic);
}

/** The package that an error follows from, if that cannot be found. */
export function missingPackageOf(diagnostic: Diagnostic): string | undefined {
  return (diagnostic as { [MISSING_PACKAGE]?: string })[MISSING_PACKAGE];
}
