import { AbstractProcessor, compile } from 'expect-java';
import { expect, test } from 'vitest';

const found = ({ diagnostics }) =>
  diagnostics.map(({ code, line }) => `${code.replace(/^compiler\.\w+\./, '')}@${line}`);

test('a name that one member resolves is looked up anew where it can mean something else', () => {
  const model = compile(
    `class A<T> {
       T plain;
       static T refused;
       <String> String hidden(String own) { return own; }
       String usual;
       class B { class String {} String nested; }
     }`,
    { allowErrors: true },
  );
  expect(found(model)).toEqual(['non-static.cant.be.ref@3']);
  expect(model.element('A#hidden').getReturnType().getKind()).toBe('TYPEVAR');
  expect(['A#usual', 'A.B#nested'].map((name) => String(model.element(name).asType()))).toEqual([
    'java.lang.String',
    'A<T>.B.String',
  ]);
});

test('a type is checked again once a generated class takes its name', () => {
  class Shadow extends AbstractProcessor {
    getSupportedAnnotationTypes = () => ['*'];
    process(_, round) {
      const [root] = round.getRootElements();
      if (String(root) !== 'p.A') return false;
      expect(String(root.getEnclosedElements().at(-1).asType())).toBe(
        'java.lang.Comparable<java.lang.String>',
      );
      const writer = this.processingEnv.getFiler().createSourceFile('p.Comparable').openWriter();
      writer.write('package p; class Comparable<T extends Number> {}');
      writer.close();
      return false;
    }
  }
  const model = compile('package p;\nclass A { Comparable<String> a; }', { processors: [new Shadow()] });
  expect(found(model)).toContain('not.within.bounds@2');
});

test('a parameter is one element, whether it is reached by itself or through its type', () => {
  const model = compile('class A { <T> void m(int a, java.util.List<T> b) {} }');
  const method = model.element('A#m');
  const [, type] = method.asType().getParameterTypes();
  expect(method.getParameters()[1].asType()).toBe(type);
  expect(method.getParameters()[1]).toBe(method.getParameters()[1]);
});

test('a repeated component is a fault of the record', () => {
  expect(compile('record A(int x, long x) {}').diagnostics.map(({ message }) => message)).toEqual([
    'x is already defined in A.',
  ]);
});
