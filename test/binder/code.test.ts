import { describe, expect, it } from 'vitest';
import {
  annotateLocal,
  codeScope,
  declareAnonymousClass,
  declareLocalClass,
  membersOf,
  trial,
} from '../../src/binder/code.js';
import { Log } from '../../src/binder/log.js';
import { programOf } from '../../src/binder/program.js';
import { resolveInnerType, resolveType } from '../../src/binder/resolve-type.js';
import { early, enclosingClasses, findVariable, withLocal } from '../../src/binder/scope/scope.js';
import { checkLocalClass, checkWritten, diagnosticsOf } from '../../src/checks/analyze.js';
import { overloadCandidates } from '../../src/elements/overloads.js';
import { compile } from '../../src/index.js';
import { codeOf } from '../../src/syntax/code.js';
import type { MethodDeclaration, NewObject } from '../../src/syntax/tree.js';

/** Binds the local variables and classes of the last member of `A`, as the checker of bodies does. */
function bind(text: string, inTrial = false) {
  const model = compile(text);
  const program = programOf(model.element('A'));
  const source = program.sourceOf(program.classNamed('A')!)!;
  const member = membersOf(source).at(-1)!;
  const log = new Log();
  let scope = codeScope(source, member, log);
  if (inTrial) scope = trial(scope);
  const classes = [];
  for (const statement of codeOf(source.unit.tree, member.tree as MethodDeclaration)!.statements) {
    if (statement.kind === 'localClass') {
      const declared = declareLocalClass(scope, statement.declaration);
      scope = declared.scope;
      classes.push(declared.source);
    }
    for (const variable of statement.kind === 'localVariables' ? statement.variables : []) {
      const type = variable.type ? resolveType(scope, variable.type) : program.objectType;
      annotateLocal(scope, variable, 'LOCAL_VARIABLE');
      scope = withLocal(scope, { kind: 'LOCAL', name: variable.name, type, constant: null });
      const value = variable.initializer;
      if (value?.kind === 'newObject' && value.body && type.kind === 'DECLARED')
        classes.push(declareAnonymousClass(scope, value, type));
    }
  }
  classes.forEach(checkLocalClass);
  checkWritten(scope);
  const codes = diagnosticsOf(program, log).map(({ code }) => code.replace('compiler.err.', ''));
  return { model, program, scope, classes, codes, log, member };
}

describe('classes in code', () => {
  it.each([
    ['class L implements Runnable {}', 'does.not.override.abstract'],
    ['Runnable r = new Runnable() { void run() {} };', 'override.weaker.access'],
    ['String s = new String() {};', 'cant.inherit.from.final'],
    ['class L {} class L {}', 'already.defined'],
    ['class A {}', 'already.defined'],
    ['class L extends L {}', 'cyclic.inheritance'],
    ['class L extends M {} class M {}', 'cant.resolve.location'],
    ['record R(T t) {}', 'non-static.cant.be.ref'],
    ['interface I { U u(); }', 'non-static.cant.be.ref'],
    ['final class L implements S {}', 'local.classes.cant.extend.sealed'],
    ['Enum<String> e;', 'not.within.bounds'],
    ['@Override int i;', 'annotation.type.not.applicable'],
    ['@SuppressWarnings int i;', 'annotation.missing.default.value'],
  ])('refuses %s', (statements, code) => {
    const text = `class A<T> { sealed interface S {} record P() implements S {} <U> void f() { ${statements} } }`;
    const { codes, program } = bind(text);
    expect(codes).toEqual([code]);
    expect(diagnosticsOf(program, program.log)).toEqual([]);
    expect(bind(text, true).codes).toEqual([]);
  });

  it('finds what one local class inherits from another, and leaves the model alone', () => {
    const { codes, classes, model } = bind(
      'class A<T> { <U> void f() { class L { class M {} U u; } class K extends L { M m; K k; } } }',
    );
    expect(codes).toEqual([]);
    expect(classes[1]!.element.field('k')!.asType().equals(classes[1]!.element.asType())).toBe(true);
    expect(String(classes[1]!.element.asType().getEnclosingType())).toBe('A<T>');
    expect(model.element('A').getEnclosedElements().map(String)).toEqual(['A()', '<U>f()']);
    expect(model.elements.getTypeElement('A.L')).toBeNull();
  });

  it('gives no enclosing instance in a static context', () => {
    const { classes } = bind('class A { static { Runnable r = new Runnable() { public void run() {} }; } }');
    expect(classes[0]!.element.asType().getEnclosingType().kind).toBe('NONE');
    expect(String(classes[0]!.element.asType())).toBe('<anonymous java.lang.Runnable>');
  });
});

describe('a scope in code', () => {
  it('tells what stands between a name and its variable', () => {
    const { classes, log, scope } = bind(
      'class A { int a, b; void f() { int b; class L { int c; void g() {} static void h() {} } int c, d; } }',
    );
    const [, instance, statics] = membersOf(classes[0]!).map((member) => codeScope(classes[0]!, member, log));
    expect(findVariable(instance!, 'b')).toMatchObject({
      element: { kind: 'LOCAL' },
      isFromStaticContext: false,
    });
    expect(findVariable(statics!, 'b')?.isFromStaticContext).toBe(true);
    expect(findVariable(instance!, 'c')?.element.kind).toBe('FIELD');
    expect(findVariable(instance!, 'd')).toBeNull();
    expect(findVariable(early(scope), 'a')?.isEarly).toBe(true);
    expect(enclosingClasses(early(instance!)).map(({ type, isEarly }) => `${type} ${isEarly}`)).toEqual([
      'L true',
      'A false',
    ]);
  });

  it('finds statically imported methods', () => {
    const { scope } = bind(
      'import static java.lang.Long.max; import static java.lang.Math.*; class A { {} }',
    );
    expect(scope.unit.imports.findMethods('max').map((found) => found.length)).toEqual([1, 4]);
  });

  it('selects an inner class from the type of an outer instance', () => {
    const { scope, model, member } = bind(
      'class O<T> { class I<U> {} } class A { Object f(O<String> o) { return o.new I<A>(); } }',
    );
    const [statement] = codeOf(scope.unit.tree, member.tree as MethodDeclaration)!.statements;
    const outer = model.type('O<String>');
    const created = statement!.kind === 'return' && (statement!.value as NewObject);
    expect(String(outer.kind === 'DECLARED' && created && resolveInnerType(scope, outer, created.type))).toBe(
      'O<java.lang.String>.I<A>',
    );
  });
});

it.each([
  ['C', 'f', 'C#f(java.lang.String) B#f(int) B#f(long)'],
  ['C', 'equals', 'java.lang.Object#equals(java.lang.Object)'],
  ['I', 'equals', 'I#equals(java.lang.Object)'],
  ['J', 'hashCode', 'java.lang.Object#hashCode()'],
  ['C', 's', ''],
  ['I', 's', 'I#s()'],
])('the overload candidates of %s.%s are %s', (type, name, expected) => {
  const model = compile(`
    interface I { void f(int i); boolean equals(Object o); static void s() {} }
    interface J extends I {}
    class B<T> { public void f(int i) {} void f(T t) {} private void f(long l) {} }
    class C extends B<String> implements J { void f(String s) {} }`);
  const found = overloadCandidates(model.elements.getTypeElement(type)!, name);
  expect(found.map(({ reference }) => reference).join(' ')).toBe(expected);
});
