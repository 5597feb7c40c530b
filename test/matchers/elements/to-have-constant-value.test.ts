import { compile, java } from 'expect-java';
import { expect, test } from 'vitest';
import { failureOf } from '../support.js';

const model = compile(java`
  class K {
    static final long BIG = 1L << 40;
    static final float TENTH = 0.1f;
    static final double ZERO = -0.0, NAN = 0.0 / 0;
    static final String TEXT = "a" + 1;
    static int loose = 1;
    static final Integer BOXED = 1;
    static final int LATE = "a".length();
  }
`);
const field = (name: string) => model.element(`K#${name}`);

test('it compares as Java would hold the value', () => {
  expect(field('BIG')).toHaveConstantValue(2 ** 40);
  expect(field('BIG')).toHaveConstantValue(1n << 40n);
  expect(field('TENTH')).toHaveConstantValue(0.1);
  expect(field('NAN')).toHaveConstantValue(NaN);
  expect(field('ZERO')).not.toHaveConstantValue(0);
  expect(field('TEXT')).toHaveConstantValue(expect.stringMatching(/1$/));
  expect(field('TEXT')).toHaveConstantValue();
  expect(field('LATE')).not.toHaveConstantValue();
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(field('BIG')).toHaveConstantValue(1))).toMatchInlineSnapshot(`
    "expect(received).toHaveConstantValue(expected)

    Expected the constant: 1L
    Received:              1099511627776L

    K#BIG is a constant variable (JLS 4.12.4).

    K.java:2
    > 2 |   static final long BIG = 1L << 40;
        |                     ^"
  `);
  expect(failureOf(() => expect(field('loose')).toHaveConstantValue(1))).toMatchInlineSnapshot(`
    "expect(received).toHaveConstantValue(expected)

    Expected the constant: 1
    Received:              (none)

    K#loose is not a constant variable: it is not final (JLS 4.12.4).

    K.java:6
    > 6 |   static int loose = 1;
        |              ^"
  `);
  expect(() => expect(field('BOXED')).toHaveConstantValue(1)).toThrow(
    'its type, Integer, is neither primitive nor String',
  );
  expect(() => expect(field('LATE')).toHaveConstantValue()).toThrow(
    'not initialized with a constant expression',
  );
});

test('a value that the field could never hold throws, but an asymmetric matcher passes over that field', () => {
  expect(() => expect(field('TEXT')).not.toHaveConstantValue(1)).toThrow(
    'K#TEXT holds a string, and can never be 1',
  );
  expect(() => expect(field('TEXT')).not.toHaveConstantValue(undefined)).toThrow(
    'expects a boolean, number, bigint or string',
  );
  expect(model.element('K').getEnclosedElements()).toContainEqual(expect.toHaveConstantValue('a1'));
});

test('an initializer that names what is missing cannot pass by accident', () => {
  const faulty = compile('interface A { int SUM = Gone.ONE + 1; int CALL = Gone.one(); }', {
    allowErrors: true,
  });
  expect(() => expect(faulty.element('A#SUM')).not.toHaveConstantValue(2)).toThrow('cannot decide');
  expect(faulty.element('A#CALL')).not.toHaveConstantValue();
});
