import { compile, java } from 'expect-java';
import { expect, test } from 'vitest';
import { failureOf } from '../support.js';

const model = compile(java`
  package p;
  import java.lang.annotation.*;
  import java.util.*;
  enum Level { LOW, HIGH }
  @interface Note { String value(); int rank() default 1; }
  @interface All {
    long big() default 5; float ratio() default 0.1f; char letter() default 'x'; byte small() default 1;
    Level level() default Level.LOW; Class<?> type() default List.class; Class<?>[] types() default {int[].class, void.class};
    String[] names() default "a"; Note note() default @Note("n"); Note[] notes() default {};
  }
  @Repeatable(Tags.class) @Inherited @interface Tag { String value(); }
  @Inherited @interface Tags { Tag[] value(); }
  @Target(ElementType.TYPE_USE) @interface Use {}
  @Target(ElementType.METHOD) @interface Getter {}

  @All(level = Level.HIGH, notes = {@Note("a"), @Note(value = "b", rank = 2)})
  class Full {}
  @Tag("a") @Tag("b") @Note("base")
  class Base { @Note("run") void run() {} }
  class Sub extends Base {
    @Use String name;
    @Deprecated List<@Use String> names;
    void run() {}
  }
  @Tag("c") class Own extends Base {}
  record Point(@Getter int x) {}
`);
const full = model.element('p.Full');

test('values are a subset, defaults included', () => {
  expect(full).toHaveAnnotation('All');
  expect(full).toHaveAnnotation('@p.All', { level: 'HIGH', letter: 'x' });
  expect(full).toHaveAnnotation(model.element('p.All'), full.getAnnotationMirrors()[0]);
  expect(full).not.toHaveAnnotation('All', { level: 'HIGH', letter: 'y' });
  expect(full).not.toHaveAnnotation('Note');
});

test('a value may be given in any way whose meaning is plain', () => {
  for (const values of [
    { big: 5 },
    { big: 5n },
    { ratio: 0.1 },
    { ratio: Math.fround(0.1) },
    { level: 'Level.HIGH' },
    { level: 'p.Level.HIGH' },
    { level: model.element('p.Level#HIGH') },
    { type: 'List' },
    { type: 'java.util.List.class' },
    { type: model.element('java.util.List').asType() },
    { types: ['int[]', 'void'] },
    { names: 'a' },
    { names: ['a'] },
    { note: { value: 'n', rank: 1 } },
    { notes: [{ value: 'a' }, { rank: 2 }] },
  ])
    expect(full).toHaveAnnotation('All', values);
  for (const values of [
    { big: 6 },
    { type: 'Set' },
    { names: [] },
    { notes: { value: 'a' } },
    { note: { rank: 2 } },
  ])
    expect(full).not.toHaveAnnotation('All', values);
});

test('asymmetric matchers see plain values', () => {
  expect(full).toHaveAnnotation('All', {
    level: expect.stringMatching(/^HIGH$/),
    type: expect.stringContaining('java.util'),
    big: expect.any(BigInt),
    names: expect.stringContaining('a'),
    types: [expect.anything(), 'void'],
    notes: expect.arrayContaining([{ value: 'b', rank: 2 }]),
  });
  expect(full).toHaveAnnotation('All', expect.objectContaining({ ratio: 0.1, names: ['a'] }));
  expect(full).not.toHaveAnnotation('All', { names: expect.not.arrayContaining(['a']) });
  expect(full).not.toHaveAnnotation('All', { names: expect.not.stringContaining('a') });
});

test('any one of repeated annotations may match', () => {
  const base = model.element('p.Base');
  expect(base).toHaveAnnotation('Tag', { value: 'b' });
  expect(base).toHaveAnnotation('Tags', { value: [{ value: 'a' }, { value: 'b' }] });
  expect(failureOf(() => expect(base).toHaveAnnotation('Tag', { value: 'c' }))).toMatchInlineSnapshot(`
    "expect(received).toHaveAnnotation(name, values)

    Expected the annotation: @p.Tag(value="c")
    Received:                p.Base

    It is present 2 times, and none has those values:
      @p.Tag("a")
      @p.Tag("b")
    The nearest differs in value.

    - Expected
    + Received

    - value = "c"
    + value = "a"

    p/Level.java:19
    > 19 | class Base { @Note("run") void run() {} }
         |       ^"
  `);
  expect(failureOf(() => expect(base).not.toHaveAnnotation('Tag'))).toMatchInlineSnapshot(`
    "expect(received).not.toHaveAnnotation(name)

    Expected not the annotation: @p.Tag
    Received:                    p.Base

    It has @p.Tag("a"), in its container (JLS 9.7.5).

    p/Level.java:19
    > 19 | class Base { @Note("run") void run() {} }
         |       ^"
  `);
});

test('inherited annotations count on request, and the nearest class wins', () => {
  expect(model.element('p.Sub')).toHaveAnnotation('Tag', { value: 'a' }, { inherited: true });
  expect(model.element('p.Sub')).not.toHaveAnnotation('Note', undefined, { inherited: true });
  expect(model.element('p.Own')).not.toHaveAnnotation('Tag', { value: 'a' }, { inherited: true });
});

test('a type mirror has type annotations', () => {
  expect(model.element('p.Sub#name').asType()).toHaveAnnotation('Use');
  expect(() => expect(model.type('p.Full')).toHaveAnnotation('All')).toThrow(
    'It is on the declaration of p.Full',
  );
});

test('a failure diffs the values', () => {
  expect(
    failureOf(() =>
      expect(full).toHaveAnnotation('All', { level: 'LOW', big: 5, names: expect.arrayContaining(['b']) }),
    ),
  ).toMatchInlineSnapshot(`
    "expect(received).toHaveAnnotation(name, values)

    Expected the annotation: @p.All(level=LOW, big=5L, names=ArrayContaining ["b"])
    Received:                p.Full

    It has @p.All(level=HIGH, notes={@p.Note("a"), @p.Note(value="b", rank=2)}), which differs in level and names.

    - Expected
    + Received

    - level = LOW
    + level = HIGH
      big = 5L (default)
    - names = ArrayContaining ["b"]
    + names = {"a"} (default)

    p/Level.java:17
    > 17 | class Full {}
         |       ^"
  `);
  expect(failureOf(() => expect(model.element('p.Base')).not.toHaveAnnotation('Note', { rank: 1 })))
    .toMatchInlineSnapshot(`
    "expect(received).not.toHaveAnnotation(name, values)

    Expected not the annotation: @p.Note(rank=1)
    Received:                    p.Base

    It has @p.Note("base"), with the default for rank.

    p/Level.java:19
    > 19 | class Base { @Note("run") void run() {} }
         |       ^"
  `);
});

test('a failure says where the annotation is instead', () => {
  expect(failureOf(() => expect(model.element('p.Sub#names')).toHaveAnnotation('Use')))
    .toMatchInlineSnapshot(`
    "expect(received).toHaveAnnotation(name)

    Expected the annotation: @p.Use
    Received:                p.Sub#names

    @Use is not present.
    It is on a part of its type: @Use String (JLS 9.7.4).
    It has:
      @java.lang.Deprecated

    p/Level.java:22
    > 22 |   @Deprecated List<@Use String> names;
         |                                 ^"
  `);
  expect(failureOf(() => expect(model.element('component p.Point#x')).toHaveAnnotation('Getter')))
    .toMatchInlineSnapshot(`
    "expect(received).toHaveAnnotation(name)

    Expected the annotation: @p.Getter
    Received:                p.Point#x

    It has no annotations.
    It is on the accessor of that name. An annotation on a record component goes where its @Target (METHOD) allows (JLS 8.10.3).

    p/Level.java:26
    > 26 | record Point(@Getter int x) {}
         |                          ^"
  `);
  expect(failureOf(() => expect(model.element('String#length')).toHaveAnnotation('Override')))
    .toMatchInlineSnapshot(`
    "expect(received).toHaveAnnotation(name)

    Expected the annotation: @java.lang.Override
    Received:                java.lang.String#length()

    It has no annotations.
    @Override has SOURCE retention, so a class file does not retain it (JLS 9.6.4.2).

    In the class file of java.lang.String:
      public int length();"
  `);
  expect(() => expect(model.element('p.Sub#name')).toHaveAnnotation('Use')).toThrow(
    'It is on the type, @Use String, not on the declaration',
  );
  expect(() => expect(model.element('p.Sub')).toHaveAnnotation('Tag')).toThrow(
    'It is inherited from the superclass p.Base',
  );
  expect(() => expect(model.element('p.Sub')).toHaveAnnotation('Note')).toThrow(
    'but @Note is not @Inherited',
  );
  expect(() => expect(model.element('p.Sub#run')).toHaveAnnotation('Note')).toThrow(
    'It is on the overridden p.Base#run()',
  );
});

test('what no annotation could match throws under .not, though the annotation is absent', () => {
  const not = (...args: unknown[]) => expect(model.element('p.Sub')).not.toHaveAnnotation(...args);
  expect(() => not('Al')).toThrow('Did you mean All?');
  expect(() => not('Level')).toThrow('p.Level is not an annotation type, but an enum');
  expect(() => not('All', { levl: 'LOW' })).toThrow('@p.All has no element levl. Did you mean level?');
  expect(() => not('All', expect.objectContaining({ levl: 'LOW' }))).toThrow('has no element levl');
  expect(() => not('All', { inherited: true })).toThrow('Options come third');
  expect(() => not('All', { note: { valu: 'n' } })).toThrow('@p.Note has no element valu');
  expect(() => not('All', { level: 'HIGHT' })).toThrow('p.Level has no constant HIGHT. Did you mean HIGH?');
  expect(() => not('All', { level: 'Other.HIGH' })).toThrow('has no constant Other.HIGH');
  expect(() => not('All', { type: 'Lisst' })).toThrow('Cannot find the type Lisst');
  expect(() => not('All', { type: 'List<String>' })).toThrow('a class without type arguments');
  expect(() => not('All', { big: '5' })).toThrow('a long');
  expect(() => not('All', { big: 2 ** 60 })).toThrow('a safe integer');
  expect(() => not('All', { small: 200 })).toThrow('a byte');
  expect(() => not('All', { letter: 'xy' })).toThrow('a char');
  expect(() => not('All', { names: undefined })).toThrow('a string for names of @p.All');
  expect(() => not('Note', 'n')).toThrow('as an object');
  expect(() => not('All', {}, { inherited: 'yes' })).toThrow('true or false');
});

test('a value or a superclass that is missing throws', () => {
  const faulty = compile(
    '@interface A { Class<?> value(); } @java.lang.annotation.Inherited @interface I {} @A(Missing.class) class C extends Missing {}',
    { allowErrors: true },
  );
  expect(() => expect(faulty.element('C')).not.toHaveAnnotation('A', { value: 'String' })).toThrow(
    'cannot decide',
  );
  expect(() => expect(faulty.element('C')).not.toHaveAnnotation('I', {}, { inherited: true })).toThrow(
    'cannot decide',
  );
});
