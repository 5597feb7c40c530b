import { expect, it } from 'vitest';
import { compile } from '../../src/index.js';

const HEIR =
  'class A extends java.util.ArrayList<String> { @Override public void shine() {} void f() { trimToSize(); } }';
const codes = (sources: string[], options = {}) =>
  compile(sources, { bodies: 'check', ...options }).diagnostics.map(({ code }) =>
    code.replace('compiler.err.', ''),
  );

it("what is kept of the platform's members holds only while no source has joined it", () => {
  const patch = 'package java.util; public interface RandomAccess { default void shine() {} }';
  expect(codes([HEIR])).toEqual(['method.does.not.override.superclass']);
  expect(codes([HEIR, patch])).toEqual([]);
  expect(codes([HEIR])).toEqual(['method.does.not.override.superclass']);
});

it('each release keeps its own', () => {
  const source = 'class A { Object f(java.util.ArrayList<A> list) { return list.getFirst(); } }';
  expect([17, 21, 17].map((release) => codes([source], { release }).length)).toEqual([1, 0, 1]);
});
