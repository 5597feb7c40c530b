import { buildAll, child, type Cst, listIn, NOTHING, unwrap } from '../grammar/cst.js';
import type { Token } from '../lexer/token.js';
import type { CatchClause, Declaration, LocalVariables, Pattern, TypeNode, Variable } from '../tree.js';
import { declaration } from './declaration.js';
import { buildExpression } from './expressions.js';
import { buildParameter } from './methods.js';
import { placed } from './names.js';
import { buildBlock } from './statements.js';
import { arrayOf, buildType, dimensionsOf } from './types.js';

/** A type as written, or the word `var` where it stands for none. */
type WrittenType = TypeNode | Token | null;

/** The grammar takes `var` as a token of the rule only where it is no type. */
const writtenType = (node: Cst): WrittenType => node.tokens[0] ?? buildType(node);

function variable(common: Declaration, written: WrittenType, id: Cst, initializer?: Cst): Variable {
  const { text, kind, start: at } = id.first;
  const isVar = written !== null && 'text' in written;
  return {
    kind: 'variable',
    start: common.start,
    end: Math.max(id.last.end, initializer?.last.end ?? 0),
    at,
    modifiers: common.modifiers,
    annotations: common.annotations,
    doc: common.doc,
    name: kind === 'underscore' ? '' : text,
    type: written === null || isVar ? null : arrayOf(written, dimensionsOf(child(id, 'dims'))),
    varAt: isVar ? written.start : -1,
    isVarArgs: false,
    initializer: initializer ? buildExpression(initializer) : null,
  };
}

/** The variables of a `localVariableDeclaration`. */
export function variablesOf(node: Cst): readonly Variable[] {
  const common = declaration(node, node.first);
  const type = writtenType(node.children.at(-2)!);
  return node.children
    .at(-1)!
    .children.map(({ children }) => variable(common, type, children[0]!, children[1]));
}

/** Builds a `localVariableDeclaration`, as a statement that ends with the token `last`. */
export function buildLocalVariables(node: Cst, last: Token): LocalVariables {
  const variables = variablesOf(node);
  return { kind: 'localVariables', start: node.first.start, end: last.end, at: variables[0]!.at, variables };
}

/** JLS 15.27.1 */
export function buildLambdaParameters(node: Cst): readonly Variable[] {
  if (node.tokens.length > 0) return [buildLambdaParameter(node)];
  return buildAll(listIn(node.children[0]!.children[0]), (each) => buildLambdaParameter(unwrap(each)));
}

function buildLambdaParameter(node: Cst): Variable {
  if (node.rule === 'variableArityParameter') {
    const name = node.last.kind === 'underscore' ? '' : node.last.text;
    return { kind: 'variable', ...buildParameter(node), name, varAt: -1, initializer: null };
  }
  const common = declaration(node, node.first);
  if (node.children.length === 0) return variable(common, null, node);
  return variable(common, writtenType(node.children.at(-2)!), node.children.at(-1)!);
}

/** JLS 14.20 */
export function buildCatch(node: Cst): CatchClause {
  const [parameter, body] = node.children as [Cst, Cst];
  const types = buildAll(parameter.children.at(-2)!.children, buildType);
  return {
    kind: 'catch',
    ...placed(node),
    parameter: variable(declaration(parameter, parameter.first), types[0]!, parameter.children.at(-1)!),
    types,
    body: buildBlock(body),
  };
}

/** JLS 14.30.1 */
export function buildPattern(outer: Cst): Pattern {
  const node = unwrap(outer);
  if (node.rule === 'matchAllPattern') return { kind: 'anyPattern', ...placed(node) };
  if (node.rule === 'typePattern') {
    const name = { ...node, first: node.last, children: NOTHING };
    const bound = variable(declaration(node, node.last), writtenType(node.children.at(-1)!), name);
    return { kind: 'typePattern', ...placed(node), variable: bound };
  }
  const components = buildAll(child(node, 'componentPatternList')?.children, buildPattern);
  return { kind: 'recordPattern', ...placed(node), type: buildType(node.children[0]!), components };
}
