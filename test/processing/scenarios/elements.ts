import { acting, PLAIN, type Scenarios, type Step } from './scenario.js';

const ANNOTATIONS = {
  'p/X.java': `package p;
import java.lang.annotation.*;
@interface X { String value() default ""; int[] ints() default {}; Y y() default @Y; Y[] ys() default {}; }
@interface Y { int n() default 0; }
@Inherited @interface Heir {}
@Repeatable(Rs.class) @interface R { int value() default 0; }
@interface Rs { R[] value(); }
@Target(ElementType.TYPE_USE) @interface Use {}
@Target(ElementType.TYPE_PARAMETER) @interface Tp {}
@Target(ElementType.METHOD) @interface OnMethod {}`,
};
const withA = (text: string) => ({ 'p/A.java': `package p;\n${text}`, ...ANNOTATIONS });
const annotated = (...names: string[]): Step[] => names.map((name) => [1, 'annotated', name]);
const notes = (...places: string[]): Step[] =>
  places.map((place) => [1, 'message', 'NOTE', place, ...place.split(', ')]);

const DECLARATIONS = withA(`@X
public final class A<@Tp T, U> {
  @X static class In { @X In(int i) {} }
  @X interface I {}
  @X public @interface N { int v() default 1; }
  @X enum E {
    @X ONE,
    TWO {}
  }
  @X record Rec(
    @X int x,
    @OnMethod int y) {}
  public record Compact(@X int x, java.util.List<String> y) {
    public Compact {}
  }
  @X
  private int
    f, g[];
  @X
  static <V> void
    m(final @X int a, String... rest) {}
}
class
  Bare {}`);

export const elements: Scenarios = {
  'annotated elements of every kind': acting(DECLARATIONS, ...annotated('p.X', 'p.Tp', 'p.OnMethod', 'p.Y'), [
    'last',
    'annotated',
    'p.X',
  ]),
  'the order of annotated elements': acting(
    withA(
      `@X class A<@Tp T> { @X class In { @X int a; } @Y int b; @X <@Tp U> void m(@X @Y int c) {} @Y A() {} }`,
    ),
    ...annotated('p.X', 'p.Y'),
    [1, 'any', 'p.Y', 'p.X', 'p.Tp'],
    [1, 'any'],
  ),
  'annotated packages and modules': acting(
    {
      'p/A.java': 'package p; @Deprecated class A {} class B {}',
      'p/package-info.java': '@Deprecated package p;',
      'module-info.java': '/** A module. */\n@Deprecated\nopen module m {}',
    },
    ...annotated('java.lang.Deprecated'),
    ...notes('package p', 'package p, 0', 'module m', 'module m, 0'),
  ),
  'inherited annotations': acting(
    withA(
      '@Heir class A {} class B extends A { class In extends B {} } @Heir interface I {} class C implements I {}',
    ),
    ...annotated('p.Heir'),
  ),
  'an annotation inherited from an earlier round': {
    sources: withA('@Heir class A {}'),
    processors: [
      {
        steps: [
          [1, 'source', 'p.B', 'package p; class B extends A {}'],
          [2, 'annotated', 'p.Heir'],
        ],
      },
    ],
  },
  'repeated annotations': acting(
    withA('@R(1) @R(2) class A {}\n@R class B {}\n@Rs({ @R(3) }) class C {}'),
    ...annotated('p.R', 'p.Rs'),
    [1, 'any', 'p.R', 'p.Rs'],
    ...notes(
      'p.A, 0',
      'p.A, 0, value',
      'p.A, 0, value, 1',
      'p.A, 0, value, 1, @',
      'p.A, 0, value, 1, @, value',
      'p.C, 0, value, 0, @',
    ),
  ),
  'only repeated annotations': acting(withA('@R(1) @R(2) class A {}')),
  'only an explicit container': acting(withA('@Rs({ @R }) @X(y = @Y) class A {}')),
  'type annotations': acting(
    withA('class A<@Use T> { @Use int f; java.util.List<@Use String> l; }'),
    ...annotated('p.Use'),
  ),
  'type annotations of a field only': acting(withA('class A { @Use int f; }')),
  'annotations in bodies': acting(
    withA('class A { void m() { @X int i; @X class L {} } enum E { ONE { @Y void m() {} } } }'),
    ...annotated('p.X', 'p.Y'),
  ),
  'asking for what is no annotation': acting(PLAIN, ...annotated('p.A'), [
    1,
    'any',
    'java.lang.Deprecated',
    'p.A',
  ]),
  'kinds of message': acting(
    PLAIN,
    ...['NOTE', 'OTHER', 'WARNING', 'MANDATORY_WARNING', 'ERROR'].flatMap((kind): Step[] => [
      [1, 'message', kind, 'nowhere'],
      [1, 'message', kind, 'nowhere'],
      [1, 'message', kind, 'first', 'p.A'],
      [1, 'message', kind, 'first', 'p.A'],
      [1, 'message', kind, 'second', 'p.A'],
    ]),
  ),
  'messages on one place in several rounds': acting(
    PLAIN,
    [1, 'message', 'WARNING', 'one', 'p.A'],
    [1, 'message', 'ERROR', 'two', 'p.A'],
    ['last', 'message', 'WARNING', 'three', 'p.A'],
    ['last', 'message', 'ERROR', 'four', 'p.A'],
  ),
  'odd messages': acting(PLAIN, [1, 'message', 'NOTE', "it's {0}"], [1, 'message', 'NOTE', '']),
  'places of declarations': acting(
    DECLARATIONS,
    ...notes(
      'p.A',
      'p.Bare',
      'p.A#T',
      'p.A#U',
      'p.A#f',
      'p.A#g',
      'p.A#m',
      'p.A#m#V',
      'p.A#m#a',
      'p.A#m#rest',
    ),
    ...notes(
      'p.A.In',
      'p.A.In#<init>',
      'p.A.I',
      'p.A.N',
      'p.A.N#v',
      'p.A.E',
      'p.A.E#ONE',
      'p.A.E#TWO',
      'p.A.Rec',
    ),
    ...notes('p.A, 0', 'p.A#T, 0', 'p.A#g, 0', 'p.A#m#a, 0', 'p.A.E#ONE, 0'),
  ),
  'places of implicit members': acting(
    DECLARATIONS,
    ...notes('p.A#<init>', 'p.A.E#values', 'p.A.E#valueOf', 'p.A.E#valueOf#name', 'p.A.E#<init>'),
    ...notes(
      'p.A.Rec#RECORD_COMPONENT x',
      'p.A.Rec#FIELD x',
      'p.A.Rec#METHOD x',
      'p.A.Rec#<init>',
      'p.A.Rec#<init>#x',
      'p.A.Rec#toString',
    ),
    ...notes(
      'p.A.Rec#RECORD_COMPONENT x, 0',
      'p.A.Rec#FIELD x, 0',
      'p.A.Rec#METHOD y, 0',
      'p.A.Rec#<init>#x, 0',
    ),
    ...notes('p.A.Compact#<init>', 'p.A.Compact#<init>#x', 'p.A.Compact#<init>#y'),
  ),
  'places outside the sources': acting(
    PLAIN,
    ...notes(
      'java.lang.String',
      'java.lang.String#length',
      'java.lang.Runnable, 0',
      'package p',
      'package java.lang',
      'module java.base',
    ),
  ),
  'places of values': acting(
    withA(`@X(value = "a" + "b",
   ints = { 1,
            2 },
   y = @Y(n = 3),
   ys = { @Y, @Y(n = 4) })
class A {
  @Y @X("single") int f;
  @X(ints = 5) int g;
}`),
    ...notes(
      'p.A, 0, value',
      'p.A, 0, ints',
      'p.A, 0, ints, 1',
      'p.A, 0, y',
      'p.A, 0, y, n',
      'p.A, 0, y, @',
      'p.A, 0, y, @, n',
    ),
    ...notes('p.A, 0, ys, 1', 'p.A, 0, ys, 1, @', 'p.A, 0, ys, 1, @, n', 'p.A, 0, ys, 0, @, n'),
    ...notes(
      'p.A#f, 1',
      'p.A#f, 1, value',
      'p.A#f, 1, ints',
      'p.A#f, 1, y, @',
      'p.A#g, 0, ints',
      'p.A#g, 0, ints, 0',
    ),
  ),
};
