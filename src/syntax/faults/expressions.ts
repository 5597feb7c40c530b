import { isTypeOnly } from '../build/primaries.js';
import type { Context } from '../grammar/context.js';
import { type Cst, unwrap } from '../grammar/cst.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { literalValue } from '../lexer/literal-values.js';
import type { Token } from '../lexer/token.js';
import { NO_TEMPLATES, quote, refuse } from '../problems.js';
import { missing, type Checks } from './checks.js';

/** The first assignment operator of a `binaryExpression`. */
export function assignmentIn({ tokens }: Cst): Token | undefined {
  return tokens.find(({ text }) => text.endsWith('=') && !/^[=!<>]=$/.test(text));
}

/** The grammar lets any suffix follow any primary. */
function checkPrimary(primary: Cst, context: Context, next: number): void {
  const prefix = primary.children[0]!;
  const { first, last } = prefix;
  const isType = isTypeOnly(prefix);
  if (primary.children.length === 1 && !isType && last.text !== 'super') return;
  const suffixes = primary.children.slice(1);
  const { stream, report, warn } = context;
  const isName = !isType && prefix.children[0]?.rule === 'fqnOrRefType';
  const following = suffixes[0]?.first ?? stream.token(next);

  if (first.text === 'void' && following.text !== '.') {
    refuse('syntax', "expected an expression, but found 'void'", first.start);
  }
  const isLiteral = suffixes[0]?.last.text === 'class';
  const isAnnotated =
    prefix.children[0]?.rule === 'fqnOrRefType' && last.text !== ']' ? isType : first.text === '@';
  if (isAnnotated && following.text !== '::') {
    refuse(
      isLiteral ? 'no.annotations.on.dot.class' : 'syntax',
      'an expression cannot be annotated',
      first.start,
    );
  }
  if (isType && following.text !== '::' && !isLiteral) {
    const key = /^\.?$/.test(following.text) ? 'syntax' : 'dot.class.expected';
    refuse(key, "expected '.class' after a type", following.start);
  }
  if (last.text === 'super' && !/^(\(|\.|::)$/.test(following.text)) {
    missing("'.'", stream, stream.positionOf(last) + 1);
  }
  if (first === last && first.text === 'yield' && following.text === '(') {
    (context.level.allows('switchExpressions') ? report : warn)(
      'invalid.yield',
      "a call of a method named 'yield' must be qualified",
      first.start,
    );
  }

  if (first.text === 'switch') missing("an operator or ';'", stream, stream.positionOf(last) + 1);

  let isCallable = isName || first.text === 'this';
  suffixes.forEach(({ first: opening, last: closing, tokens }, i) => {
    if (opening.text === '(' && !isCallable)
      missing("an operator or ';'", stream, stream.positionOf(opening));
    if (closing.text === 'class' && !(i === 0 && (isName || isType))) {
      missing('a name', stream, stream.positionOf(closing));
    }
    if (closing.text === 'super' && suffixes[i + 1]?.first.text !== '(') {
      missing("'('", stream, stream.positionOf(closing) + 1);
    }
    if (closing.text === 'this' && !(i === 0 && isName)) {
      refuse('this.as.identifier', "'this' can be qualified only by the name of a class", closing.start);
    }
    isCallable = tokens.length === 2 && closing.text !== 'this';
  });
}

function checkNumber({ first }: Cst, { open, level, report }: Context): void {
  // The literal, its primary prefix and its primary lie between here and the unary expression.
  const fault = literalValue(first, open.at(-4)!.tokens.at(-1)?.text === '-');
  if (fault === 'octal') {
    const key = level.has('namesIllegalDigits') ? 'illegal.digit.in.octal.literal' : 'syntax';
    report(
      key,
      `the octal number ${quote(first.text)} may have only the digits 0 to 7`,
      first.start + first.text.search(/[89]/),
    );
  } else if (typeof fault === 'string') {
    const key = `${first.kind === 'integer' ? 'int' : 'fp'}.number.too.${fault}`;
    report(key, `the number ${quote(first.text)} is too ${fault} for its type`, first.start);
  }
}

function checkText({ first: { kind, text, start } }: Cst, { level, report, require }: Context): void {
  if (kind === 'textBlock') return require('textBlocks', start);
  if (kind === 'char' && text.codePointAt(1)! > 0xffff && level.has('refusesWideCharacters')) {
    report('illegal.char.literal.multiple.surrogates', 'this character does not fit in one char', start);
  }
  if (level.allows('textBlocks')) return;
  for (const { 0: escape, index } of text.matchAll(/\\./g))
    if (escape === '\\s') require('textBlocks', start + index + 1);
}

/** Type arguments after a dot are those of a method. */
function checkCalled(stream: TokenStream, next: number): void {
  if (stream.text(next) !== '(')
    refuse('syntax', "expected '(' after the name of a generic method", stream.token(next).start);
}

/** Faults of expressions and of the values of annotations. */
export const EXPRESSION_CHECKS: Checks = {
  before: {
    classOrInterfaceTypeToInstantiate(stream, i, { open }) {
      const name = stream.afterAnnotations(i);
      const after = stream.text(name + 1) === '<' ? stream.afterAngles(name + 1) : name + 1;
      const isInner = open.at(-3)!.rule === 'primarySuffix';
      if (stream.text(after) === '.' && (isInner || stream.text(after - 2) === '<'))
        missing("'('", stream, after);
    },
    newExpression(stream, i) {
      const hasArguments = stream.text(i + 1) === '<';
      const after = stream.afterElementType(hasArguments ? stream.afterAngles(i + 1) : i + 1);
      if (stream.text(after) !== '[') return;
      if (hasArguments) {
        refuse(
          'cannot.create.array.with.type.arguments',
          'a new array takes no type arguments',
          stream.token(i + 2).start,
        );
      }
      if (stream.text(after - 2) !== '<' || stream.text(after - 1) !== '>') return;
      refuse(
        'cannot.create.array.with.diamond',
        "a new array cannot have '<>'",
        stream.token(after - 2).start,
      );
    },
    methodInvocationSuffix(stream, i) {
      if (!stream.isName(i - 1) && !/^(this|super)$/.test(stream.text(i - 1)))
        missing("an operator or ';'", stream, i);
    },
    templateArgument(stream, i) {
      refuse('syntax', NO_TEMPLATES, stream.token(i - 1).end);
    },
  },
  after: {
    primary: checkPrimary,
    literal: checkText,
    primarySuffix({ tokens, children }, { stream }, next) {
      if (tokens.length === 2 && children.length > 0) checkCalled(stream, next);
    },
    fqnOrRefTypePartRest({ children }, { stream }, next) {
      if (children.at(-2)?.rule === 'typeArguments') checkCalled(stream, next);
    },
    integerLiteral: checkNumber,
    floatingPointLiteral: checkNumber,
    elementValue(node, { stream }) {
      const assignment = assignmentIn(unwrap(node));
      if (assignment) missing("',' or ')'", stream, stream.positionOf(assignment));
    },
    arrayCreationExpressionWithoutInitializerSuffix(_node, { stream }, next) {
      if (stream.text(next) === '[') missing("']'", stream, next + 1);
      if (stream.text(next) !== '{') return;
      const message = 'a new array cannot have both a length and an initializer';
      refuse('illegal.array.creation.both.dimension.and.initialization', message, stream.token(next).start);
    },
  },
};
