import { isTypeOnly } from '../build/primaries.js';
import type { Context } from '../grammar/context.js';
import { type Cst, unwrap } from '../grammar/cst.js';
import { literalValue } from '../lexer/literal-values.js';
import type { Token } from '../lexer/token.js';
import { newerSyntax, quote, refuse } from '../problems.js';
import { missing, type Rules } from './rule.js';

/** The first assignment operator of a `binaryExpression`. */
export function assignmentIn({ tokens }: Cst): Token | undefined {
  return tokens.find(({ text }) => text.endsWith('=') && !/^[=!<>]=$/.test(text));
}

/** The grammar lets any suffix follow any primary. */
function checkPrimary({ children: [prefix, ...suffixes] }: Cst, context: Context, next: number): void {
  const { stream, report } = context;
  const { first, last } = prefix!;
  const isType = isTypeOnly(prefix!) && (last.text === ']' || prefix!.children[0]?.rule !== 'fqnOrRefType');
  const isName = !isType && prefix!.children[0]?.rule === 'fqnOrRefType';
  const following = suffixes[0]?.first ?? stream.token(next);

  if (first.text === 'void' && following.text !== '.') {
    refuse('syntax', "expected an expression, but found 'void'", first.start);
  }
  if (isType && following.text !== '::' && suffixes[0]?.last.text !== 'class') {
    refuse(
      /^\.?$/.test(following.text) ? 'syntax' : 'dot.class.expected',
      "expected '.class' after a type",
      following.start,
    );
  }
  if (
    (!isType === isTypeOnly(prefix!) && following.text !== '::') ||
    (first.text === '@' && following.text !== '::')
  ) {
    const isLiteral = suffixes[0]?.last.text === 'class';
    refuse(
      isLiteral ? 'no.annotations.on.dot.class' : 'syntax',
      'an expression cannot be annotated',
      first.start,
    );
  }
  if (last.text === 'super' && !/^(\(|\.|::)$/.test(following.text)) {
    missing("'.'", stream, stream.tokens.indexOf(last) + 1);
  }
  if (first === last && first.text === 'yield' && following.text === '(') {
    report('invalid.yield', "a call of a method named 'yield' must be qualified", first.start);
  }

  let isCallable = isName || first.text === 'this';
  suffixes.forEach(({ first: opening, last: closing, tokens }, i) => {
    if (opening.text === '(' && !isCallable)
      missing("an operator or ';'", stream, stream.tokens.indexOf(opening));
    if (closing.text === 'class' && !(i === 0 && (isName || isType))) {
      missing('a name', stream, stream.tokens.indexOf(closing));
    }
    if (closing.text === 'this' && !(i === 0 && isName)) {
      refuse('this.as.identifier', "'this' can be qualified only by the name of a class", closing.start);
    }
    isCallable = tokens.length === 2 && closing.text !== 'this';
  });
}

function checkNumber({ first }: Cst, { open, report }: Context): void {
  // The literal, its primary prefix and its primary lie between here and the unary expression.
  const fault = literalValue(first, open.at(-4)!.tokens.at(-1)?.text === '-');
  if (fault === 'octal') {
    report('syntax', `the octal number ${quote(first.text)} may have only the digits 0 to 7`, first.start);
  } else if (typeof fault === 'string') {
    const key = `${first.kind === 'integer' ? 'int' : 'fp'}.number.too.${fault}`;
    report(key, `the number ${quote(first.text)} is too ${fault} for its type`, first.start);
  }
}

/** Faults of expressions and of the values of annotations. */
export const EXPRESSION_RULES: Rules = {
  before: {
    componentPattern(stream, i) {
      if (stream.text(i) === '_')
        refuse('underscore.as.identifier', newerSyntax('unnamed patterns'), stream.token(i).start);
    },
    templateArgument(stream, i) {
      refuse('syntax', newerSyntax('string templates'), stream.token(i - 1).end);
    },
  },
  after: {
    primary: checkPrimary,

    integerLiteral: checkNumber,
    floatingPointLiteral: checkNumber,
    elementValue(node, { stream }) {
      const assignment = assignmentIn(unwrap(node));
      if (assignment) missing("',' or ')'", stream, stream.tokens.indexOf(assignment));
    },
    arrayCreationExpressionWithoutInitializerSuffix(_node, { stream }, next) {
      if (stream.text(next) === '[') missing("']'", stream, next + 1);
      if (stream.text(next) !== '{') return;
      const message = 'a new array cannot have both a length and an initializer';
      refuse('illegal.array.creation.both.dimension.and.initialization', message, stream.token(next).start);
    },
  },
};
