import { compile, java } from 'expect-java';
import { expect, test } from 'vitest';
import { broken } from '../models.js';
import { failureOf } from '../support.js';

const model = compile(java`
  class Base { int size; private int id; static void make(int n) {} void run() {} class Part {} }
  class Sub extends Base { long size; int id; static void make(int n) {} void run() {} class Part {} }
`);

test('fields, static methods and classes hide', () => {
  for (const member of ['#size', '#make', '.Part']) {
    expect(model.element(`Sub${member}`)).toHide(`Base${member}`);
    expect(model.element(`Base${member}`)).not.toHide(`Sub${member}`);
  }
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(model.element('Sub#run')).toHide('Base#run'))).toMatchInlineSnapshot(`
    "expect(received).toHide(expected)

    Expected to hide: Base#run()
    Received:         Sub#run()

    It is not a static method, and no other method hides (JLS 8.4.8.2).
    It overrides the other: see toOverride.

    Base.java:2
    > 2 | class Sub extends Base { long size; int id; static void make(int n) {} void run() {} class Part {} }
        |                                                                             ^

    Base.java:1
    > 1 | class Base { int size; private int id; static void make(int n) {} void run() {} class Part {} }
        |                                                                        ^"
  `);
  expect(failureOf(() => expect(model.element('Sub#size')).not.toHide('Base#size'))).toMatchInlineSnapshot(`
    "expect(received).not.toHide(expected)

    Expected not to hide: Base#size
    Received:             Sub#size

    Sub
      extends Base
    Sub would inherit the other, but declares a field of that name (JLS 8.3).

    Base.java:2
    > 2 | class Sub extends Base { long size; int id; static void make(int n) {} void run() {} class Part {} }
        |                               ^

    Base.java:1
    > 1 | class Base { int size; private int id; static void make(int n) {} void run() {} class Part {} }
        |                  ^"
  `);
  expect(() => expect(model.element('Sub#id')).toHide('Base#id')).toThrow('Base#id is private');
  expect(() => expect(model.element('Sub#size')).toHide('Base#make')).toThrow(
    /a field, which cannot hide a method.\nIt does hide:\n {2}Base#size/,
  );
});

test('a missing superclass throws', () => {
  expect(() => expect(broken.element('p.Orphan#size')).not.toHide('p.Holder#size')).toThrow('error type');
});
