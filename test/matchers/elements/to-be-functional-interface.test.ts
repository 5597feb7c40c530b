import { compile } from 'expect-java';
import { expect, test } from 'vitest';
import { broken } from '../models.js';
import { failureOf } from '../support.js';

const model = compile('interface Job extends Runnable { void stop(); }');

test('it takes a class or its type', () => {
  expect(model.element('java.util.Comparator')).toBeFunctionalInterface();
  expect(model.type('Comparable<String>')).toBeFunctionalInterface();
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(model.element('Job')).toBeFunctionalInterface())).toMatchInlineSnapshot(`
    "expect(received).toBeFunctionalInterface()

    Expected: a functional interface
    Received: Job

    It has 2 abstract methods, and may have only one (JLS 9.8):
      java.lang.Runnable#run()
      Job#stop()

    Job.java:1
    > 1 | interface Job extends Runnable { void stop(); }
        |           ^"
  `);
  expect(failureOf(() => expect(model.element('Runnable')).not.toBeFunctionalInterface()))
    .toMatchInlineSnapshot(`
    "expect(received).not.toBeFunctionalInterface()

    Expected: not a functional interface
    Received: java.lang.Runnable

    It has one abstract method, with or without @FunctionalInterface (JLS 9.8):
      java.lang.Runnable#run()

    In the class file of java.lang.Runnable:
      @java.lang.FunctionalInterface
      public interface Runnable { ... }"
  `);
  expect(() => expect(model.element('Cloneable')).toBeFunctionalInterface()).toThrow('no abstract method');
  expect(() => expect(model.element('Override')).toBeFunctionalInterface()).toThrow(
    'It is an annotation type',
  );
});

test('a missing superinterface throws', () => {
  expect(() => expect(broken.element('p.Half')).toBeFunctionalInterface()).toThrow('Absent');
});
