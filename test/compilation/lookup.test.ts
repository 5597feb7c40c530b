import { compile, isSubtypeOf, java, LookupError } from 'expect-java';
import { describe, expect, test } from 'vitest';

const model = compile([
  java`
    package zoo;
    import java.util.*;
    public class Herd<T extends Number> extends ArrayList<T> {
      Map<String, T> byName;
      Herd() {}
      Herd(int size) {}
      @Override public boolean add(T animal) { return true; }
      <U> void put(U one, List<? extends U> more) {}
      void put(int[] ids, String... names) {}
      class Calf<C> {}
    }
    record Point(int x) {}
    class Twin {}
  `,
  'package farm; import java.sql.Date; class Barn { Date built; class String {} } class Twin {}',
]);

function expectRefusal(lookUp: () => unknown, message: string) {
  expect(lookUp).toThrow(LookupError);
  expect(lookUp).toThrow(message);
}

describe('type text', () => {
  test.each([
    [' int [ ] ', 'int[]'],
    ['void', 'void'],
    ['String...', 'java.lang.String[]'],
    ['? super Number', '? super java.lang.Number'],
    ['Herd', 'zoo.Herd'],
    ['Herd<Long>.Calf<?>', 'zoo.Herd<java.lang.Long>.Calf<?>'],
    ['Calf', 'zoo.Herd.Calf'],
    ['Map.Entry<String, int[]>', 'java.util.Map.Entry<java.lang.String,int[]>'],
    ['java.util.Map$Entry', 'java.util.Map.Entry'],
    ['Date', 'java.util.Date', 'Herd'],
    ['Date', 'java.sql.Date', 'Barn'],
    ['String', 'farm.Barn.String', 'Barn'],
    ['Twin', 'farm.Twin', 'Barn'],
    ['Point', 'zoo.Point', 'Barn'],
    ['Map<T, U>', 'java.util.Map<T,U>', 'Herd#put(U, List)'],
  ])('%s is %s', (text, expected, context?: string) => {
    expect(String(model.type(text, context))).toBe(expected);
  });

  test("text that is compared with something is read in that thing's file", () => {
    const built = model.element('Barn#built');
    expect(
      [built, built.asType(), model.type('java.util.Date')].map((one) => isSubtypeOf(one, 'java.sql.Date')),
    ).toEqual([true, true, false]);
    expect(isSubtypeOf(built.asType(), 'Date')).toBe(true);
    expect(isSubtypeOf(model.element('Herd#byName').asType(), 'Map<String, T>')).toBe(true);
    expectRefusal(() => isSubtypeOf(built, 'List'), 'Did you mean java.util.List');
  });

  test.each([
    ['java.util.Colection', 'Cannot find the type java.util.Colection. Did you mean java.util.Collection'],
    ['Twin', 'Twin is ambiguous. It could be:\n  zoo.Twin\n  farm.Twin'],
    ['Date', 'Date is ambiguous. It could be:\n  java.util.Date\n  java.sql.Date'],
    ['Herd<T>', "For the type variable of zoo.Herd, give that class too: type(text, 'zoo.Herd')."],
    ['Herd<int>', 'A type argument must be a reference type, and int is not.'],
    ['Herd<Long, Long>', 'zoo.Herd takes 1, not 2.'],
    ['List<', 'expected a type at column 6, but the text ends.'],
    ['Herd#byName', "expected the end of the type at column 5, but found '#'."],
  ])('%s is refused', (text, message) => expectRefusal(() => model.type(text), message));
});

describe('selectors', () => {
  test.each([
    ['CLASS zoo.Herd.Calf', ['zoo.Herd.Calf', 'Herd#Calf', 'Calf', 'zoo.Herd$Calf']],
    ['FIELD zoo.Herd#byName', ['zoo.Herd#byName', 'field Herd#byName']],
    ['FIELD java.util.AbstractList#modCount', ['Herd#modCount']],
    ['METHOD zoo.Herd#add(T)', ['Herd#add', 'Herd#add(T)', 'Herd#add(Number)', 'Herd#add( final T animal )']],
    [
      'METHOD java.util.ArrayList#add(int,E)',
      ['Herd#add(int, E)', 'Herd#add(int, T)', 'Herd#add(int, Object)'],
    ],
    ['METHOD java.util.ArrayList#size()', ['Herd#size', 'java.base/java.util.ArrayList#size']],
    ['METHOD java.util.Collection#stream()', ['Herd#stream()']],
    [
      'METHOD zoo.Herd#put(U,java.util.List<? extends U>)',
      ['Herd#put(U, List<? extends U>)', 'Herd#put(Object, java.util.List)'],
    ],
    [
      'METHOD zoo.Herd#put(int[],java.lang.String...)',
      ['Herd#put(int[], String[])', 'Herd#put(int ids[], String...names)'],
    ],
    ['CONSTRUCTOR zoo.Herd#<init>(int)', ['Herd#<init>(int)', 'Herd#Herd(int)']],
    ['PARAMETER zoo.Herd#add(T)#animal', ['Herd#add#animal', 'Herd#add(T).animal']],
    ['TYPE_PARAMETER zoo.Herd<T>', ['Herd<T>', 'Herd#T']],
    ['TYPE_PARAMETER zoo.Herd#put(U,java.util.List<? extends U>)<U>', ['Herd#put(U, List)<U>']],
    ['RECORD_COMPONENT zoo.Point#x', ['Point#x', 'component Point#x']],
    ['FIELD zoo.Point#x', ['field Point#x']],
    ['METHOD zoo.Point#x()', ['Point#x()', 'method Point#x']],
    ['PACKAGE java.sql', ['java.sql', 'package java.sql', 'java.sql/java.sql']],
    ['MODULE java.sql', ['java.sql/', 'module java.sql']],
    ['MODULE java.base', ['java.base']],
  ])('%s', (expected, selectors) => {
    expect(selectors.map((selector) => model.element(selector).toJSON())).toEqual(
      selectors.map(() => expected),
    );
  });

  test.each([
    ['zoo.Hred', 'Cannot find the class zoo.Hred. Did you mean zoo.Herd?'],
    ['Herd#bynam', 'zoo.Herd has no member bynam. Did you mean byName?'],
    ['Herd#elementData', 'zoo.Herd has no member elementData. It declares:\n  byName\n'],
    ['Herd#byName()', 'zoo.Herd has no method byName.'],
    [
      'Herd#add(String)',
      'zoo.Herd has no add(String). It has:\n  zoo.Herd#add(T)\n  java.util.ArrayList#add(int,E)',
    ],
    ['Herd#<init>', 'is ambiguous. It could be:\n  zoo.Herd#<init>()\n  zoo.Herd#<init>(int)'],
    ['Herd#add#other', 'zoo.Herd#add(T) has no parameter other. It has:\n  animal'],
    ['Herd<U>', 'zoo.Herd has no type parameter U.'],
    ['zoo.Herd.byName', 'Did you mean zoo.Herd#byName?'],
    ['Herd.put(U, java.util.List)', 'Did you mean Herd#put(U, java.util.List)?'],
    ['Herd::add', 'Did you mean Herd#add?'],
    ['zoo#x', 'zoo is not a class, and has no member x.'],
    ['java.utl', 'Cannot find the package java.utl. Did you mean java.util'],
    ['java.bse/', 'Cannot find the module java.bse. Did you mean java.base'],
    ['java.sql/java.lang.String', 'java.lang.String is not in java.sql, but in java.base.'],
    ...['', '#x', 'Herd#add(', 'field Herd'].map((selector) => [
      selector,
      `'${selector}' is not a selector. Write one like`,
    ]),
  ])('%j is refused', (selector, message) => expectRefusal(() => model.element(selector), message));
});
