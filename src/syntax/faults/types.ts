import type { Feature } from '../../source/releases.js';
import type { Context } from '../grammar/context.js';
import { child, type Cst } from '../grammar/cst.js';
import type { Token } from '../lexer/token.js';
import { refuse } from '../problems.js';
import type { Checks } from './checks.js';

/** The words that cannot name a type (JLS 3.9), each with the feature that took it. */
export const RESTRICTED: ReadonlyMap<string, Feature> = new Map<string, Feature>([
  ['var', 'localVariableInference'],
  ['yield', 'switchExpressions'],
  ['record', 'records'],
  ['sealed', 'sealedClasses'],
  ['permits', 'sealedClasses'],
]);
/** JVMS 4.3.2 */
const MAX_DIMENSIONS = 255;

/** Whether a word cannot name a type at this level. Where it still can, there is a warning at `at`. */
function isRestricted({ text }: Token, at: number, { level, warn }: Context): boolean {
  const feature = RESTRICTED.get(text);
  if (!feature || level.allows(feature)) return !!feature;
  const key = `restricted.type.not.allowed${text === 'var' || text === 'yield' ? '' : '.preview'}`;
  warn(key, `'${text}' is read as the name of a type at this release, and cannot be one in later ones`, at);
  return false;
}

function reportRestricted({ first }: Cst, { report }: Context): void {
  report('restricted.type.not.allowed.here', `'${first.text}' cannot be used as a type here`, first.start);
}

function reportVarArray(at: number, { report }: Context): void {
  report('restricted.type.not.allowed.array', "'var' cannot be the element type of an array", at);
}

/** Faults of types and their names. */
export const TYPE_CHECKS: Checks = {
  before: {},
  after: {
    typeIdentifier({ first }, context) {
      if (context.open.at(-1)!.rule === 'simpleTypeName' || !isRestricted(first, first.start, context))
        return;
      context.report(
        'restricted.type.not.allowed',
        `'${first.text}' cannot be the name of a type`,
        first.start,
      );
    },
    unannType(node, context, next) {
      if (!RESTRICTED.has(node.first.text)) return;
      if (node.tokens.length > 1 || child(node, 'typeArguments')) return;
      const { rule } = context.open.at(-1)!;
      const { start } = rule === 'localVariableType' ? context.stream.token(next) : node.first;
      if (!isRestricted(node.first, start, context)) return;
      const couldBeInferred = rule === 'localVariableType' || rule === 'lambdaParameterType';
      if (node.first.text !== 'var' || !couldBeInferred) reportRestricted(node, context);
      else if (node.first !== node.last) reportVarArray(node.first.start, context);
    },
    localVariableType(node, context) {
      const { open } = context;
      // Of patterns, only those within a record's may have `var`.
      const isWholePattern = open.at(-1)!.rule === 'typePattern' && open.at(-3)!.rule !== 'componentPattern';
      if (node.tokens.length > 0 && isWholePattern) reportRestricted(node, context);
    },
    lambdaParameterType({ tokens }, context, next) {
      if (tokens.length === 0) return;
      context.require('varInLambdas', context.stream.token(next).start);
      if (context.stream.isDimension(next + 1)) reportVarArray(tokens[0]!.start, context);
    },
    localVariableDeclaration(node, context) {
      const [word] = node.children.at(-2)!.tokens;
      if (!word) return;
      const variables = node.children.at(-1)!.children;
      if (variables.some(({ children: [id] }) => child(id, 'dims'))) reportVarArray(word.start, context);
      else if (variables.length > 1) {
        context.report(
          'restricted.type.not.allowed.compound',
          "'var' declares only one variable",
          word.start,
        );
      }
    },
    dims({ first, tokens }) {
      if (tokens.length <= 2 * MAX_DIMENSIONS) return;
      refuse('limit.dimensions', `an array type may have at most ${MAX_DIMENSIONS} dimensions`, first.start);
    },
  },
};
