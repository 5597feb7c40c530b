import { expect, it } from 'vitest';
import { programOf } from '../../src/binder/program.js';
import { compile } from '../../src/index.js';

/** A chain of constants, at whose far end the members of a record are declared and their faults are found. */
function chain(length: number): string[] {
  const links = Array.from({ length }, (_, i) => `static final int C${i} = A.C${i + 1};`).join(' ');
  return [
    `@interface N { int value(); }
    @N(A.C0) class A { static final int C${length} = R.X; ${links} }`,
    `record R<T extends Gone>(@N(Y) T a, Lost b) { static final int X = 1; R(T a, Lost b) { this.a = a; this.b = b; } }`,
  ];
}

function outcome(length: number) {
  const model = compile(chain(length), { allowErrors: true });
  const [, unit] = programOf(model.element('A')).units();
  return {
    errors: model.diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`),
    declared: unit!.nodes().length,
    members: model.element('R').getEnclosedElements().map(String),
  };
}

it('a lazy value that is started again on a fresh stack leaves nothing twice', () => {
  const direct = outcome(1);
  expect(direct.errors).toHaveLength(4);
  // The stack is renewed every 60 values, so some length puts that at each step of the record's declaration.
  for (let length = 45; length < 65; length++) expect(outcome(length), `${length} links`).toEqual(direct);
});
