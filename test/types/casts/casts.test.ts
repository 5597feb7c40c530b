import { readFileSync } from 'node:fs';
import { compile, ElementFilter } from 'expect-java';
import { expect, test } from 'vitest';
import { capture } from '../../../src/types/capture.js';
import { isCastable } from '../../../src/types/casting.js';
import { isCheckedCast } from '../../../src/types/checked-cast.js';
import { DECLARATIONS, recordingOf, TYPES, VARIABLES } from './types.js';

/** javac refuses these, where a wildcard of the subclass meets a type variable. We take them for unchecked. */
const KNOWN = [
  'G<List<N>> to Wild<N>: javac x, ours u',
  'G<List<N>> to Wild<? extends Number>: javac x, ours u',
  'Wild<N> to G<List<N>>: javac x, ours u',
  'Wild<? extends Number> to G<List<N>>: javac x, ours u',
];

test.each([17, 25])('casts are refused, unchecked or checked as in javac %i', (release) => {
  const fields = TYPES.map((type, i) => `${type} f${i};`).join('\n');
  const model = compile(`${DECLARATIONS} class Scope${VARIABLES} { ${fields} }`, { release });
  const types = ElementFilter.fieldsIn(model.type('Scope').asElement().getEnclosedElements()).map((field) =>
    field.asType(),
  );
  const recorded = readFileSync(recordingOf(release), 'utf8').trim().split(/\s+/);
  expect(recorded).toHaveLength(TYPES.length);

  const differences = types.flatMap((type, i) => {
    const from = capture(type);
    return types.flatMap((to, j) => {
      const ours = isCastable(from, to) ? (isCheckedCast(from, to) ? 'c' : 'u') : 'x';
      return ours === recorded[i][j]
        ? []
        : `${TYPES[i]} to ${TYPES[j]}: javac ${recorded[i][j]}, ours ${ours}`;
    });
  });
  expect(differences).toEqual(KNOWN);
});
