import { clip } from '../format.js';
import { defineMatcher } from '../matcher.js';
import { differenceOf } from './equivalence/difference.js';
import { expectedFile, readTree } from './equivalence/java-text.js';
import { layOut } from './equivalence/layout.js';
import { wordsOf } from './equivalence/words.js';
import { JAVA } from './receivers.js';

/** Compares syntax trees, bodies included. */
export const toBeEquivalentJava = defineMatcher({
  name: 'toBeEquivalentJava',
  receiver: JAVA,
  parameters: ['java'],
  judge(file, [java], { name }) {
    const expected = readTree('expected', expectedFile(name, java));
    const difference = differenceOf(expected, readTree('received', file));
    const sameness = (): string[] => [
      'Both have this syntax tree:',
      clip(layOut(wordsOf(expected.unit)), 1000),
    ];
    return { pass: !difference, explain: difference ?? sameness };
  },
});
