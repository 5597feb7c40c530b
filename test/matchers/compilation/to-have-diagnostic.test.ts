import { compile, java, type Element } from 'expect-java';
import { compileWithJavac } from 'expect-java/javac';
import { describe, expect, test } from 'vitest';
import { once, writeSource } from '../../processing/support.js';
import { jdk17 } from '../../support/machine.js';
import { needsJdk } from '../../support/needs.js';
import { failureOf } from '../support.js';

const SOURCE = java`
  package p;
  class A {
    @Deprecated int size;
    @Deprecated int count;
    record R(int x) {}
  }
`;
let size: Element;
const failed = compile([SOURCE, 'package q; class B {}', 'package r; class B {}'], {
  processors: [
    once((env, round) => {
      const messager = env.getMessager();
      const fields = round.getElementsAnnotatedWith('java.lang.Deprecated');
      [size] = fields;
      for (const field of fields) messager.printError(`${field} must be final`, field);
      messager.printMessage(
        'MANDATORY_WARNING',
        'odd',
        env.getElementUtils().getTypeElement('p.A.R').getRecordComponents()[0],
      );
      messager.printNote('done');
    }),
  ],
});

test.each([
  undefined,
  'must be final',
  /^size/g,
  expect.stringContaining('count'),
  { code: 'compiler.err.proc.messager', count: 2 },
  { code: 'proc.messager' },
  { code: /proc/ },
  {
    message: 'size',
    file: 'p/A.java',
    line: 3,
    column: 19,
    lineContaining: 'int size',
    on: 'p.A#size',
    count: 1,
  },
  { file: 'A.java', on: size },
  { message: 'other', count: 0 },
])('finds %o', (query) => {
  expect(failed).toHaveError(query);
  expect(failed).toHaveError(query);
});

test.each([
  'Must be final',
  'odd',
  { message: 'size', line: 4 },
  { message: 'size', on: 'p.A#count' },
  { on: 'p.A' },
  { code: 'compiler.err.cant.resolve' },
  { file: 'q/B.java' },
  { column: 1 },
  { lineContaining: 'class A' },
  { count: 1 },
])('does not find %o', (query) => {
  expect(failed).not.toHaveError(query);
});

test('warnings and notes', () => {
  expect(failed).toHaveWarning({ message: 'odd', on: 'p.A.R#x' });
  expect(failed).toHaveWarning({ on: 'p.A.R#x()' });
  expect(failed).toHaveNote('done');
  expect(failed).not.toHaveNote({ lineContaining: 'A' });
  expect(compile('class A {}')).not.toHaveWarning();
});

test("the compiler's own errors have a file and an element", () => {
  expect(compile('class A { Gone g; }')).toHaveError({ on: 'A#g', code: 'cant.resolve.location' });
  expect(compile('package p; class A {')).toHaveError({ file: 'p/A.java' });
});

describe('on javac', () => {
  needsJdk();

  test('on and lineContaining work too', async () => {
    const compilation = await compileWithJavac('class A {\n int m() { return ""; }\n int n; }', {
      jdk: jdk17,
    });
    expect(compilation).toHaveError({ on: 'A#m', lineContaining: 'return', file: 'A.java' });
    expect(compilation).not.toHaveError({ on: 'A#n' });
  });
});

test('a failure lists the nearest diagnostics and what each lacks', () => {
  expect(failureOf(() => expect(failed).toHaveError({ message: 'count must', line: 3 })))
    .toMatchInlineSnapshot(`
      "expect(received).toHaveError(expected)

      Expected an error with a message containing "count must", line 3

      None matches. The compilation has 4 diagnostics, nearest first:

      p/A.java:4: error: count must be final
      > 4 |   @Deprecated int count;
          |                   ^
      But its line is 4.

      p/A.java:3: error: size must be final
      > 3 |   @Deprecated int size;
          |                   ^
      But its message differs.

      note: done
      But it is of the kind NOTE, and its message differs, and it has no line.

      warning: odd
      But it is of the kind MANDATORY_WARNING, and its message differs, and it has no line."
    `);
  expect(failureOf(() => expect(failed).not.toHaveError('size'))).toMatchInlineSnapshot(`
    "expect(received).not.toHaveError(expected)

    Expected no error with a message containing "size"

    Found 1 error:

    p/A.java:3: error: size must be final
    > 3 |   @Deprecated int size;
        |                   ^"
  `);
  expect(failureOf(() => expect(failed).toHaveNote({ count: 2 }))).toMatchInlineSnapshot(`
    "expect(received).toHaveNote(expected)

    Expected exactly 2 notes

    Found 1 note:

    note: done"
  `);
  expect(failureOf(() => expect(compile('class A {}')).toHaveError())).toContain('has no diagnostics');
});

test.each([
  ['', 'not empty'],
  [{}, 'a substring, a RegExp'],
  [3, 'a substring, a RegExp'],
  [{ mesage: 'x' }, 'Did you mean message?'],
  [{ message: undefined }, 'not empty'],
  [{ line: '3' }, 'whole number'],
  [{ line: 0 }, 'whole number from 1'],
  [{ count: -1 }, 'whole number from 0'],
  [{ on: 'p.A#siez' }, 'size'],
  [{ on: compile('class A {}').element('A') }, 'another compilation'],
  [{ file: 'C.java' }, 'is not in the compilation'],
  [{ file: 'B.java' }, 'is ambiguous'],
  [
    { lineContaining: 'int szie' },
    /no line of the sources contains "int szie". The nearest is at p.A.java:3/,
  ],
  [{ lineContaining: 'int szie', count: 0 }, 'no line of the sources contains'],
  [{ lineContaining: 'int size', file: 'q/B.java' }, 'no line of q/B.java contains'],
  [{ lineContaining: 'class A {\n' }, 'no line of the sources contains'],
  [{ line: 40 }, 'no line of the sources has the number 40'],
  [{ line: 2, file: 'q/B.java' }, 'no line of q/B.java has the number 2'],
  [{ column: 80 }, 'reaches column 80'],
  [{ code: 'cant.reslove' }, 'Did you mean compiler.err.cant.resolve?'],
  [{ code: 'compiler.err.proc' }, 'no error of javac has the code'],
  [{ code: 'has.been.deprecated' }, 'Did you mean compiler.warn.has.been.deprecated?'],
  [{ code: /reslove/ }, 'no error of javac has the code /reslove/'],
])('%o cannot pass by accident', (query, message) => {
  expect(() => expect(failed).toHaveError(query as never)).toThrow(message);
  expect(() => expect(failed).not.toHaveError(query as never)).toThrow(message);
});

test('a line of a generated source, or of one that does not parse, is a place', () => {
  const processors = [once((env) => writeSource(env, 'B', 'class B {\n  int made;\n}'))];
  expect(compile('class A {}', { processors })).not.toHaveError({ lineContaining: 'int made', line: 2 });
  expect(compile('class A {\n int a;\n int }')).not.toHaveError({ lineContaining: 'int a' });
});

test('what processors did not report says nothing if a slip kept them from running', () => {
  const stopped = compile('class A { int }', { processors: [once(() => {})] });
  expect(stopped).toHaveError({ code: 'syntax' });
  expect(() => expect(stopped).not.toHaveWarning()).toThrow('No processor ran');
  expect(() => expect(stopped).not.toHaveError('must be final')).toThrow('No processor ran');
  expect(() => expect(stopped).toHaveNote({ count: 0 })).toThrow('No processor ran');
  expect(() => expect(stopped).toHaveError('must be final')).toThrow('None matches');
});

test('a failure says how to see the fault of a body', () => {
  const unchecked = compile('class A { int m() { return ""; } }');
  expect(() => expect(unchecked).toHaveError({ code: 'prob.found.req' })).toThrow("{ bodies: 'check' }");
});
