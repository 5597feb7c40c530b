import { buildExpression } from '../build/expressions.js';
import type { Context } from '../grammar/context.js';
import { child, type Cst, unwrap } from '../grammar/cst.js';
import { isLocalVariable, typeDeclarationAt } from '../grammar/shapes.js';
import { refuse } from '../problems.js';
import { assignmentIn } from './expressions.js';
import { missing, type Checks } from './checks.js';

/** JLS 14.8 */
function isStatement(expression: Cst): boolean {
  const node = unwrap(expression);
  switch (node.rule) {
    case 'binaryExpression':
      return assignmentIn(node) !== undefined;
    case 'conditionalExpression':
      return assignmentIn(unwrap(node.children[2]!)) !== undefined;
    case 'unaryExpression':
      return /^(\+\+|--)$/.test(node.tokens[0]!.text);
    case 'primary': {
      const last = node.children.at(-1)!.children[0];
      return last?.rule === 'methodInvocationSuffix' || last?.first.text === 'new';
    }
    default:
      return node.rule === 'unqualifiedClassInstanceCreationExpression';
  }
}

function checkStatement(expression: Cst, { report }: Context): void {
  if (isStatement(expression)) return;
  const message = 'not a statement: expected an assignment, an increment, a call or a new object';
  report('not.stmt', message, buildExpression(expression).at);
}

/** Faults of statements. */
export const STATEMENT_CHECKS: Checks = {
  before: {
    blockStatement(stream, i, { report }) {
      const { text, start } = stream.token(i);
      if ((text !== 'sealed' && text !== 'non-sealed') || !stream.isModifier(i)) return;
      report('sealed.or.non.sealed.local.classes.not.allowed', `a local class cannot be ${text}`, start);
    },
    statement(stream, i, { open }) {
      if (open.at(-2)!.rule === 'blockStatement') return;
      const type = stream.afterModifiers(i);
      if (typeDeclarationAt(stream, i)) {
        refuse(
          'class.not.allowed',
          'a class declared here needs a block around it',
          stream.token(type).start,
        );
      }
      const name = stream.afterType(type);
      if (!isLocalVariable(stream, i) || !stream.isName(name)) return;
      refuse(
        'variable.not.allowed',
        'a variable declared here needs a block around it',
        stream.token(name).start,
      );
    },
  },
  after: {
    statementExpression(node, context, next) {
      // Before any other token, the missing `;` is the one fault.
      if (/^[;,)]$/.test(context.stream.text(next))) checkStatement(node, context);
    },
    switchRule(node, context) {
      const expression = child(node, 'expression');
      if (expression && context.open.at(-3)!.rule !== 'primaryPrefix') checkStatement(expression, context);
    },
    resource(node, { stream, report, require }, next) {
      const variables = child(child(node, 'localVariableDeclaration'), 'variableDeclaratorList')?.children;
      if (!variables) {
        require('effectivelyFinalResources', stream.token(next).start);
        if (node.last.kind === 'identifier' || node.last.text === 'this') return;
        const message = 'a resource must be a declaration, a variable or a field';
        return report('try.with.resources.expr.needs.var', message, buildExpression(node).at);
      }
      if (variables.length > 1) missing("';' or ')'", stream, stream.positionOf(variables[0]!.last) + 1);
      if (variables[0]!.tokens.length === 0) missing("'='", stream, next);
    },
  },
};
