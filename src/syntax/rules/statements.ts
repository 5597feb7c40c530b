import { buildStatement } from '../build/statements.js';
import type { Context } from '../grammar/context.js';
import { type Cst, isIn } from '../grammar/cst.js';
import { here } from '../grammar/failures.js';
import { is, skippable, until } from '../grammar/lookahead.js';
import { OTHERWISE, type Rules, type Test } from '../grammar/rule.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { STARTS_STATEMENT, words } from '../lexer/token.js';
import { problem, refuse } from '../problems.js';
import type { SyntaxProblem } from '../tree.js';
import { isClass, isInterface, typeDeclarationAt } from './classes.js';
import { checkStatementExpression } from './expressions.js';
import { isYield, untilLabel } from './switches.js';
import { isLocalVariable } from './variables.js';

const STARTS_LOCAL_TYPE = words('@ final abstract strictfp sealed non-sealed class interface enum record');

const local =
  (test: Test): Test =>
  (stream, i, context) =>
    STARTS_LOCAL_TYPE.has(stream.text(i)) && test(stream, i, context);

/** Blocks, and the statements that have no file of their own (JLS 14). */
export const STATEMENTS: Rules = {
  block: {
    decisions: { 'blockStatements?': skippable(untilLabel) },
    explain: explainOrphan,
  },
  blockStatements: { decisions: { 'blockStatement*': untilLabel } },
  blockStatement: {
    decisions: {
      classDeclaration: local(isClass),
      interfaceDeclaration: local(isInterface),
      localVariableDeclarationStatement: isLocalVariable,
      statement: OTHERWISE,
    },
    before(stream, i, { report }) {
      const { text, start } = stream.token(i);
      if ((text !== 'sealed' && text !== 'non-sealed') || !stream.isModifier(i)) return;
      report('sealed.or.non.sealed.local.classes.not.allowed', `a local class cannot be ${text}`, start);
    },
    // The model needs no statements, and they are most of a file.
    buildEarly: (node, { keepsStatements }) => (keepsStatements ? buildStatement(node) : null),
  },
  statement: {
    decisions: { labeledStatement: is(':', 1) },
    before: checkNoDeclaration,
    expected: here('a statement'),
    explain(stream, i) {
      const { text, start } = stream.token(i);
      if (!/^(else|catch|finally)$/.test(text)) return undefined;
      const owner = text === 'else' ? 'if' : 'try';
      return problem(`${text}.without.${owner}`, `'${text}' belongs to no '${owner}'`, start);
    },
    isNesting: true,
  },
  statementWithoutTrailingSubstatement: {
    // As in javac, a constructor is called wherever a method is. A call with no type arguments is an expression.
    amendment: 'original | unqualifiedExplicitConstructorInvocation',
    decisions: { yieldStatement: isYield, unqualifiedExplicitConstructorInvocation: is('<') },
    isInlined: true,
  },
  statementExpression: {
    after(node, context, next) {
      // Before any other token, the missing `;` is the one fault.
      if (/^[;,)]$/.test(context.stream.text(next))) checkStatementExpression(node, context);
    },
  },
  returnStatement: { decisions: { 'expression?': until(';') } },
};

/** A block that ends at a label lacks its switch. */
export function explainOrphan(
  stream: TokenStream,
  i: number,
  _node: Cst,
  missing?: string,
): SyntaxProblem | undefined {
  const { text, start } = stream.token(i);
  return missing === '}' ? problem('orphaned', `'${text}' stands outside a switch`, start) : undefined;
}

/** Whether a word can start a statement and no member. */
export function isStatementStart(word: string): boolean {
  return word === 'throw' || (STARTS_STATEMENT.has(word) && word !== 'synchronized');
}

/** Refuses a declaration as the body of another statement. */
function checkNoDeclaration(stream: TokenStream, i: number, { node }: Context): void {
  if (isIn(node, 'blockStatement')) return;
  const type = stream.afterModifiers(i);
  if (typeDeclarationAt(stream, i))
    refuse('class.not.allowed', 'a class declared here needs a block around it', stream.token(type).start);
  const name = stream.afterType(type);
  if (!isLocalVariable(stream, i) || !stream.isName(name)) return;
  refuse(
    'variable.not.allowed',
    'a variable declared here needs a block around it',
    stream.token(name).start,
  );
}
