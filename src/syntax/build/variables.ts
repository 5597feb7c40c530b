import { child, type Cst, findToken, part } from '../grammar/cst.js';
import type { Token } from '../lexer/token.js';
import type { Declaration, LocalVariables, TypeNode, Variable } from '../tree.js';
import { expressionOrNull } from './expressions.js';
import { declaration } from './modifiers.js';
import { buildType, withBrackets } from './types.js';

/** A type as written, or the word `var` where it stands for none. */
type WrittenType = TypeNode | Token | null;

/** Builds a `localVariableType` or a `lambdaParameterType`, which have `var` as a token only where it is no type. */
export function writtenType(node: Cst): WrittenType {
  return findToken(node, 'var') ?? buildType(node);
}

/** A variable of any kind. `id` is its name with any brackets after that. */
export function variable(
  common: Declaration,
  written: WrittenType,
  id: Cst | Token,
  initializer?: Cst,
): Variable {
  const [name, last, bracketed] = 'rule' in id ? [id.first, id.last, id] : [id, id];
  const isVar = written !== null && 'text' in written;
  return {
    kind: 'variable',
    start: common.start,
    end: (initializer?.last ?? last).end,
    at: name.start,
    modifiers: common.modifiers,
    annotations: common.annotations,
    doc: common.doc,
    name: name.kind === 'underscore' ? '' : name.text,
    type: written === null || isVar ? null : withBrackets(written, bracketed),
    varAt: isVar ? written.start : -1,
    isVarArgs: false,
    initializer: expressionOrNull(initializer),
  };
}

function variablesOf(node: Cst): readonly Variable[] {
  const common = declaration(node, node.first);
  const type = writtenType(part(node, 'localVariableType'));
  return part(node, 'variableDeclaratorList').children.map((declarator) =>
    variable(
      common,
      type,
      part(declarator, 'variableDeclaratorId'),
      child(declarator, 'variableInitializer'),
    ),
  );
}

/** Builds the `localVariableDeclaration` of a resource or an enhanced `for`, which has one variable. */
export function buildVariable(node: Cst): Variable {
  return variablesOf(node)[0]!;
}

/** Builds a `localVariableDeclaration`, as a statement that ends with the token `last`. */
export function buildLocalVariables(node: Cst, last: Token): LocalVariables {
  const { start: at } = part(node, 'variableDeclaratorList').first;
  return { kind: 'localVariables', start: node.first.start, end: last.end, at, variables: variablesOf(node) };
}
