import { compile } from 'expect-java';
import { expect, test } from 'vitest';
import { once } from '../../processing/support.js';
import { failureOf } from '../support.js';

const reporting = (kind: 'NOTE' | 'WARNING' | 'MANDATORY_WARNING') =>
  compile('class A {}', { processors: [once((env) => env.getMessager().printMessage(kind, 'hm'))] });

test('only errors count, unless warnings are ruled out', () => {
  expect(reporting('WARNING')).toCompile();
  expect(reporting('NOTE')).toCompile({ warnings: false });
  expect(reporting('WARNING')).not.toCompile({ warnings: false });
  expect(reporting('MANDATORY_WARNING')).not.toCompile({ warnings: false });
  expect(compile('class A extends Gone {}', { allowErrors: true })).not.toCompile();
});

test('a failure shows the diagnostics', () => {
  expect(failureOf(() => expect(compile('class A extends Gone {}')).toCompile())).toMatchInlineSnapshot(`
    "expect(received).toCompile()

    The compilation has 1 error and no warnings.

    A.java:1: error: Cannot find the class Gone.
    > 1 | class A extends Gone {}
        |                 ^"
  `);
  expect(failureOf(() => expect(reporting('WARNING')).not.toCompile())).toMatchInlineSnapshot(`
    "expect(received).not.toCompile()

    The compilation has no errors and 1 warning.

    warning: hm"
  `);
});

test('nothing passes by accident', () => {
  expect(failureOf(() => expect('class A {').not.toCompile())).toContain(
    'Pass the source to compile() first',
  );
  expect(() => expect(reporting('NOTE')).not.toCompile({ warning: false } as never)).toThrow(
    'Did you mean warnings?',
  );
  expect(() => expect(reporting('NOTE')).toCompile({ warnings: 0 } as never)).toThrow('true or false');
});

test.for([[[]], [{}], [new Map()], [''], [{ 'A.java': '\n' }]])(
  '%o is no Java that could compile',
  ([sources]) => {
    expect(() => expect(compile(sources)).toCompile()).toThrow('says nothing of this compilation');
    expect(() => expect(compile(sources)).not.toCompile()).toThrow('says nothing of this compilation');
  },
);

test('an empty file beside others is valid Java', () => {
  expect(compile(['', 'class A {}'])).toCompile();
});
