import { compile, CompileError, java } from 'expect-java';
import { compileWithJavac, evaluate, JavacError, JavaException, precompile } from 'expect-java/javac';
import { describe, expect, test } from 'vitest';
import { jdk25 } from '../support/machine.js';
import { needsJdk, needsJdk25 } from '../support/needs.js';
import { running } from './support.js';

needsJdk();

const zoo = compile(java`
  package zoo;
  import java.time.Duration;
  class Pen {
    static int count;
    enum Size { SMALL { public String toString() { return "s"; } } }
    record Gate(long width, java.util.List<Size> sizes) {}
    static void fail() { throw new IllegalStateException("locked", new java.io.IOException()); }
  }
`);
const rejectionOf = (snippet, options?) =>
  evaluate(zoo, snippet, options).then(
    () => expect.unreachable(),
    (error) => error,
  );

test.each([
  [
    'new Object[] {1, (short) 2, (byte) -3, 1L << 62, 0.1f, -0.0, 0 / 0.0, -1 / 0f}',
    [1, 2, -3, 1n << 62n, Math.fround(0.1), -0, NaN, -Infinity],
  ],
  [
    'Arrays.asList(true, \'c\', "é😀\\ud800\\0", null, new int[][] {{1}}, Set.of())',
    [true, 'c', 'é😀\ud800\0', null, [[1]], []],
  ],
  ['new Pen.Gate(2, List.of(Pen.Size.SMALL))', { width: 2n, sizes: ['SMALL'] }],
  ['Map.of(1, Duration.ofSeconds(1))', new Map([[1, 'PT1S']])],
  ['var shared = List.of(1); return List.of(shared, shared);', [[1], [1]]],
  ['import java.math.*;\nimport static java.lang.Math.abs;\nBigInteger.valueOf(abs(-7)) // text', '7'],
  [
    'import java.sql.Time; import javax.xml.datatype.Duration; Duration.class',
    'class javax.xml.datatype.Duration',
  ],
  ['1 + 1;', 2],
  ['return new int[] {1}', [1]],
  ['switch (1) { case 1 -> "one"; default -> "more"; }', 'one'],
  ['switch (1) { case 1: return "one"; }', 'one'],
  ['record P(int x) {} return new P(1);', { x: 1 }],
  ['for (int i = 0; ; i++) if (i == 3) return i;', 3],
  ['System.out.println("printed")', undefined],
  ['int unused = 1;', undefined],
])('%s', async (snippet, value) => {
  expect(await evaluate(zoo, snippet)).toStrictEqual(value);
});

test('static state is fresh for each call, also among concurrent ones', async () => {
  expect(await Promise.all([1, 2, 3].map(() => evaluate(zoo, '++Pen.count')))).toEqual([1, 1, 1]);
});

test('runs what a processor in Java generated, with its resources and the class path', async () => {
  const result = await running(
    `filer.createSourceFile("p.G").openWriter().append("package p; public class G extends l.L {}").close();
     filer.createResource(CLASS_OUTPUT, "", "META-INF/services/l.L").openWriter().append("p.G").close();`,
    {
      classpath: await precompile('package l; public class L { public int legs = 4; }'),
      resources: { 'given.txt': 'ab' },
    },
  );
  const snippet =
    'List.of(ServiceLoader.load(l.L.class).iterator().next().legs, A.class.getResourceAsStream("/given.txt").available())';
  expect(await evaluate(result, snippet)).toEqual([4, 2]);
});

test('runs what a processor in TypeScript generated', async () => {
  const generator = {
    getSupportedAnnotationTypes: () => ['*'],
    process() {},
    init(env) {
      const writer = env.getFiler().createSourceFile('G').openWriter();
      writer.write('class G { static int twice(int n) { return 2 * n; } }');
      writer.close();
    },
  };
  const result = compile('class A extends G {}', { processors: [generator], release: 8 });
  expect(await evaluate(result, 'var n = A.twice(21); return n;')).toBe(42);
});

test('runs the classes of a module', async () => {
  const classpath = await precompile(['module lib { exports l; }', 'package l; public class L {}']);
  const result = await compileWithJavac(
    ['module app { requires lib; }', 'package p; class A extends l.L {}'],
    { classpath },
  );
  expect(await evaluate(result, 'new A() instanceof l.L')).toBe(true);
});

test('an exception has its class, message, cause and stack', async () => {
  const error = await rejectionOf('System.out.print("so far");\nPen.fail();');
  expect(error).toBeInstanceOf(JavaException);
  expect(error).toMatchObject({
    className: 'java.lang.IllegalStateException',
    message: 'locked',
    output: 'so far',
    cause: { className: 'java.io.IOException', message: '' },
  });
  expect(error.stack).toMatch(
    /at zoo\.Pen\.fail\(Pen\.java:7\)\n\tat zoo\.\$Snippet\.\$run\(\$Snippet\.java:2\)/,
  );
  expect(error.javaStack).not.toContain('expectjava');
  expect(await rejectionOf('assert false : "on";')).toMatchObject({ className: 'java.lang.AssertionError' });
});

test.each([
  ['Pen.cuont', 'cant.resolve.location', 1, 4],
  ['import java.io.*; int a = 1;\n  return a + b;', 'cant.resolve.location', 2, 14],
  ['import no.Such; 1', 'doesnt.exist', 1, 10],
  ['1 +', 'illegal.start.of.expr', 1, 4],
  ['int a = "";', 'prob.found.req', 1, 9],
])('an error points into the snippet: %j', async (snippet, code, line, column) => {
  const error = await rejectionOf(snippet);
  expect(error).toBeInstanceOf(CompileError);
  expect(error.diagnostics).toMatchObject([{ code: `compiler.err.${code}`, file: 'snippet', line, column }]);
  expect(error.message).not.toContain('$Snippet');
});

test.each([
  ['System.exit(3)', /evaluated Java called System\.exit.*status 3/],
  ['while (true) {}', /evaluated Java timed out after 3000 ms[^]*\$Snippet/, { timeout: 3000 }],
  [
    'var list = new ArrayList<Object>(); list.add(Map.of(1, list)); return list;',
    /cyclic: a java\.util\.ArrayList/,
  ],
  ['Collections.nCopies(1 << 30, 1)', /too large/],
  ['"x".repeat(30_000_000)', /too large/],
  ['Object o = 1; for (int i = 0; i < 100_000; i++) o = List.of(o); return o;', /levels of nesting/],
  ['new long[1 << 30]', /ran out of memory/],
  ['Map.of(1, "int", 1.0, "double")', /Two keys of a Map/],
])('%s ends in a clear error, and the next call is unharmed', async (snippet, message, options?) => {
  const error = await rejectionOf(snippet, options);
  expect(error).toBeInstanceOf(JavacError);
  expect(error.message).toMatch(message);
  expect(await evaluate(zoo, '1')).toBe(1);
});

test('refuses a compilation with errors, also those that only javac finds', async () => {
  await expect(evaluate(compile('class A extends B {}', { allowErrors: true }), '1')).rejects.toThrow(
    CompileError,
  );
  await expect(evaluate(compile('class A { int x = f(); }'), '1')).rejects.toThrow(
    /A\.java:1: error: cannot find/,
  );
});

test('refuses wrong arguments', async () => {
  await expect(evaluate(Promise.resolve(zoo), '1')).rejects.toThrow(/awaited result/);
  await expect(evaluate(zoo, ' // nothing')).rejects.toThrow(/a Java expression/);
  await expect(evaluate(zoo, '1', { timout: 1 })).rejects.toThrow(/Did you mean .?timeout/);
});

describe('a later release', () => {
  needsJdk25();

  test('runs on the JDK of the compilation or of the option, and says so if that is too old', async () => {
    const source = 'class A { static int last = java.util.List.of(1, 2).getLast(); }';
    expect(await evaluate(await compileWithJavac(source, { jdk: jdk25 }), 'A.last')).toBe(2);
    const model = compile(source, { release: 21 });
    expect(await evaluate(model, 'A.last', { jdk: jdk25 })).toBe(2);
    await expect(evaluate(model, 'A.last')).rejects.toThrow(/Release 21 needs JDK 21 or newer/);
  });
});
