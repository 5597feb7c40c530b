import { isIn, parentOf } from '../grammar/cst.js';
import { afterLast, here, missing } from '../grammar/failures.js';
import { is, skippable, until } from '../grammar/lookahead.js';
import { OTHERWISE, type Rules } from '../grammar/rule.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { problem, refuse } from '../problems.js';
import { isPrimitive } from './types.js';

/** New objects and arrays (JLS 15.9, 15.10.1, 10.6). */
export const CREATIONS: Rules = {
  newExpression: {
    decisions: {
      arrayCreationExpression: (stream, i) =>
        isPrimitive(stream, i + 1) ||
        stream.text(stream.afterAnnotations(stream.afterElementType(i + 1))) === '[',
    },
    before: checkNoGenericArray,
  },

  unqualifiedClassInstanceCreationExpression: {
    decisions: { 'argumentList?': skippable(until(')')) },
    expectedFor: { '(': here("'(' or '['") },
  },
  classOrInterfaceTypeToInstantiate: {
    // `new Outer<T>.Inner()`
    amendment: "original ('.' classOrInterfaceTypeToInstantiate)?",
    before(stream, i, { node }) {
      const name = stream.afterAnnotations(i);
      const after = stream.text(name + 1) === '<' ? stream.afterAngles(name + 1) : name + 1;
      const hasOuterObject = isIn(parentOf(node), 'primarySuffix');
      const isDiamond = stream.text(after - 2) === '<';
      if (stream.text(after) === '.' && (hasOuterObject || isDiamond)) missing("'('", stream, after);
    },
    isNesting: true,
  },
  typeArgumentsOrDiamond: { decisions: { diamond: is('>', 1) } },

  arrayCreationExpression: {
    decisions: {
      primitiveType: isPrimitive,
      classOrInterfaceType: OTHERWISE,
      arrayCreationWithInitializerSuffix: (stream, i) => stream.isDimension(i),
      arrayCreationExpressionWithoutInitializerSuffix: OTHERWISE,
    },
  },
  arrayCreationExpressionWithoutInitializerSuffix: {
    after(_node, { stream }, next) {
      if (stream.text(next) === '[') missing("']'", stream, next + 1);
      if (stream.text(next) !== '{') return;
      const message = 'a new array cannot have both a length and an initializer';
      refuse('illegal.array.creation.both.dimension.and.initialization', message, stream.token(next).start);
    },
  },
  dimExprs: {
    decisions: {
      'dimExpr*': (stream, i) => stream.text(stream.afterAnnotations(i)) === '[' && !stream.isDimension(i),
    },
  },
  arrayInitializer: {
    decisions: { 'variableInitializerList?': skippable(until('} ,')) },
    expectedFor: { '}': afterLast("',' or '}'") },
    explain(stream, i, _node, token) {
      const message = 'a new array needs a length or an initializer';
      return token === '{' ? problem('array.dimension.missing', message, stream.token(i).start) : undefined;
    },
    isNesting: true,
  },
};

function checkNoGenericArray(stream: TokenStream, i: number): void {
  const hasArguments = stream.text(i + 1) === '<';
  const after = stream.afterElementType(hasArguments ? stream.afterAngles(i + 1) : i + 1);
  if (stream.text(after) !== '[') return;
  if (hasArguments) {
    const { start } = stream.token(i + 2);
    refuse('cannot.create.array.with.type.arguments', 'a new array takes no type arguments', start);
  }
  if (stream.text(after - 2) === '<' && stream.text(after - 1) === '>')
    refuse('cannot.create.array.with.diamond', "a new array cannot have '<>'", stream.token(after - 2).start);
}
