/** The categories of javac's `-Xlint` that `compile` has. */
// prettier-ignore
export const LINT_CATEGORIES = [
  'cast', 'deprecation', 'divzero', 'empty', 'fallthrough', 'finally', 'overrides', 'rawtypes', 'removal', 'serial',
  'static', 'try', 'unchecked', 'varargs',
] as const;

/** A category of warnings that the option `lint` turns on. */
export type LintCategory = (typeof LINT_CATEGORIES)[number];

/** The categories that have nothing to say about declarations. */
// prettier-ignore
export const CATEGORIES_OF_BODIES: readonly LintCategory[] = ['cast', 'divzero', 'empty', 'fallthrough', 'finally', 'static'];

/** The categories that javac has on with no option. */
// prettier-ignore
export const DEFAULT_CATEGORIES = [
  'dep-ann', 'identity', 'incubating', 'module', 'opens', 'removal', 'requires-transitive-automatic', 'strictfp', 'synchronization',
] as const;

/** The rest of the categories of javac 17 and 25. */
// prettier-ignore
export const OTHER_CATEGORIES = [
  'auxiliaryclass', 'classfile', 'dangling-doc-comments', 'exports', 'lossy-conversions', 'missing-explicit-ctor',
  'options', 'output-file-clash', 'overloads', 'path', 'preview', 'processing', 'requires-automatic', 'restricted',
  'text-blocks', 'this-escape',
] as const;

/** Any category of javac's `-Xlint`. */
export type JavacCategory = LintCategory | (typeof DEFAULT_CATEGORIES | typeof OTHER_CATEGORIES)[number];
