import { describe, expect, test } from 'vitest';
import { gradeOf, showFaults, showSources } from './harness/agreement.js';
import { pinOf, readPins } from './harness/known-differences.js';
import { ourFaults } from './harness/ours.js';
import { families, RECORD_COMMAND, recordingOf } from './harness/rules.js';

const pins = readPins();

describe('bodies give the errors that javac gave, or differ as pinned', () => {
  test.each(families().map((family) => [family.name, family]))('%s', (_, family) => {
    const recorded = recordingOf(family);
    const surprises = family.programs.flatMap((program) => {
      const theirs = recorded(program);
      if (!theirs) return `${program.name} is new or has changed. Run: ${RECORD_COMMAND}`;
      const ours = ourFaults(program);
      const isExact = gradeOf(theirs, ours) === 'exact';
      if (pins.get(program.name) === (isExact ? undefined : pinOf(theirs, ours))) return [];
      if (isExact) return `${program.name} is exact now. Run: npm run compare:bodies -- --pin`;
      return [program.name, showSources(program), showFaults('javac', theirs), showFaults('ours', ours)].join(
        '\n',
      );
    });
    expect(surprises.join('\n\n')).toBe('');
  });
});
