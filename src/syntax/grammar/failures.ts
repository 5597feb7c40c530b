import { STARTS_STATEMENT, type Token, words } from '../lexer/token.js';
import { problem, quote } from '../problems.js';
import type { SyntaxProblem } from '../tree.js';
import type { Context } from './context.js';
import type { TokenType } from './load.js';

/** What the grammar needed. javac reports a missing token at the end of the one before, and the rest `here`. */
interface Need {
  readonly what: string;
  readonly here: boolean;
}

const after = (what: string): Need => ({ what, here: false });
const here = (what: string): Need => ({ what, here: true });
const NAME = after('a name');

/** By the rule that found no alternative, or by the rule and the token that it missed. */
export const NEEDS = new Map<string, Need>(
  Object.entries({
    compilationUnit: after('the end of the file'),
    classDeclaration: here("'class', 'interface', 'enum' or 'record'"),
    'providesModuleDirective with': here("'with'"),
    unannType: here('a type'),
    result: here('a type'),
    'typeArguments >': here("',' or '>'"),
    variableDeclaratorId: NAME,
    lambdaParameters: NAME,
    'methodDeclarator (': here("'('"),
    'methodDeclarator )': after("',' or ')'"),
    'constructorDeclarator )': after("',' or ')'"),
    'recordHeader )': after("',' or ')'"),
    methodBody: after("'{' or ';'"),
    constructorBody: after("'{' or ';'"),
    'enumBody }': after("',', ';' or '}'"),
    statement: here('a statement'),
    switchLabel: here("'case', 'default' or '}'"),
    'switchBlockStatementGroup :': after("':' or '->'"),
    primarySuffix: NAME,
    fqnOrRefTypePartCommon: NAME,
    methodReferenceSuffix: NAME,
    'methodInvocationSuffix )': after("',' or ')'"),
    'unqualifiedClassInstanceCreationExpression (': here("'(' or '['"),
    'arrayInitializer }': after("',' or '}'"),
    'elementValueArrayInitializer }': after("',' or '}'"),
  }),
);

const RESERVED_LATER = words('this enum assert');

/** Why the grammar cannot go on at the token at `i`. `missing` is the one token that it needed, if any. */
export function explainFailure(context: Context, i: number, missing?: TokenType): SyntaxProblem {
  const { stream, open } = context;
  const { rule } = open.at(-1)!;
  const found = stream.token(i);
  const spelling = typeof missing?.PATTERN === 'string' ? missing.PATTERN : undefined;
  const need = missing
    ? (NEEDS.get(`${rule} ${spelling}`) ?? (spelling ? after(`'${spelling}'`) : NAME))
    : (NEEDS.get(rule) ?? here('an expression'));

  if (need === NAME && RESERVED_LATER.has(found.text)) {
    return problem(
      `${found.text}.as.identifier`,
      `'${found.text}' is a keyword, and cannot be a name`,
      found.start,
    );
  }
  const special = found === stream.end ? undefined : specialFailure(context, i, spelling);
  return special ?? expected(need.what, found, need.here ? found.start : stream.token(i - 1).end);
}

/** The problem of a token that is not what the grammar needs. */
export function expected(what: string, found: Token, at: number): SyntaxProblem {
  return problem(
    'syntax',
    `expected ${what}, but ${found.text ? `found ${quote(found.text)}` : 'the file ends'}`,
    at,
  );
}

/** The failures for which javac has a code of their own. */
function specialFailure({ stream, open }: Context, i: number, missing?: string): SyntaxProblem | undefined {
  const { rule, first } = open.at(-1)!;
  const { text, start } = stream.token(i);
  if (missing === '}' && rule === 'block') {
    return problem('orphaned', `'${text}' stands outside a switch`, start);
  }
  if (rule === 'enumBody' && missing === '}' && /^[{,]$/.test(stream.text(i - 1))) {
    return problem(
      'enum.constant.expected',
      "expected an enum constant, or a ';' before other members",
      start,
    );
  }
  if (rule === 'statement' && /^(else|catch|finally)$/.test(text)) {
    const owner = text === 'else' ? 'if' : 'try';
    return problem(`${text}.without.${owner}`, `'${text}' belongs to no '${owner}'`, start);
  }
  if (rule === 'tryStatement' && !missing) {
    const message = "'try' needs a 'catch', a 'finally' or resources";
    return problem('try.without.catch.finally.or.resource.decls', message, first.start);
  }
  if (
    rule === 'switchRule' &&
    !missing &&
    STARTS_STATEMENT.has(text) &&
    open.at(-4)!.rule !== 'primaryPrefix'
  ) {
    return problem(
      'switch.case.unexpected.statement',
      "expected an expression, a block or 'throw' after '->'",
      start,
    );
  }
  if (rule === 'moduleDeclaration' && missing === '}') {
    const message = "expected 'requires', 'exports', 'opens', 'uses', 'provides' or '}'";
    return problem('invalid.module.directive', message, start);
  }
  if (rule === 'arrayInitializer' && missing === '{') {
    return problem('array.dimension.missing', 'a new array needs a length or an initializer', start);
  }
  if (rule === 'basicForStatement' && text === ':' && stream.text(i - 2) === '(') {
    return problem('bad.initializer', "expected a type and a name before ':'", stream.token(i - 1).start);
  }
  return undefined;
}
