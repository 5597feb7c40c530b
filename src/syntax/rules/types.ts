import type { Context } from '../grammar/context.js';
import { child, type Cst, unwrap } from '../grammar/cst.js';
import { type Token, words } from '../lexer/token.js';
import { newerSyntax, refuse } from '../problems.js';
import type { Rules } from './rule.js';

/** JLS 3.9 */
const RESTRICTED = words('var yield record sealed permits');
/** JVMS 4.3.2 */
const MAX_DIMENSIONS = 255;

function reportRestricted({ first }: Cst, { report }: Context): void {
  report('restricted.type.not.allowed.here', `'${first.text}' cannot be used as a type here`, first.start);
}

function reportVarArray(at: number, { report }: Context): void {
  report('restricted.type.not.allowed.array', "'var' cannot be the element type of an array", at);
}

/** Whether `var` may stand for the type of a variable. In a pattern that holds only inside a record's. */
function allowsVar(open: readonly Cst[]): boolean {
  const { rule } = open.at(-1)!;
  if (rule !== 'localVariableType') return rule === 'lambdaParameterType';
  return open.at(-3)!.rule !== 'typePattern' || open.at(-5)!.rule === 'componentPattern';
}

/** `_` is a keyword that Java 21 has no use for. The grammar takes it as a name, so that it can be explained. */
export function reportUnderscore({ start }: Token, { open, report }: Context): void {
  const isInLambda = open.slice(-2).some(({ rule }) => /ambdaParameters?$/.test(rule));
  const message = `'_' cannot be a name, and ${newerSyntax('unnamed variables')}`;
  report(`underscore.as.identifier${isInLambda ? '.in.lambda' : ''}`, message, start);
}

/** Faults of types and their names. */
export const TYPE_RULES: Rules = {
  before: {},
  after: {
    typeIdentifier({ first }, { open, report }) {
      if (!RESTRICTED.has(first.text) || open.at(-1)!.rule === 'simpleTypeName') return;
      report('restricted.type.not.allowed', `'${first.text}' cannot be the name of a type`, first.start);
    },
    unannType(node, context) {
      if (!RESTRICTED.has(node.first.text)) return;
      const type = node.children[0]!;
      const element = unwrap(type.children[0]!);
      if (element.first !== element.last) return;
      if (node.first.text !== 'var' || !allowsVar(context.open)) reportRestricted(node, context);
      else if (child(type, 'dims')) reportVarArray(node.first.start, context);
    },
    localVariableType(node, context) {
      if (node.tokens.length > 0 && !allowsVar([...context.open, node])) reportRestricted(node, context);
    },
    localVariableDeclaration(node, context) {
      const { first, last } = child(node, 'localVariableType')!;
      if (first.text !== 'var' || first !== last) return;
      const variables = node.children.at(-1)!.children;
      if (variables.some(({ children: [id] }) => child(id, 'dims'))) reportVarArray(first.start, context);
      else if (variables.length > 1) {
        context.report(
          'restricted.type.not.allowed.compound',
          "'var' declares only one variable",
          first.start,
        );
      }
    },
    dims({ first, tokens }) {
      if (tokens.length <= 2 * MAX_DIMENSIONS) return;
      refuse('limit.dimensions', `an array type may have at most ${MAX_DIMENSIONS} dimensions`, first.start);
    },
  },
};
