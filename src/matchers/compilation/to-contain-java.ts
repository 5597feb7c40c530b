import { BOOLEAN, checkOptions } from '../../compilation/options.js';
import { siteFrame } from '../../source/code-frame.js';
import { layOut } from '../../syntax/print.js';
import { clip, lines, listing, textDiff, type Paragraph } from '../format.js';
import { EXPECTED_COLOR } from '../matcher-utils.js';
import { defineMatcher } from '../matcher.js';
import { gapsIn } from './equivalence/containment.js';
import { type Gap, nearestTo } from './equivalence/gaps.js';
import { expectedFile } from './equivalence/java-text.js';
import { receivedJava } from './equivalence/loose-java.js';
import type { Item } from './equivalence/outline.js';
import { JAVA_OR_ELEMENT } from './equivalence/received-java.js';

const MOST_GAPS = 3;

/** Looks for some imports and members, or for statements that follow one another. */
export const toContainJava = defineMatcher({
  name: 'toContainJava',
  receiver: JAVA_OR_ELEMENT,
  parameters: ['java', 'options'],
  judge(subject, [java, options = {}], { name, received }) {
    const expected = expectedFile(name, java);
    checkOptions(name, options, { ordered: BOOLEAN });
    const findGaps = gapsIn(
      receivedJava(subject, received),
      expected,
      (options as { ordered?: boolean }).ordered === true,
    );
    const explain = (): Paragraph[] => {
      if (!findGaps) return [`The received Java contains all of:`, clip(expected.content.trim(), 1000)];
      const gaps = findGaps();
      return [
        ...gaps.slice(0, MOST_GAPS).flatMap(explainGap),
        gaps.length > MOST_GAPS && `... and ${gaps.length - MOST_GAPS} more are missing.`,
      ];
    };
    return { pass: !findGaps, explain };
  },
});

const headline = ({ words }: Item): string => clip(layOut(words).replace(/\n.*/s, ' ... }'));

function explainGap(gap: Gap): Paragraph[] {
  const { place, expected, candidates, misplaced } = gap;
  const wanted = EXPECTED_COLOR(headline(expected));
  if (misplaced) {
    const { found, after } = misplaced;
    const where = found.at > after.at ? 'but other statements stand between them' : 'but stands before it';
    return [lines(`${wanted} should follow ${headline(after)}\n${where}.`, `It is at ${siteFrame(found)}`)];
  }
  const missing = `Missing from ${place}: ${wanted}`;
  const near = nearestTo(gap)?.item;
  if (!near) return [lines(missing, listing('It has:', candidates.map(headline)))];
  return [
    lines(missing, `The nearest is at ${siteFrame(near)}`),
    textDiff(layOut(expected.words), layOut(near.words)),
  ];
}
