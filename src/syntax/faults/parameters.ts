import type { Context } from '../grammar/context.js';
import { child, children, type Cst, unwrap } from '../grammar/cst.js';
import { findOutsideBrackets } from '../grammar/shapes.js';
import { words } from '../lexer/token.js';
import { refuse } from '../problems.js';
import { checkModifier } from './declarations.js';
import type { Checks } from './checks.js';

const PARAMETER_END = words(', )');

function checkVarArgs(node: Cst, { stream, report }: Context, next: number): void {
  if (stream.text(next) === '[') {
    const message = 'a variable-arity parameter cannot have brackets after its name';
    refuse('varargs.and.old.array.syntax', message, stream.token(next).start);
  }
  if (stream.text(next) === ',') {
    report('varargs.must.be.last', "only the last parameter may have '...'", node.last.start);
  }
}

function checkOnlyFinal({ children: parts }: Cst, { report }: Context): void {
  const wrong = parts.find(
    ({ rule, tokens }) => rule === 'variableModifier' && tokens[0] && tokens[0].text !== 'final',
  );
  if (!wrong) return;
  const type = parts.find(({ rule }) => rule !== 'variableModifier')!;
  report('mod.not.allowed.here', `this variable cannot be '${wrong.first.text}'`, type.first.start);
}

/** Faults of formal parameters, record components and the parameters of lambdas. */
export const PARAMETER_CHECKS: Checks = {
  before: {
    variableArityParameter(stream, i) {
      const { text, start } = stream.token(
        stream.afterAnnotations(stream.afterType(stream.afterModifiers(i))) + 1,
      );
      if (text === 'this') refuse('varargs.and.receiver', "a receiver parameter cannot have '...'", start);
    },
    receiverParameter(stream, i) {
      const end = findOutsideBrackets(stream, i, PARAMETER_END);
      const name = stream.afterType(stream.afterModifiers(i));
      if (stream.text(name) === 'this' || stream.text(end - 1) === 'this') return;
      refuse(
        'wrong.receiver',
        "the name of a receiver parameter must end in 'this'",
        stream.token(end).start,
      );
    },
    lambdaParameterList(stream, first, { level }) {
      const styles = new Set<string>();
      for (let i = first, end = first; stream.text(end) !== ')' && stream.has(end); i = end + 1) {
        end = findOutsideBrackets(stream, i, PARAMETER_END);
        const type = stream.afterModifiers(i);
        if (end === i + 1 && stream.isName(i)) styles.add('implicit');
        else if (stream.isName(stream.afterType(type)))
          styles.add(
            stream.text(type) === 'var' && level.allows('localVariableInference') ? 'var' : 'explicit',
          );
      }
      if (styles.size < 2) return;
      const message = "a lambda's parameters must all have types, all have 'var', or all have neither";
      refuse('invalid.lambda.parameter.declaration', message, stream.token(first - 1).start);
    },
  },
  after: {
    variableModifier: checkModifier,
    variableArityParameter: checkVarArgs,
    receiverParameter(_node, { stream }, next) {
      if (stream.text(next) !== '[') return;
      refuse('array.and.receiver', 'a receiver parameter cannot have brackets', stream.token(next).start);
    },
    typePattern: checkOnlyFinal,
    regularLambdaParameter: checkOnlyFinal,
    catchFormalParameter: checkOnlyFinal,
    formalParameter(outer, context) {
      const { open, report } = context;
      const node = unwrap(outer);
      if (open.at(-1)!.rule !== 'recordComponent') return checkOnlyFinal(node, context);
      if (children(node, 'variableModifier').some(({ tokens }) => tokens.length > 0)) {
        report(
          'record.cant.declare.field.modifiers',
          'a record component cannot have modifiers',
          node.first.start,
        );
      }
      const dims = child(child(node, 'variableDeclaratorId'), 'dims');
      const message = 'the brackets of a record component belong before its name';
      if (dims) report('record.component.and.old.array.syntax', message, dims.first.start);
    },
  },
};
