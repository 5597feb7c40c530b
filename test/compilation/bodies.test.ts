import { compile, elementTree } from 'expect-java';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';

const WRONG = 'class A {\n  int h() { return "text"; }\n}';
const inMethod = (body) =>
  `import java.util.*; import java.util.function.*; class A { void m(String s) { ${body} } }`;
const messagesOf = (source, options = {}) =>
  compile(source, { bodies: 'check', ...options }).diagnostics.map(({ message }) => message);
const repeated = (count, text, separator = '') =>
  Array.from({ length: count }, (_, i) => text(i)).join(separator);

/** Writes one source in its first round. */
const generating = (name, text) => {
  let isDone = false;
  return {
    getSupportedAnnotationTypes: () => ['*'],
    init(environment) {
      this.filer = environment.getFiler();
    },
    process() {
      if (isDone) return false;
      isDone = true;
      const writer = this.filer.createSourceFile(name).openWriter();
      writer.write(text);
      writer.close();
      return false;
    },
  };
};

describe('the option bodies', () => {
  test('left out, only toCompile sees an error in a body, and says how to change that', () => {
    const compilation = compile(WRONG);
    const failure = /A\.java:2: error: A value of type String[^]*bodies: 'check'[^]*bodies: 'syntax'/;
    expect(() => expect(compilation).toCompile()).toThrow(failure);
    expect(compilation.diagnostics).toEqual([]);
    expect(compilation.element('A#h').getSimpleName()).toBe('h');
  });

  test("'check' reports it, and withholds the model", () => {
    const compilation = compile(WRONG, { bodies: 'check' });
    expect(compilation).toHaveError({ code: 'compiler.err.prob.found.req', line: 2, column: 20, on: 'A#h' });
    expect(() => compilation.element('A')).toThrow(/cannot be converted to int/);
    expect(() => expect(compilation).toCompile()).not.toThrow(/bodies: 'check'/);
  });

  test.each(['syntax', 'skip'])("'%s' leaves the meaning unchecked", (bodies) => {
    expect(compile(WRONG, { bodies })).toCompile();
  });

  test('an unknown mode is refused', () => {
    expect(() => compile(WRONG, { bodies: 'all' })).toThrow(/'skip', 'syntax' or 'check'/);
  });

  test('checking leaves no trace in the model', () => {
    const source = 'class A { Object o = new Object() {}; void m() { class Local {} record R() {} } }';
    const compilation = compile(source);
    const before = elementTree(compilation.element('A'));
    expect(compilation).toCompile();
    expect(elementTree(compilation.element('A'))).toBe(before);
    expect(compilation.elements.getTypeElement('Local')).toBeNull();
    expect(() => compilation.type('Local')).toThrow(/Local/);
  });

  test('errors of declarations and of bodies come in the order of the text, each once', () => {
    const source = 'class A {\n int a() { return ""; }\n static final int B = "";\n Gone c;\n int d = e;\n}';
    expect(compile(source, { bodies: 'check' }).diagnostics.map(({ line }) => line)).toEqual([2, 3, 4, 5]);
  });

  test('a use of what is to be removed is a warning', () => {
    const source = inMethod('new Integer(1);');
    expect(compile(source)).toCompile();
    expect(compile(source)).not.toCompile({ warnings: false });
  });
});

describe('with processors', () => {
  const user = 'class A { int m() { return B.one(); } }';

  test('a body may use a generated class', () => {
    const processors = [generating('B', 'class B { static int one() { return 1; } }')];
    expect(compile(user, { processors, bodies: 'check' })).toCompile();
  });

  test('the bodies of generated sources are checked', () => {
    const processors = () => [generating('B', 'class B { static int one() { } }')];
    expect(compile(user, { processors: processors() })).not.toCompile();
    expect(compile(user, { processors: processors(), bodies: 'check' })).toHaveError({
      code: 'compiler.err.missing.ret.stmt',
      file: 'B.java',
    });
  });
});

describe('messages', () => {
  test.each([
    ['int count = 0; cuont++;', 'Did you mean count?'],
    ['s.lenght();', 'Did you mean length?'],
    ['int n = s.length;', 'Did you mean length()?'],
    ['int n = args().length();', 'Cannot find the method args()'],
    ['Files.readString(null);', 'Did you mean java.nio.file.Files?'],
    ['new ArrayList<String>().getFirst();', 'pass { release: 21 }'],
    ['List<Number> l = new ArrayList<Integer>();', 'type arguments are invariant'],
    ['List<String> l = List.of(1);', 'No type fits E: Integer would have to be a subtype of String.'],
    ['Object o = () -> {};', 'Object is not a functional interface'],
    [
      'Function<Integer, String> f = Integer::toString;',
      'It could mean the static toString(int) or toString()',
    ],
    ['new StringBuilder().append(null);', 'none is the most specific'],
  ])('%s', (body, text) => {
    expect(messagesOf(inMethod(body))).toEqual([expect.stringContaining(text)]);
  });
});

describe('long and deep code', () => {
  const nested = (depth, open) => repeated(depth, open) + '1' + ')'.repeat(depth);
  const entries = (value) => repeated(300, (i) => `Map.entry("k${i}", ${value(i)})`, ', ');
  test.each([
    [
      '500 chained calls',
      (last) => `new StringBuilder()${repeated(500, (i) => `.append(${i})`)}.setLength(${last});`,
    ],
    [
      '300 entries',
      (last) => `Map<String, Integer> m = Map.ofEntries(${entries((i) => (i < 299 ? i : last))});`,
    ],
    [
      '300 lambdas',
      (last) =>
        `Map<String, IntUnaryOperator> m = Map.ofEntries(${entries((i) => `x -> ${i < 299 ? i : last}`)});`,
    ],
    ['2,000 concatenations', (last) => `s = ${repeated(2000, () => 's', ' + ')} + s.charAt(${last});`],
    [
      'overloaded calls 20 deep',
      (last) =>
        'class O { int f(ToIntFunction<String> f) { return 0; } int f(Function<String, Integer> f) { return 0; } ' +
        `int n = ${nested(20, (i) => `f((String a${i}) -> `).replace('-> 1', `-> ${last}`)}; }`,
    ],
  ])('%s', (_, body) => {
    expect(messagesOf(inMethod(body('1')))).toEqual([]);
    expect(messagesOf(inMethod(body('""')))).toHaveLength(1);
  });

  test('types that double without end meet a limit, which names the place', () => {
    const body = `var v0 = s;\n${repeated(40, (i) => `var v${i + 1} = Map.entry(v${i}, v${i});`)}`;
    expect(() => messagesOf(inMethod(body))).toThrow(
      expect.objectContaining({ name: 'LimitError', message: expect.stringContaining('A.java:1') }),
    );
  });
});
