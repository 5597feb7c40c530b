import { setTimeout } from 'node:timers/promises';
import { otherOutput } from '../compare/judges.js';
import { troubleOf } from '../compare/trouble.js';
import type { Variation } from '../variation.js';

/** Changes nothing. */
export const rerun: Variation = {
  advice:
    'The usual cause is a time stamp, the order of a hash table whose keys have no hashCode of their own, or state ' +
    'that outlives a compilation (in TypeScript, give `processors` as a function); sort what you write, and leave ' +
    'out the rest or `ignore` it.',
  async *steps({ plain }) {
    // Quick runs would all fall within the second that a time stamp shows.
    if (plain.showsTimeOfDay) await setTimeout(1000);
    await plain.repeat();
    const problems = plain.repeats.map(
      (repeat) =>
        troubleOf(repeat) ?? (repeat.kind === 'ran' ? otherOutput(plain.allDifferences(repeat)) : null),
    );
    yield {
      detail: 'unchanged',
      change: 'The fixture is compiled again, with no change.',
      problem: problems.find(Boolean) ?? null,
    };
  },
};
