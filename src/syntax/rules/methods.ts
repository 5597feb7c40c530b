import type { Context } from '../grammar/context.js';
import { child, closest, part } from '../grammar/cst.js';
import { afterLast, here, missing } from '../grammar/failures.js';
import type { Rules } from '../grammar/rule.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { enclosingType } from './classes.js';
import { hasModifier } from './modifiers.js';
import { PARAMETER_LIST } from './parameters.js';

const BODY = "'{' or ';'";

/** Methods and constructors (JLS 8.4, 8.8). */
export const METHODS: Rules = {
  result: {
    after({ first, last }, { stream }) {
      if (first.text === 'void' && first !== last) missing('a name', stream, stream.positionOf(first) + 1);
    },
    expected: here('a type'),
  },
  methodDeclarator: {
    decisions: PARAMETER_LIST,
    before(stream, i, context) {
      if (context.level.allows('privateInterfaceMethods')) return;
      const isPrivate = hasModifier(closest(context.node, 'methodDeclaration'), 'private');
      if (isPrivate && enclosingType(context).keyword === 'interface')
        context.require('privateInterfaceMethods', stream.token(i + 1).start);
    },
    after(node, { stream }) {
      const dims = child(node, 'dims');
      if (dims && part(closest(node, 'methodHeader'), 'result').first.text === 'void')
        missing(BODY, stream, stream.positionOf(dims.first));
    },
    expectedFor: { '(': here("'('"), ')': afterLast("',' or ')'") },
  },
  exceptionType: {
    after(node, { stream }) {
      const typeArguments = child(part(node, 'classType'), 'typeArguments');
      if (typeArguments) missing(BODY, stream, stream.positionOf(typeArguments.first));
    },
  },
  // The element of an annotation type is read as a method.
  methodBody: { amendment: 'defaultValue? original', expected: afterLast(BODY) },
  defaultValue: {
    after(_node, { stream }, next) {
      if (stream.text(next) !== ';') missing("';'", stream, next);
    },
  },

  constructorDeclaration: { before: checkConstructorName },
  compactConstructorDeclaration: { before: checkConstructorName },
  constructorDeclarator: { decisions: PARAMETER_LIST, expectedFor: { ')': afterLast("',' or ')'") } },
  constructorBody: { amendment: "block | ';'", expected: afterLast(BODY) },
};

/** Whether the member at `i` has parameters and no result type. */
export function isConstructor(stream: TokenStream, i: number): boolean {
  return stream.isNameBefore('(', stream.afterMemberPrefix(i));
}

/** Whether the member at `i`, which is no type or constructor, is a method rather than a field. */
export function isMethod(stream: TokenStream, i: number): boolean {
  const type = stream.afterModifiers(i);
  const text = stream.text(type);
  return text === '<' || text === 'void' || stream.text(stream.afterType(type) + 1) === '(';
}

function checkConstructorName(stream: TokenStream, i: number, context: Context): void {
  const at = stream.afterMemberPrefix(i);
  const { keyword, name } = enclosingType(context);
  const { text, start } = stream.token(at);
  if (keyword === 'interface') missing('the name of a method after its result type', stream, at + 1);
  if (text === name) return;
  const hint = name ? `; a constructor would be named ${name}` : '';
  context.report('invalid.meth.decl.ret.type.req', `the method ${text} lacks a result type${hint}`, start);
}
