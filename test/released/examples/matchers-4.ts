import { compile, java } from 'expect-java';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

const model = compile(java`
  interface Animal { int LEGS = 2 * 2; }
  class Bird implements Animal {
    /**
     * Birds have
     * two legs.
     * @deprecated Count them.
     */
    static final long LEGS = 2;
  }
`);

test('elements', () => {
  const legs = model.element('Bird#LEGS');
  expect(legs).toHaveKind('FIELD');
  expect(legs).toHaveModifiers(['static', 'final'], { exact: true });
  expect(legs).toHide('Animal#LEGS');
  expect(legs).toHaveConstantValue(2);
  expect(legs).toHaveDocComment('Birds have two legs.');
  expect(legs).toBeDeprecated();
  expect(model.element('Bird#<init>()')).toHaveOrigin('MANDATED');
});
