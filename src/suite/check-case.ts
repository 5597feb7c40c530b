import { join } from 'node:path';
import type { Compilation } from '../compilation/compilation.js';
import { formatDiagnostics } from '../compilation/compile-error.js';
import { processorOutput } from '../matchers/compilation/generated-files.js';
import { paragraphs } from '../matchers/format.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { EXPECTED, type CaseInputs } from './case-folder.js';
import { checkDiagnostics } from './expected-diagnostics.js';
import { filesToStore, findMismatches, update } from './expected-files.js';

/** Whether the runner was told to update, and whether that is refused because this is CI. */
export type UpdateMode = 'compare' | 'update' | 'refused';

const ADVICE = {
  compare: 'If the output is right, run the tests with -u to store it.',
  refused: 'Nothing is written while the variable CI is set, not even with -u.',
  update: `${EXPECTED}/ is not updated until the diagnostics are as expected.`,
};

/** Throws if a compilation is not as the case in a folder expects. In an update, stores its output first. */
export function checkCase(
  folder: string,
  { sources }: CaseInputs,
  compilation: Compilation,
  mode: UpdateMode,
): void {
  const isInInput = ({ file, line }: Diagnostic): boolean =>
    line !== null && sources.some(({ path }) => path === file);
  const elsewhere = compilation.diagnostics.filter((diagnostic) => !isInInput(diagnostic));
  // No case may store these as expected: generated code must compile.
  const broken = elsewhere.filter(({ kind, code }) => kind === 'ERROR' && !code.endsWith('.proc.messager'));
  const faults = [
    ...checkDiagnostics(sources, compilation.diagnostics.filter(isInInput)),
    ...(broken.length
      ? [`The compiler found errors outside the inputs:\n\n${formatDiagnostics(broken)}`]
      : []),
  ];

  const placeless = elsewhere.filter((diagnostic) => !broken.includes(diagnostic));
  const mismatches = findMismatches(
    join(folder, EXPECTED),
    filesToStore(processorOutput(compilation), placeless),
  );
  // A typo in an input stops the processors, and an update would then erase all that is expected.
  if (faults.length === 0 && mode === 'update') return update(join(folder, EXPECTED), mismatches);
  if (faults.length + mismatches.length === 0) return;
  const advice = mismatches.length > 0 && ADVICE[faults.length ? 'update' : mode];
  throw new Error(
    paragraphs([
      `The case ${folder} fails.`,
      ...faults,
      ...mismatches.map(({ explanation }) => explanation),
      advice,
    ]),
  );
}
