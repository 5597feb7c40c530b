/** What a test may read without importing it. No test has run yet, so only the names can tell. */
const INPUTS = ['*.{java,jar}', 'case.json', '{expected,resources}/**', 'pom.xml', '*.gradle{,.kts}'];

/** The patterns of the files for which `--changed` and `vitest related` must run every test of a root folder. */
export function changedTriggers(root: string): string[] {
  // Before Vitest 5, ** does not pass a folder whose name starts with a dot.
  const hidden = [...`${root}/`.matchAll(/\/\.[^/]+(?=\/)/g)].map((match) =>
    root.slice(0, match.index + match[0].length).replace(/[()[\]{}*?!+@|^$]/g, '\\$&'),
  );
  return ['**', ...hidden.map((folder) => `${folder}/**`)].flatMap((start) =>
    INPUTS.map((pattern) => `${start}/${pattern}`),
  );
}
