import { siteFrame } from '../../source/code-frame.js';
import type { SourceFile } from '../../source/source-file.js';
import type { Cst } from '../../syntax/grammar/cst.js';
import { clip, lines, listing, textDiff, type Paragraph } from '../format.js';
import { EXPECTED_COLOR } from '../matcher-utils.js';
import { defineMatcher } from '../matcher.js';
import { gapsIn, nearestTo, type Gap } from './equivalence/containment.js';
import { expectedFile, readTree } from './equivalence/java-text.js';
import { layOut } from './equivalence/layout.js';
import { wordsOf } from './equivalence/words.js';
import { JAVA } from './receivers.js';

const MOST_GAPS = 3;

/** Looks for some imports and members. */
export const toContainJava = defineMatcher({
  name: 'toContainJava',
  receiver: JAVA,
  parameters: ['java'],
  judge(file, [java], { name }) {
    const expected = expectedFile(name, java);
    const gaps = gapsIn(readTree('received', file), expected);
    const explain = (): Paragraph[] =>
      gaps.length === 0
        ? [`The received Java contains all of:`, clip(expected.content.trim(), 1000)]
        : [
            ...gaps.slice(0, MOST_GAPS).flatMap((gap) => explainGap(file, gap)),
            gaps.length > MOST_GAPS && `... and ${gaps.length - MOST_GAPS} more are missing.`,
          ];
    return { pass: gaps.length === 0, explain };
  },
});

function explainGap(file: SourceFile, gap: Gap): Paragraph[] {
  const textOf = (node: Cst): string => layOut(wordsOf(node));
  const headline = (node: Cst): string => textOf(node).replace(/\n.*/s, ' ... }');
  const missing = `Missing from ${gap.place}: ${EXPECTED_COLOR(clip(headline(gap.expected)))}`;
  const near = nearestTo(gap);
  if (!near) return [lines(missing, listing('It has:', gap.candidates.map(headline)))];
  return [
    lines(missing, `The nearest is at ${siteFrame({ file, at: near.first.start })}`),
    textDiff(textOf(gap.expected), textOf(near)),
  ];
}
