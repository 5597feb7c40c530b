/** The text that a node covers: from its first modifier or annotation to just after its last token. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A span, and the offset at which javac reports a fault of the node. Unless a node says otherwise, that is its start. */
export interface Placed extends Span {
  readonly at: number;
}

/** One identifier of a dotted name. `dotAt` is the dot before it, or equals `at` for the first. */
export interface NamePart {
  readonly name: string;
  readonly at: number;
  readonly dotAt: number;
}

/** A dotted name; never empty. */
export type DottedName = readonly NamePart[];

/** A fault in the text, with javac's code or `compiler.err.syntax`. */
export interface SyntaxProblem {
  readonly code: string;
  readonly message: string;
  readonly at: number;
}
