import { listText } from '../../source/paragraphs.js';
import { anyDifference } from '../compare/judges.js';
import type { Variation } from '../variation.js';

/** Changes the order of the sources. */
export const order: Variation = {
  advice:
    'A build lists its files in an order that differs between machines, so sort the elements by name before you write them.',
  *steps({ fixture: { sources } }) {
    if (sources.length < 2) return yield { reason: 'The fixture has only one source.' };
    const orders = {
      reversed: sources.toReversed(),
      ...(sources.length > 2 && { rotated: [...sources.slice(1), sources[0]!] }),
    };
    for (const [detail, reordered] of Object.entries(orders)) {
      const change = `The sources come in this order: ${listText(reordered.map(({ path }) => path))}.`;
      yield { detail, change, build: { sources: reordered }, judge: anyDifference() };
    }
  },
};
