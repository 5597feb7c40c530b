/** Bounds on input, far above real use. docs/diagnostics.md lists them. */
export const LIMITS = {
  /** Characters in one source file. */
  sourceLength: 16 * 1024 * 1024,
  /** Levels of nested brackets, type arguments, statements or expressions; and of type variables that bound each other. */
  nestingDepth: 128,
  /** Links of a chain `a ? b : c ? d : e` that count as one level of nesting. */
  linksPerLevel: 10,
  /** Identifiers in one dotted name. */
  nameParts: 1000,
  /** Bytes in one inflated entry of a jar. */
  entrySize: 64 * 1024 * 1024,
  /** Levels of a type relation that asks about its own type arguments. */
  relationDepth: 300,
  /** Levels of type arguments and array dimensions in a type that substitution builds. */
  typeDepth: 1000,
  /** Characters in the text of one type. */
  typeLength: 1_000_000,
  /** Steps in the inference of one expression's type arguments. */
  inferenceSteps: 1_000_000,
  /** Steps in deciding whether a switch is exhaustive, which is NP-hard. */
  coverageSteps: 1_000_000,
  /** Rounds of annotation processing that generate sources. */
  rounds: 100,
} as const;

/** Thrown when input is past one of the documented limits. */
export class LimitError extends Error {
  override readonly name = 'LimitError';
}
