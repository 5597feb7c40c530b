import { createRequire } from 'node:module';
import { lines, paragraphs, shorten } from '../../source/paragraphs.js';
import { printable } from '../../source/printable.js';
import type { Judge, Problem } from '../variation.js';
import type { Difference, Scope } from './baseline.js';
import type { Line } from './output.js';

const FILES_SHOWN = 3;
const LINES_SHOWN = 24;

/** A crash, or generated code that does not compile. A processor may refuse with an error of its own. */
export const anyFault: Judge = ({ trouble }) => (trouble?.kind === 'refused' ? null : trouble);

/** A fault, a refusal, or other output in the files that count. */
export function anyDifference({
  counts = () => true,
  ...scope
}: Scope & { counts?: (difference: Difference) => boolean } = {}): Judge {
  return ({ trouble, run, base }) =>
    trouble ?? (run && otherOutput(base.differences(run, scope).filter(counts)));
}

/** The problem that some differences make; null if there are none. */
export function otherOutput(differences: readonly Difference[]): Problem | null {
  if (differences.length === 0) return null;
  const more = differences.slice(FILES_SHOWN).map(({ name }) => name);
  return {
    kind: 'different',
    evidence: paragraphs([
      ...differences.slice(0, FILES_SHOWN).map(explain),
      more.length > 0 && shorten(`These differ too: ${more.join(', ')}`),
    ]),
    cause: differences.map(({ name }) => name).join(),
  };
}

function explain({ name, before, after }: Difference): string {
  if (!after) return `${name} is no longer generated.`;
  return before ? lines(`${name} differs:`, diffOf(before, after)) : `${name} is generated only now.`;
}

/** Without colours, since a finding's message is data. */
function diffOf(before: readonly Line[], after: readonly Line[]): string {
  const { diff } = createRequire(import.meta.url)(
    'jest-matcher-utils',
  ) as typeof import('jest-matcher-utils');
  const plain = (text: string): string => text;
  const textOf = (side: readonly Line[]): string =>
    side.map(({ text }) => printable(text.replace(/\r$/, '\\r'))).join('\n');
  const all = diff(textOf(before), textOf(after), {
    ...{ aColor: plain, bColor: plain, commonColor: plain, patchColor: plain },
    ...{ omitAnnotationLines: true, expand: false, contextLines: 2 },
  })!
    .split('\n')
    .filter((line) => !line.startsWith('@@'));
  const more = all.length - LINES_SHOWN;
  return lines(
    ...all.slice(0, LINES_SHOWN).map((line) => shorten(line)),
    more > 0 && `... and ${more} more lines`,
  );
}
