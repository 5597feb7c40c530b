import { compile } from 'expect-java';
import { describe, expect, test } from 'vitest';
import { answersOf, families, GROUPS, RELEASES } from './cases.js';

/** The group, kind and place of an answer, and the words that its message opens with. */
const gist = (answer) =>
  answer
    .replace(/['.;]|:(?= )/g, '')
    .split(' ')
    .slice(0, 5)
    .join(' ');

describe.each(RELEASES)('the answers of javac %i', (release) => {
  test.for(families())('$name', (family) => {
    const ours = GROUPS.map((group) =>
      answersOf(family, group, compile(family.sources, { release, doclint: [group], bodies: 'check' })),
    );
    const differences = family.cases.flatMap(({ text, answers }, i) => {
      const [actual, expected] = [ours.flatMap((found) => found[i]), answers[release]].map((all) =>
        all.map(gist).sort(),
      );
      return actual.join() === expected.join()
        ? []
        : `${text}\n javac: ${expected.join(' | ')}\n ours: ${actual.join(' | ')}`;
    });
    expect(differences).toEqual([]);
  });
});
