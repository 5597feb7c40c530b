import { join } from 'node:path';
import type { Compilation } from '../compilation/compilation.js';
import { formatDiagnostics } from '../compilation/compile-error.js';
import { processorOutput } from '../matchers/compilation/generated-files.js';
import { idleProcessorsNote, whyNoProcessorRan } from '../compilation/idle-processors.js';
import { paragraphs } from '../matchers/format.js';
import { type Diagnostic, isProcessorMessage } from '../model/diagnostic.js';
import { EXPECTED, type CaseInputs } from './case-folder.js';
import type { Comparison } from './comparison.js';
import { checkDiagnostics } from './expected-diagnostics.js';
import {
  diagnosticLine,
  DIAGNOSTICS,
  filesToStore,
  findMismatches,
  storedDiagnostics,
  update,
} from './expected-files.js';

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
  comparison: Comparison,
  mode: UpdateMode,
): void {
  const isInInput = ({ file, line }: Diagnostic): boolean =>
    line !== null && sources.some(({ path }) => path === file);
  const elsewhere = compilation.diagnostics.filter((diagnostic) => !isInInput(diagnostic));
  const output = processorOutput(compilation);
  const isInOutput = ({ file }: Diagnostic): boolean => output.some(({ path }) => path === file);
  // An update never stores these: generated code must compile, unless a person has written that it does not.
  const listed = storedDiagnostics(join(folder, EXPECTED));
  const broken = elsewhere
    .filter((one) => one.kind === 'ERROR' && !isProcessorMessage(one))
    .filter((error) => !(isInOutput(error) && takeOut(listed, diagnosticLine(error))));
  const faults = [
    ...checkDiagnostics(sources, compilation.diagnostics.filter(isInInput), comparison.ignore),
    ...(broken.length ? [explainBroken(broken, broken.filter(isInOutput))] : []),
  ];

  const placeless = elsewhere.filter((diagnostic) => !broken.includes(diagnostic));
  const mismatches = findMismatches(
    join(folder, EXPECTED),
    filesToStore(output, placeless, comparison),
    comparison,
  );
  const isAstray = compilation.processors?.searchedInVain && mismatches.some(({ bytes }) => !bytes);
  // With a wrong processorPath, an update would erase all that is expected.
  if (mode === 'update' && isAstray)
    throw new Error(paragraphs([`The case ${folder} is not updated.`, whyNoProcessorRan(compilation)]));
  // A typo in an input stops the processors, and an update would then erase all that is expected.
  if (faults.length === 0 && mode === 'update') return update(join(folder, EXPECTED), mismatches);
  if (faults.length + mismatches.length === 0) return;
  const advice = mismatches.length > 0 && !isAstray && ADVICE[faults.length ? 'update' : mode];
  throw new Error(
    paragraphs([
      `The case ${folder} fails.`,
      idleProcessorsNote(compilation),
      ...faults,
      ...mismatches.map(({ explanation }) => explanation),
      advice,
    ]),
  );
}

function takeOut(lines: string[], line: string): boolean {
  return lines.includes(line) && lines.splice(lines.indexOf(line), 1).length > 0;
}

function explainBroken(errors: readonly Diagnostic[], inOutput: readonly Diagnostic[]): string {
  return paragraphs([
    'The compiler found errors outside the inputs:',
    formatDiagnostics(errors),
    inOutput.length > 0 &&
      `If the case is to show this, add to ${EXPECTED}/${DIAGNOSTICS}:\n${inOutput
        .map((error) => diagnosticLine(error))
        .join('')
        .trimEnd()}`,
  ]);
}
