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

it('two compilations have no element or type in common, and their answers keep to their own', () => {
  const source =
    'class A<T> extends java.util.ArrayList<T> { @Override public boolean add(T t) { return true; } }';
  const [first, second] = [compile(source), compile(source)];
  const found = ({ types, elements }) => {
    const heir = elements.getTypeElement('A');
    const add = elements.getAllMembers(heir).filter((member) => member.getSimpleName() === 'add');
    return [
      ...add,
      ...add.map((method) => types.asMemberOf(heir.asType(), method)),
      ...types.directSupertypes(heir.getSuperclass()),
    ];
  };
  const [ours, theirs] = [found(first), found(second)];
  expect(ours.map(String)).toEqual(theirs.map(String));
  expect(ours.length).toBeGreaterThan(8);
  expect(ours.filter((one, i) => one === theirs[i] || one.equals(theirs[i]))).toEqual([]);
});

it('a list that the model hands out cannot be changed, so no later compilation sees a change', () => {
  const model = compile('class A { void m(int a) {} int n() { return 0; } }');
  const [m, n] = [model.element('A#m(int)'), model.element('A#n()')];
  const lists = [
    m.getParameters(),
    m.getThrownTypes(),
    n.getParameters(),
    n.asType().getParameterTypes(),
    n.getAnnotationMirrors(),
    model.element('A').getInterfaces(),
  ];
  for (const list of lists) expect(() => list.push(m)).toThrow(TypeError);
});
