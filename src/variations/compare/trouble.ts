import { formatDiagnostics } from '../../compilation/compile-error.js';
import { shortenedTrace } from '../../javac/javac-error.js';
import type { Diagnostic } from '../../model/diagnostic.js';
import { clip, paragraphs } from '../../source/paragraphs.js';
import { errorsOf, type Outcome, type Run } from '../build.js';
import type { Problem } from '../variation.js';

const ERRORS_SHOWN = 3;
const LONGEST_TRACE = 3000;
const UNRESOLVED = /cant\.resolve|doesnt\.exist|^ecj\.(Undefined|ImportNotFound)/;

/** Whether a text holds a frame of a stack trace, of Java or of JavaScript. */
export function hasStackTrace(text: string): boolean {
  return /\sat [\w$./@<>]+\([\w$]+\.(java|kt):\d+\)|^\s+at .+:\d+:\d+\)?$/m.test(text);
}

/** The crash, refusal or uncompilable code of a run; null if it has none, or only errors in the fixture. */
export function troubleOf(outcome: Outcome): Problem | null {
  if (outcome.kind !== 'ran') return outcome.kind === 'crashed' ? crash(outcome.text) : null;
  const errors = errorsOf(outcome);
  const reported = errors.filter(({ code }) => code.endsWith('.proc.messager'));
  // Many processors catch their own exceptions, and report the trace as an error.
  const caught = reported.find(({ message }) => hasStackTrace(message));
  if (caught) return crash(shortenedTrace(`${caught.message.replace(/^ +\tat /gm, '\tat ')}\n`).trimEnd());
  if (reported.length) return shown('refused', 'The processor reports:', reported);

  const inOutput = errors.filter((error) => isInOutput(outcome, error));
  // A processor copies the names that it is given, so a class that the fixture lacks is missing in its output too.
  const own = errors.some((error) => error.file !== null && !inOutput.includes(error))
    ? inOutput.filter(({ code }) => !UNRESOLVED.test(code) || !isUnresolvedInFixture(outcome, errors))
    : inOutput;
  if (own.length) return shown('bad-code', 'The compiler reports:', own);
  const escaped = errors.find(({ code }) => code.includes('.proc.cant.access'));
  return escaped ? crash(escaped.message) : null;
}

/** Whether a diagnostic is about a source that the user's processors generated. */
export function isInOutput({ files }: Run, { file }: Diagnostic): boolean {
  return files.some(({ kind, path }) => kind === 'SOURCE' && path === file);
}

/** A problem that some diagnostics show. */
export function shown(kind: Problem['kind'], heading: string, diagnostics: readonly Diagnostic[]): Problem {
  const more = diagnostics.length - ERRORS_SHOWN;
  return {
    kind,
    evidence: paragraphs([
      heading,
      formatDiagnostics(diagnostics.slice(0, ERRORS_SHOWN)),
      more > 0 && `... and ${more} more`,
    ]),
    // One slip in generated code gives errors that differ with the names and types around it.
    cause: kind === 'refused' ? diagnostics[0]!.message.split('\n')[0]! : kind,
  };
}

function isUnresolvedInFixture(run: Run, errors: readonly Diagnostic[]): boolean {
  return errors.some((error) => !isInOutput(run, error) && UNRESOLVED.test(error.code));
}

function crash(text: string): Problem {
  const trace = text.length > LONGEST_TRACE ? `${text.slice(0, LONGEST_TRACE)}...` : text;
  const frames = text.match(/^\s+at .*/gm)?.slice(0, 3);
  return { kind: 'crash', evidence: trace, cause: frames?.join('\n') ?? clip(text) };
}
