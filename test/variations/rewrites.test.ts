import { compile, java } from 'expect-java';
import 'expect-java/vitest';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  annotateMemberTypes,
  deprecate,
  qualifyFromJavaLang,
} from '../../src/variations/rewrite/annotate.js';
import { bindFixture } from '../../src/variations/rewrite/bind.js';
import { moveToPackage } from '../../src/variations/rewrite/move.js';
import { renameMember, renameType } from '../../src/variations/rewrite/rename.js';
import { memberSubjects, typeSubjects } from '../../src/variations/rewrite/subjects.js';

const named = (files) => Object.entries(files).map(([path, content]) => ({ path, content }));
const bound = (files, generated = {}) => bindFixture(named(files), named(generated), {});

describe('a member', () => {
  test('is renamed with its accessors and generated names, but not in libraries, strings or comments', () => {
    const fixture = bound(
      {
        'name/Pen.java': java`
          package name;
          class Pen {
            String name; // name
            @Deprecated(since = "name") String getName() { return this.name + Thread.currentThread().getName(); }
            void setName(String name) { this.name = name; }
            Object both = java.util.List.<java.util.function.Function<Pen, String>>of(Pen::getName), other = (java.util.function.Function<Thread, String>) Thread::getName;
            Object built = new PenMaker().addName(PenMaker.NAME).rename();
          }
        `,
      },
      {
        'name/PenMaker.java':
          'package name; class PenMaker { static int NAME; PenMaker addName(int n) { return this; } Pen rename() { return null; } }',
      },
    );
    expect(renameMember(fixture, 'name', 'my$tag')[0].content).toBe(java`
      package name;
      class Pen {
        String my$tag; // name
        @Deprecated(since = "name") String getMy$tag() { return this.my$tag + Thread.currentThread().getName(); }
        void setMy$tag(String my$tag) { this.my$tag = my$tag; }
        Object both = java.util.List.<java.util.function.Function<Pen, String>>of(Pen::getMy$tag), other = (java.util.function.Function<Thread, String>) Thread::getName;
        Object built = new PenMaker().addMy$tag(PenMaker.MY$TAG).rename();
      }
    `);
  });

  test('keeps its name if a library or an annotation fixes it', () => {
    const source =
      'class A implements Runnable { int size; public void run() {} @interface N { int limit(); } A(int start) {} }';
    expect(memberSubjects(bound({ 'A.java': source }))).toEqual(['size', 'start']);
  });
});

test('a class is renamed with its file and generated names, but a variable or library class is not', () => {
  const fixture = bound(
    {
      'p/List.java':
        'package p; class List { List() {} int List; Object a = new Auto_List(), b = java.util.List.of(p.List.class); }',
    },
    { 'p/Auto_List.java': 'package p; class Auto_List {}' },
  );
  expect(renameType(fixture, 'List', 'Package')).toEqual(
    named({
      'p/Package.java':
        'package p; class Package { Package() {} int List; Object a = new Auto_Package(), b = java.util.List.of(p.Package.class); }',
    }),
  );
});

describe('rewrites keep valid Java valid, and every line where it is', () => {
  // Each name is also that of a member or class of the JDK that the fixture uses.
  const names = fc.shuffledSubarray(['size', 'name', 'length', 'out', 'value', 'id'], {
    minLength: 3,
    maxLength: 3,
  });
  const types = fc.shuffledSubarray(['Entry', 'Date', 'State', 'Item'], { minLength: 3, maxLength: 3 });
  const upper = (name) => name[0].toUpperCase() + name.slice(1);
  const MEMBERS = [
    ({ a, B }) =>
      `int library() { return java.util.List.of().size() + new int[0].length + "".length() + ${B}.${a}; }`,
    ({ a }) =>
      `String thread() { System.out.println(this.${a}); return Thread.currentThread().getName() + Thread.currentThread().getId(); }`,
    ({ a, A }) =>
      `java.util.function.ToIntFunction<${A}> reference = ${A}::get${upper(a)}, lambda = ${a} -> ${a}.${a};`,
    ({ b, B }) => `java.util.Map.Entry<String, bank.${B}>[] ${b}, pairs[];`,
    ({ b, C }) => `int pattern(Object it) { return it instanceof ${C} ${b} ? ${b}.${b}() : 0; }`,
    ({ a, A }) =>
      `Object anonymous = new Object() { int ${a} = ${A}.this.${a}; @Override public String toString() { return "" + ${a}; } };`,
    ({ c, B }) =>
      `<T extends ${B} & Comparable<T>> T generic(T ${c}, ${B}... more) { ${c}: for (${B} one : more) continue ${c}; return ${c}; }`,
    ({ A, C }) =>
      `@SuppressWarnings(value = "unused") shop.${A}.${C} made = new ${C}(1, null); Object literal = ${C}.class;`,
    () =>
      `java.util.Date today; Thread.State running = Thread.State.NEW; java.lang.String text = String.valueOf(1);`,
    ({ c }) => `enum Colour { RED { int get${upper(c)}() { return 1; } }; abstract int get${upper(c)}(); }`,
    ({ c }) =>
      `int later(int n) { return switch (n) { case 1 -> { int ${c} = n; yield ${c}; } default -> 0; }; }`,
    ({ B }) => `java.util.function.Supplier<${B}> maker = ${B}::new; void nothing() {}`,
  ];
  const fixtures = fc
    .tuple(
      names,
      types,
      fc.shuffledSubarray(MEMBERS),
      fc.constantFrom('\n', '\r\n'),
      fc.boolean(),
      fc.constantFrom('', '@SuppressWarnings("all")', '@SuppressWarnings({})'),
    )
    .map(([[a, b, c], [A, B, C], members, end, star, mark]) => {
      const words = { a, b, c, A, B, C };
      return {
        [`shop/${A}.java`]: [
          'package shop;',
          `import bank${end}.${star ? '*' : B};`,
          `${mark} public class ${A} {`,
          `int ${a}; int get${upper(a)}() { return ${a}; } ${A}(int ${a}) { this.${a} = ${a}; }`,
          `record ${C}(int ${b}, ${B} ${c}) { ${C} { ${b}++; } }`,
          ...members.map((member) => member(words)),
          '}',
        ].join(end),
        [`bank/${B}.java`]: `package bank;${end}public class ${B} { public static int ${a}; }`,
      };
    });

  test('of seeded fixtures', () => {
    const check = (files) => {
      const fixture = bound(files);
      const given = named(files);
      const rewrites = [
        ...memberSubjects(fixture)
          .slice(0, 4)
          .map((subject) => renameMember(fixture, subject, 'my$größe')),
        ...typeSubjects(fixture).map((subject) => renameType(fixture, subject, 'Package')),
        moveToPackage(fixture, () => true, ''),
        moveToPackage(fixture, () => true, 'other'),
        moveToPackage(fixture, ({ path }) => path.startsWith('shop/'), ''),
        deprecate(fixture, fixture.sources[1].tree.classes[0]),
        [
          ...annotateMemberTypes(fixture, 'v.T'),
          'package v; @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) public @interface T {}',
        ],
        [
          ...qualifyFromJavaLang(fixture, 'Object'),
          'package shop; final class Object { private Object() {} }',
        ],
      ];
      const lineCounts = (sources) => sources.slice(0, 2).map(({ content }) => content.split('\n').length);
      expect(compile(given)).toCompile();
      for (const rewritten of rewrites) {
        expect(rewritten).not.toEqual(given);
        expect(compile(rewritten)).toCompile();
        expect(lineCounts(rewritten)).toEqual(lineCounts(given));
      }
    };
    fc.assert(fc.property(fixtures, check), { seed: 23, numRuns: 25 });
  });
});
