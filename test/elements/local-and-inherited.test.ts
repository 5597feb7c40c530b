import { compile, getLocalAndInheritedMethods, java } from 'expect-java';
import { expect, test } from 'vitest';

const model = compile([
  java`
    package p;
    interface Left { int size(); private void hidden() {} static void make() {} }
    interface Right { int size(); }
    interface Both extends Left, Right {}
    abstract class AbstractBoth implements Both {}
    interface Equal { boolean equals(Object o); }
    abstract class AbstractEqual implements Equal {}
    class Sized { public int size() { return 0; } private void own() {} }
    class Meeting extends Sized implements Left {}
    interface Defaulted extends Left { default int size() { return 1; } }
    class Both2 implements Left, Defaulted {}
    interface Sink<T> { void put(T t); }
    interface Texts { void put(String s); }
    interface TextSink extends Texts, Sink<String> {}
    class Far extends q.Middle {}
  `,
  'package p; public class Top { void near() {} protected void open() {} }',
  'package q; public class Middle extends p.Top { void other() {} public void open() {} }',
]);

const methodsOf = (type) =>
  getLocalAndInheritedMethods(model.element(type)).map(
    ({ method }) => `${method.getEnclosingElement().getSimpleName()}.${method.getSimpleName()}`,
  );

// auto-common 1.1.2 gave these answers.
test.for([
  ['Left', ['Left.size']],
  ['Both', ['Right.size']],
  ['Equal', ['Equal.equals']],
  ['TextSink', ['Sink.put']],
])('the interface %s has %j', ([type, expected]) => {
  expect(methodsOf(type)).toEqual(expected);
});

test.for([
  ['AbstractBoth', ['Left.size', 'Right.size']],
  ['AbstractEqual', []],
  ['Sized', ['Sized.size']],
  ['Meeting', ['Sized.size']],
  ['Both2', ['Defaulted.size']],
  ['Far', ['Top.near', 'Middle.open']],
])("the class %s has Object's methods and %j", ([type, expected]) => {
  expect(methodsOf(type)).toContain('Object.equals');
  expect(methodsOf(type).filter((name) => !name.startsWith('Object.'))).toEqual(expected);
});
