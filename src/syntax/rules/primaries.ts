import { isTypeOnly } from '../build/primaries.js';
import type { Context } from '../grammar/context.js';
import { child, children, type Cst, part } from '../grammar/cst.js';
import { afterLast, missing, NAME } from '../grammar/failures.js';
import { skippable, until } from '../grammar/lookahead.js';
import type { Rules } from '../grammar/rule.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { refuse } from '../problems.js';
import { isCast } from './casts.js';
import { isPrimitive } from './types.js';

const OPERATOR = "an operator or ';'";

/** Names in expressions, calls, selections, indexes and method references (JLS 15.8, 15.10.3 to 15.13). */
export const PRIMARIES: Rules = {
  primary: { after: checkPrimary },
  primaryPrefix: {
    decisions: { castExpression: isCast, unannPrimitiveTypeWithOptionalDimsSuffix: isPrimitive },
  },
  primarySuffix: {
    // `outer.super()` is a call like any other.
    amendment: `'.' ('this' | unqualifiedClassInstanceCreationExpression | typeArguments? (Identifier | 'super') | templateArgument)
      | methodInvocationSuffix | classLiteralSuffix | arrayAccessSuffix | methodReferenceSuffix`,
    decisions: {
      classLiteralSuffix: (stream, i) => stream.text(i + 1) === (stream.text(i) === '[' ? ']' : 'class'),
    },
    after: checkGenericCall,
    expected: NAME,
  },
  fqnOrRefTypePartRest: { after: checkGenericCall },
  fqnOrRefTypePartCommon: {
    // As written, it looks at the input outside a gate, which a recording would miss.
    amendment: "(Identifier | 'super') typeArguments?",
    decisions: { 'typeArguments?': isGenericMethodReference },
    expected: NAME,
  },
  methodInvocationSuffix: {
    decisions: { 'argumentList?': skippable(until(')')) },
    before(stream, i) {
      if (!stream.isName(i - 1) && !/^(this|super)$/.test(stream.text(i - 1))) missing(OPERATOR, stream, i);
    },
    expectedFor: { ')': afterLast("',' or ')'") },
  },
  methodReferenceSuffix: { expected: NAME },
};

/** Whether a `<` at `i` opens the type arguments in `List<String>::new`, rather than comparing. */
function isGenericMethodReference(stream: TokenStream, i: number): boolean {
  return stream.text(i) === '<' && stream.text(stream.afterType(i - 1)) === '::';
}

/** Type arguments after a dot are those of a method. */
function checkGenericCall(node: Cst, { stream }: Context, next: number): void {
  if (stream.text(next) !== '(' && child(node, 'typeArguments'))
    refuse('syntax', "expected '(' after the name of a generic method", stream.token(next).start);
}

/** The grammar lets any suffix follow any primary. */
function checkPrimary(primary: Cst, context: Context, next: number): void {
  const prefix = part(primary, 'primaryPrefix');
  const { first, last } = prefix;
  const isType = isTypeOnly(prefix);
  const suffixes = children(primary, 'primarySuffix');
  if (suffixes.length === 0 && !isType && last.text !== 'super') return;
  const { stream, level, report, warn } = context;
  const isDotted = !!child(prefix, 'fqnOrRefType');
  const [firstSuffix] = suffixes;
  const following = firstSuffix?.first ?? stream.token(next);

  if (first.text === 'void' && following.text !== '.')
    refuse('syntax', "expected an expression, but found 'void'", first.start);
  const isLiteral = firstSuffix?.last.text === 'class';
  const isAnnotated = isDotted && last.text !== ']' ? isType : first.text === '@';
  if (isAnnotated && following.text !== '::')
    refuse(
      isLiteral ? 'no.annotations.on.dot.class' : 'syntax',
      'an expression cannot be annotated',
      first.start,
    );
  if (isType && following.text !== '::' && !isLiteral) {
    const key = /^\.?$/.test(following.text) ? 'syntax' : 'dot.class.expected';
    refuse(key, "expected '.class' after a type", following.start);
  }
  if (last.text === 'super' && !/^(\(|\.|::)$/.test(following.text))
    missing("'.'", stream, stream.positionOf(last) + 1);
  if (first === last && first.text === 'yield' && following.text === '(') {
    const tell = level.allows('switchExpressions') ? report : warn;
    tell('invalid.yield', "a call of a method named 'yield' must be qualified", first.start);
  }
  if (first.text === 'switch') missing(OPERATOR, stream, stream.positionOf(last) + 1);

  const isName = isDotted && !isType;
  let isCallable = isName || first.text === 'this';
  suffixes.forEach(({ first: opening, last: closing, tokens }, i) => {
    if (opening.text === '(' && !isCallable) missing(OPERATOR, stream, stream.positionOf(opening));
    if (closing.text === 'class' && !(i === 0 && (isName || isType)))
      missing('a name', stream, stream.positionOf(closing));
    if (closing.text === 'super' && suffixes[i + 1]?.first.text !== '(')
      missing("'('", stream, stream.positionOf(closing) + 1);
    if (closing.text === 'this' && !(i === 0 && isName))
      refuse('this.as.identifier', "'this' can be qualified only by the name of a class", closing.start);
    const isDotAndWord = tokens.length === 2;
    isCallable = isDotAndWord && closing.text !== 'this';
  });
}
