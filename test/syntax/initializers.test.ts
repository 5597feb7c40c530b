import { compile, elementTree, java } from 'expect-java';
import { expect, test } from 'vitest';

const WIRE = java`
  enum Wire {
    RED("r", 0xFF) { int shade() { return 1; } }, NONE;
    static final long ONE = 1, MASK = 1 << 4;
    static final java.util.List<String> NAMES = java.util.List.of( "a",/* b */"c" );
    int[] sizes = {1, 2,}, unset;
    Runnable task = () -> { shade(); };
    Wire(Object... all) {}
    int shade() { return 0; }
  }
`;

test.each([{}, { bodies: 'skip' }])(
  'a tree shows initializers when asked to, with the options %j',
  (options) => {
    const wire = compile(WIRE, options).element('Wire');
    expect(
      elementTree(wire, { initializers: true })
        .split('\n')
        .map((line) => line.trim()),
    ).toEqual(
      expect.arrayContaining([
        'RED("r", 0xFF),',
        'NONE;',
        'static final long ONE = 1L;',
        'static final long MASK = 1 << 4; // 16L',
        'static final java.util.List<java.lang.String> NAMES = java.util.List.of("a", "c");',
        'int[] sizes = {1, 2};',
        'int[] unset;',
        'java.lang.Runnable task = () -> {',
        'shade();',
      ]),
    );
    expect(elementTree(wire)).not.toMatch(/0xFF|<<|List\.of|->/);
  },
);

test('a field from a class file has only its constant value', () => {
  const field = compile('class A {}').element('Integer#SIZE');
  expect(elementTree(field, { initializers: true })).toBe(elementTree(field));
});

test('initializers that were skipped and do not parse are not left out in silence', () => {
  const type = compile('class A { int x = f(not java); }', { bodies: 'skip' }).element('A');
  expect(() => elementTree(type, { initializers: true })).toThrow(
    'The initializers of A.java cannot be shown',
  );
});
