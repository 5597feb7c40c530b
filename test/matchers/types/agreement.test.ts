import { matchers } from 'expect-java/matchers';
import { isSubtypeOf } from 'expect-java';
import { expect, test } from 'vitest';
import { zoo } from '../models.js';

// prettier-ignore
const TYPES = [
  'int', 'long', 'char', 'void', 'Integer', 'Number', 'Object', 'int[]', 'Object[]', 'List<String>[]', 'List', 'List<?>',
  'List<Number>', 'List<? extends Number>', 'List<? super Integer>', 'Collection<? extends Comparable<?>>',
  'List<List<? extends Number>>', 'Counts', 'Herd<? extends Integer>', 'Herd<String>.Calf', 'Herd<?>.Calf',
  '?', '? extends Number', '? super Integer',
].map((text) => zoo.type(text));
const variable = zoo.element('zoo.Herd#sort<R>').asType();
const all = [
  ...TYPES,
  variable,
  variable.getUpperBound(),
  zoo.types.getNullType(),
  zoo.types.capture(zoo.type('List<? super Integer>')).getTypeArguments()[0],
];

test('the matchers agree with Types on every pair, and give a reason either way', () => {
  const references = {
    toBeSubtypeOf: (a, b) => (a.kind === 'WILDCARD' ? isSubtypeOf(a, b) : zoo.types.isSubtype(a, b)),
    toBeSameTypeAs: (a, b) => zoo.types.isSameType(a, b),
    toBeAssignableTo: (a, b) => zoo.types.isAssignable(a, b),
    toContainType: (a, b) => zoo.types.contains(a, b),
  };
  for (const [name, reference] of Object.entries(references)) {
    for (const [a, b] of all.flatMap((a) => all.map((b) => [a, b]))) {
      const { pass, message } = matchers[name].call({}, a, b);
      expect(pass, `${a} ${name} ${b}`).toBe(reference(a, b));
      const reason = message().split('\n\n')[2] ?? '';
      expect(reason, `${a} ${name} ${b}`).toMatch(/\.$|\.\n|extends|implements/);
      expect(reason, `${a} ${name} ${b}`).not.toMatch(/undefined|capture#|^In the class file/);
    }
  }
});
