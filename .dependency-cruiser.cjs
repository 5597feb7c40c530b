/** Files that call each other because what they work on is recursive. No other circle of value imports is allowed. */
const RECURSIVE = [
  // Expressions hold statements and classes, which hold expressions.
  '^src/syntax/(build|print)/',
  // Types have annotations, whose values have types.
  '^src/binder/(annotations|annotation-values|written-values|resolve-type|constants/evaluate)\\.ts$',
  // Two method types are the same if their signatures are.
  '^src/types/(relation|signatures)\\.ts$',
];

module.exports = {
  forbidden: [
    { name: 'no-circles', severity: 'error', from: { pathNot: RECURSIVE }, to: { circular: true } },
  ],
  options: { includeOnly: '^src/', tsConfig: { fileName: 'tsconfig.json' } },
};
