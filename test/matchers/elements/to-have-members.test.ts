import { compile, java } from 'expect-java';
import { expect, test } from 'vitest';
import { broken } from '../models.js';
import { failureOf } from '../support.js';

const model = compile(java`
  import java.util.List;
  class Base { void run() {} private int id; }
  class Sub extends Base {
    int size;
    <T> void add(List<T> all, int... at) {}
    enum Kind { ONE }
  }
`);
const sub = model.element('Sub');

test('members are given by name, by signature or as elements', () => {
  expect(sub).toHaveMembers(
    'size',
    'add',
    'add(List, int[])',
    'Kind',
    '<init>()',
    'Sub()',
    model.element('Sub#size'),
  );
  expect(sub).toHaveMember('Sub#size');
  expect(sub).not.toHaveMember('size()');
  expect(sub).not.toHaveMember('add(T)');
});

test('inherited members count on request', () => {
  expect(sub).not.toHaveMember('run');
  expect(sub).toHaveMember('run()', { inherited: true });
  expect(sub).not.toHaveMember('id', { inherited: true });
});

test('exact leaves implicit members out', () => {
  expect(sub).toHaveMembers(['Kind', 'add', 'size'], { exact: true });
  expect(model.element('Sub.Kind')).toHaveMembers(['ONE'], { exact: true });
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(sub).toHaveMembers('sise', 'add(int)', 'run', 'id'))).toMatchInlineSnapshot(`
    "expect(received).toHaveMembers(expected)

    Expected the members: sise, add(int), run, id
    Received:             Sub

    It has no sise. Did you mean size?
    It has no add(int). Did you mean Sub#add(List<T>, int...)?
    It does not declare run, but inherits Base#run(): pass { inherited: true }.
    It also lacks id.
    It declares:
      implicit constructor Sub#<init>()
      field Sub#size
      method Sub#add(List<T>, int...)
      enum Sub.Kind

    Base.java:3
    > 3 | class Sub extends Base {
        |       ^"
  `);
  expect(failureOf(() => expect(sub).toHaveMembers(['size'], { exact: true }))).toMatchInlineSnapshot(`
    "expect(received).toHaveMembers(expected)

    Expected just the member: size
    Received:                 Sub

    It also declares:
      method Sub#add(List<T>, int...)
      enum Sub.Kind

    Base.java:3
    > 3 | class Sub extends Base {
        |       ^"
  `);
  expect(failureOf(() => expect(sub).not.toHaveMember('size'))).toMatchInlineSnapshot(`
    "expect(received).not.toHaveMember(expected)

    Expected not the member: size
    Received:                Sub

    It has:
      field Sub#size

    Base.java:4
    > 4 |   int size;
        |       ^"
  `);
});

test('a failure stays short on a huge class', () => {
  expect(
    failureOf(() => expect(model.element('java.util.Arrays')).toHaveMember('shuffle')).split('\n').length,
  ).toBeLessThan(25);
});

test('what could match nothing throws', () => {
  expect(() => expect(sub).not.toHaveMember('add(Lisst, int[])')).toThrow('Cannot find the type Lisst');
  expect(() => expect(sub).not.toHaveMember('int size')).toThrow('expects a member');
  expect(() => expect(sub).toHaveMembers([])).toThrow('asserts nothing');
  expect(() => expect(broken.element('p.Orphan')).not.toHaveMember('walk', { inherited: true })).toThrow(
    'error type',
  );
});
