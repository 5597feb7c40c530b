import type { Context } from '../grammar/context.js';
import { child, type Cst, isIn, unwrap } from '../grammar/cst.js';
import { until } from '../grammar/lookahead.js';
import { type Decisions, OTHERWISE, type Rules } from '../grammar/rule.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { words } from '../lexer/token.js';
import { refuse } from '../problems.js';
import { checkOnlyFinal, findKeyword } from './modifiers.js';

/** What ends a parameter or an argument. */
export const ITEM_END = words(', )');

/** The choices between the parentheses of a method or a constructor. */
export const PARAMETER_LIST: Decisions = {
  receiverParameter: isReceiver,
  formalParameterList: OTHERWISE,
  'formalParameterList?': until(')'),
};

/** Formal parameters and record components (JLS 8.4.1, 8.10.1). */
export const PARAMETERS: Rules = {
  formalParameter: {
    decisions: { variableArityParameter: isVarArgs, variableParaRegularParameter: OTHERWISE },
    after: (node, context) =>
      (isIn(node, 'recordComponent') ? checkComponent : checkOnlyFinal)(unwrap(node), context),
  },
  variableArityParameter: {
    before(stream, i) {
      const { text, start } = stream.token(stream.afterParameterType(i) + 1);
      if (text === 'this') refuse('varargs.and.receiver', "a receiver parameter cannot have '...'", start);
    },
    after({ last: name }, { stream, report }, next) {
      if (stream.text(next) === '[') {
        const message = 'a variable-arity parameter cannot have brackets after its name';
        refuse('varargs.and.old.array.syntax', message, stream.token(next).start);
      }
      if (stream.text(next) === ',')
        report('varargs.must.be.last', "only the last parameter may have '...'", name.start);
    },
  },
  receiverParameter: {
    amendment: "variableModifier* unannType (Identifier '.')* 'this'",
    before(stream, i) {
      const end = stream.findOutsideBrackets(i, ITEM_END);
      const name = stream.afterType(stream.afterModifiers(i));
      if (stream.text(name) === 'this' || stream.text(end - 1) === 'this') return;
      refuse(
        'wrong.receiver',
        "the name of a receiver parameter must end in 'this'",
        stream.token(end).start,
      );
    },
    after(_node, { stream }, next) {
      if (stream.text(next) !== '[') return;
      refuse('array.and.receiver', 'a receiver parameter cannot have brackets', stream.token(next).start);
    },
  },
  recordComponent: { amendment: 'formalParameter' },
};

/** Whether the parameter at `i` has an ellipsis. */
export function isVarArgs(stream: TokenStream, i: number): boolean {
  return stream.text(stream.afterParameterType(i)) === '...';
}

function isReceiver(stream: TokenStream, i: number): boolean {
  const name = stream.afterParameterType(i);
  return (
    stream.text(name) === 'this' ||
    (stream.isNameBefore('.', name) && (stream.isName(name + 2) || stream.text(name + 2) === 'this'))
  );
}

function checkComponent(node: Cst, { report }: Context): void {
  if (findKeyword(node, () => true))
    report(
      'record.cant.declare.field.modifiers',
      'a record component cannot have modifiers',
      node.first.start,
    );
  const dims = child(child(node, 'variableDeclaratorId'), 'dims');
  const message = 'the brackets of a record component belong before its name';
  if (dims) report('record.component.and.old.array.syntax', message, dims.first.start);
}
