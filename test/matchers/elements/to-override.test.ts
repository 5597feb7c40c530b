import { compile, java } from 'expect-java';
import { expect, test } from 'vitest';
import { broken } from '../models.js';
import { failureOf } from '../support.js';

const model = compile([
  java`
    package p;
    public class Base<T> {
      public void take(T value) {}
      public void take(T value, int times) {}
      public static void make() {}
      private void secret() {}
      void local() {}
    }
  `,
  java`
    package q;
    class Sub extends p.Base<String> {
      public void take(String value) {}
      public void take(Integer value) {}
      public static void make() {}
      void secret() {}
      void local() {}
    }
    class A { public void m() {} }
    interface B { void m(); }
    class C extends A implements B {}
  `,
]);
const sub = (member: string) => model.element(`q.Sub#${member}`);

test('a method overrides after substitution', () => {
  expect(sub('take(String)')).toOverride('p.Base#take(T)');
  expect(sub('take(String)')).toOverride(model.element('p.Base#take(Object)'));
  expect(sub('take(Integer)')).not.toOverride('p.Base#take(T)');
});

test('methods of unrelated types meet in a class that inherits both', () => {
  const m = model.element('q.A#m');
  expect(m).not.toOverride('q.B#m');
  expect(m).toOverride('q.B#m', { in: 'q.C' });
  expect(m).toOverride('B#m()', { in: model.element('q.C') });
  expect(failureOf(() => expect(m).toOverride('q.B#m'))).toMatchInlineSnapshot(`
    "expect(received).toOverride(expected)

    Expected to override: q.B#m()
    Received:             q.A#m()

    q.B is not a supertype of q.A (JLS 8.4.8.1).
    It overrides no method in q.A.

    q/Sub.java:9
    > 9 | class A { public void m() {} }
        |                       ^

    q/Sub.java:10
    > 10 | interface B { void m(); }
         |                    ^"
  `);
  expect(failureOf(() => expect(m).not.toOverride('q.B#m', { in: 'C' }))).toMatchInlineSnapshot(`
    "expect(received).not.toOverride(expected, options)

    Expected not to override: q.B#m()
    Received:                 q.A#m(), in q.C

    q.C
      implements q.B
    q.C inherits the receiver from q.A.
    As a member of q.C the other is m(), and the receiver has a subsignature of that (JLS 8.4.8.1).

    q/Sub.java:9
    > 9 | class A { public void m() {} }
        |                       ^

    q/Sub.java:10
    > 10 | interface B { void m(); }
         |                    ^"
  `);
});

test('a failure names the condition, and what it does override', () => {
  expect(failureOf(() => expect(sub('take(Integer)')).toOverride('p.Base#take(T)'))).toMatchInlineSnapshot(`
    "expect(received).toOverride(expected)

    Expected to override: p.Base#take(T)
    Received:             q.Sub#take(Integer)

    Parameter 1 is Integer, but as a member of q.Sub the other takes String (JLS 8.4.2).
    It overrides no method in q.Sub.
    The other is overridden by q.Sub#take(String).

    q/Sub.java:4
    > 4 |   public void take(Integer value) {}
        |               ^

    p/Base.java:3
    > 3 |   public void take(T value) {}
        |               ^"
  `);
  expect(failureOf(() => expect(sub('take(String)')).toOverride('p.Base#take(T, int)')))
    .toMatchInlineSnapshot(`
    "expect(received).toOverride(expected)

    Expected to override: p.Base#take(T, int)
    Received:             q.Sub#take(String)

    It has 1 parameter, and the other has 2 (JLS 8.4.2).
    It does override:
      p.Base#take(T)

    q/Sub.java:3
    > 3 |   public void take(String value) {}
        |               ^

    p/Base.java:4
    > 4 |   public void take(T value, int times) {}
        |               ^"
  `);
  expect(failureOf(() => expect(sub('take(String)')).toOverride('Object#equals'))).toMatchInlineSnapshot(`
    "expect(received).toOverride(expected)

    Expected to override: java.lang.Object#equals(Object)
    Received:             q.Sub#take(String)

    The names differ: take and equals (JLS 8.4.2).
    It does override:
      p.Base#take(T)

    q/Sub.java:3
    > 3 |   public void take(String value) {}
        |               ^

    In the class file of java.lang.Object:
      public boolean equals(java.lang.Object obj);"
  `);
  expect(failureOf(() => expect(sub('take(String)')).not.toOverride('p.Base#take(T)')))
    .toMatchInlineSnapshot(`
    "expect(received).not.toOverride(expected)

    Expected not to override: p.Base#take(T)
    Received:                 q.Sub#take(String)

    q.Sub
      extends p.Base<java.lang.String>
    As a member of q.Sub the other is take(String), and the receiver has a subsignature of that (JLS 8.4.8.1).

    q/Sub.java:3
    > 3 |   public void take(String value) {}
        |               ^

    p/Base.java:3
    > 3 |   public void take(T value) {}
        |               ^"
  `);
  expect(() => expect(sub('make')).toOverride('p.Base#make')).toThrow('It is static');
  expect(() => expect(sub('secret')).toOverride('p.Base#secret')).toThrow('p.Base#secret() is private');
  expect(() => expect(sub('local')).toOverride('p.Base#local')).toThrow(
    'has package access, so it is inherited only within p',
  );
  expect(() => expect(sub('local')).toOverride('#local')).toThrow('does not override itself');
  expect(() => expect(sub('<init>()')).toOverride('p.Base#<init>()')).toThrow(
    'A constructor is not inherited',
  );
  expect(() => expect(model.element('p.Base#take(T)')).toOverride(sub('take(String)'))).toThrow(
    'The reverse holds',
  );
});

test('what makes no sense throws under .not', () => {
  expect(() => expect(sub('local')).not.toOverride('p.Base#locl')).toThrow('Did you mean local?');
  expect(() => expect(sub('local')).not.toOverride('p.Base')).toThrow('expects a method');
  expect(() => expect(sub('local')).not.toOverride('p.Base#local', { inn: 'q.C' })).toThrow(
    "does not know the option 'inn'. Did you mean in?",
  );
  expect(() => expect(model.element('q.Sub')).not.toOverride('p.Base#local')).toThrow(
    'must be a method or constructor',
  );
  expect(() => expect(sub('local')).not.toOverride(broken.element('p.Orphan#run'))).toThrow(
    'another compilation',
  );
  expect(() => expect(broken.element('p.Orphan#run')).not.toOverride('Runnable#run')).toThrow(
    'Missing, a supertype of p.Orphan',
  );
});
