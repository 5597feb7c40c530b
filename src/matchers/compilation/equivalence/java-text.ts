import { syntaxDiagnostics } from '../../../binder/syntax-diagnostics.js';
import { formatDiagnostics } from '../../../compilation/compile-error.js';
import { wrappingOf } from '../../../compilation/snippet.js';
import { wrongArgument } from '../../../model/arguments.js';
import type { JavaLevel } from '../../../source/releases.js';
import { SourceFile } from '../../../source/source-file.js';
import { parse } from '../../../syntax/parse.js';
import { scan } from '../../../syntax/scanner.js';
import type {
  ClassDeclaration,
  CompilationUnit,
  Member,
  ParseResult,
  Statement,
  SyntaxProblem,
} from '../../../syntax/tree.js';

/** A file and its whole syntax tree, bodies included. */
export interface JavaTree {
  readonly file: SourceFile;
  readonly unit: CompilationUnit;
  /** Whether the text stood in no class, and the one class of the unit was put around it. */
  readonly isLoose?: true;
  /** All that such a text is, if it is statements. */
  readonly statements?: readonly Statement[] | null;
}

/** Some members of a class in a file. */
export interface JavaMembers {
  readonly file: SourceFile;
  readonly members: readonly Member[];
  /** Null for top-level classes. */
  readonly owner: ClassDeclaration | null;
}

/** The file that Java text, a source or a generated file stands for; null for anything else. */
export function javaFileOf(value: unknown, name: string): SourceFile | null {
  const { path = name, content, kind } = typeof value === 'string' ? { content: value } : Object(value);
  if (typeof path !== 'string' || typeof content !== 'string' || kind === 'CLASS') return null;
  return new SourceFile(path, (wrappingOf(value)?.text ?? content).replace(/^\uFEFF/, ''));
}

/** The expected Java that was passed to a matcher. It must hold some code. */
export function expectedFile(where: string, value: unknown): SourceFile {
  const file = javaFileOf(value, 'expected');
  if (!file) throw wrongArgument(where, 'Java text, a source or a generated file', value);
  if (scan(file.content).tokens.every(({ text }) => text === ';' || text === ','))
    throw new TypeError(`${where}: the expected Java is empty.`);
  return file;
}

/** Parses all of a file. */
export function parseWhole(file: SourceFile, level?: JavaLevel): ParseResult {
  return parse(file, { bodies: 'build', cache: false, level });
}

/** The faults in the syntax of a file. */
export function syntaxProblems(file: SourceFile): readonly SyntaxProblem[] {
  return parse(file, { bodies: 'syntax', cache: false }).problems;
}

/** The error for Java that cannot be compared. `which` is `expected` or `received`. */
export function doesNotParse(which: string, file: SourceFile, problems: readonly SyntaxProblem[]): Error {
  return new SyntaxError(
    `The ${which} Java does not parse:\n\n${formatDiagnostics(syntaxDiagnostics(file, problems))}`,
  );
}

/** Parses a file, and throws if it has a syntax error. */
export function readTree(which: string, file: SourceFile): JavaTree {
  const { unit, problems } = parseWhole(file);
  if (!unit || problems.length) throw doesNotParse(which, file, problems);
  return { file, unit };
}
