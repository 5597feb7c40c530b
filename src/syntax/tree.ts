/**
 * The syntax tree. It is plain JSON data, shared between compilations and never changed.
 * Every position is an offset into `SourceFile.content`; `at` is where javac points in a diagnostic.
 * Names and literals have their Unicode escapes translated.
 */
import type { SyntaxProblem } from './tree/common.js';
import type { CompilationUnit } from './tree/declarations.js';

export type * from './tree/common.js';
export type * from './tree/declarations.js';
export type * from './tree/expressions.js';
export type * from './tree/patterns.js';
export type * from './tree/statements.js';
export type * from './tree/types.js';

/** The outcome of parsing. `unit` is null when the faults leave no tree. */
export interface ParseResult {
  readonly unit: CompilationUnit | null;
  readonly problems: readonly SyntaxProblem[];
}
