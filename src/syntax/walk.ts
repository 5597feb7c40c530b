import type {
  CaseLabel,
  CatchClause,
  Expression,
  IfBranch,
  Member,
  ParameterNode,
  Statement,
  SwitchCase,
  TypeNode,
  TypeParameterNode,
  Variable,
} from './tree.js';

/** Any part of the tree that has a `kind`, below a compilation unit. */
export type Node =
  Member | Statement | Expression | TypeNode | Variable | CaseLabel | SwitchCase | IfBranch | CatchClause;

/**
 * Visits a node and all within it, parents first and in the order of the source, however deep they are. Where
 * `enter` returns false, what is within that node is left out. `leave` is called after what is within a node.
 */
export function walk(root: Node, enter: (node: Node) => boolean | void, leave?: (node: Node) => void): void {
  const pending: (Node | [left: Node])[] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (Array.isArray(node)) leave!(node[0]);
    else if (enter(node) !== false) {
      if (leave) pending.push([node]);
      for (const inner of childrenOf(node).reverse()) pending.push(inner);
    }
  }
}

/**
 * The nodes directly within a node. Those of a formal parameter or type parameter count as its owner's. The
 * variables of one declaration each give the annotations and type that they share.
 */
function childrenOf(node: Node): Node[] {
  const found: Node[] = [];
  for (const part of partsOf(node)) {
    if (Array.isArray(part)) for (const each of part) found.push(each);
    else if (part) found.push(part as Node);
  }
  return found;
}

const ofParameters = (all: readonly ParameterNode[]): Node[] =>
  all.flatMap(({ annotations, type }) => [...annotations, type]);
const ofTypeParameters = (all: readonly TypeParameterNode[]): Node[] =>
  all.flatMap(({ annotations, bounds }) => [...annotations, ...bounds]);

function partsOf(node: Node): (Node | readonly Node[] | null | undefined)[] {
  switch (node.kind) {
    case 'literal':
    case 'name':
    case 'this':
    case 'super':
    case 'deferred':
    case 'anyPattern':
    case 'default':
    case 'empty':
    case 'break':
    case 'continue':
      return [];

    case 'call':
    case 'constructorCall':
      return [node.target, node.typeArguments, node.arguments];
    case 'fieldAccess':
      return [node.target];
    case 'arrayAccess':
      return [node.target, node.index];
    case 'methodReference':
      return [node.target, node.typeArguments];
    case 'newObject':
      return [node.target, node.typeArguments, node.type, node.arguments, node.body?.members];
    case 'newArray':
      return [node.type, node.lengths, node.initializer];
    case 'arrayInitializer':
      return [node.elements];
    case 'classLiteral':
      return [node.type];
    case 'parenthesized':
    case 'unary':
    case 'increment':
      return [node.operand];
    case 'cast':
      return [node.type, node.additionalBounds, node.operand];
    case 'binary':
      return [node.first, node.rest.map(({ operand }) => operand)];
    case 'instanceof':
      return [node.operand, node.type, node.pattern];
    case 'conditional':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'assignment':
      return [node.variable, node.value];
    case 'lambda':
      return [node.parameters, node.body];
    case 'typePattern':
      return [node.variable];
    case 'recordPattern':
      return [node.type, node.components];

    case 'block':
      return [node.statements];
    case 'localVariables':
      return [node.variables];
    case 'localClass':
      return [node.declaration];
    case 'expressionStatement':
      return [node.expression];
    case 'labeled':
      return [node.body];
    case 'if':
      return [node.branches, node.otherwise];
    case 'ifBranch':
    case 'while':
      return [node.condition, node.body];
    case 'do':
      return [node.body, node.condition];
    case 'for':
      return [node.initializers, node.condition, node.updates, node.body];
    case 'forEach':
      return [node.variable, node.iterable, node.body];
    case 'assert':
      return [node.condition, node.detail];
    case 'switch':
    case 'switchExpression':
      return [node.selector, node.cases];
    case 'rule':
      return [node.labels, node.guard, node.body];
    case 'group':
      return [node.labels, node.guard, node.statements];
    case 'yield':
    case 'return':
    case 'throw':
      return [node.value];
    case 'synchronized':
      return [node.lock, node.body];
    case 'try':
      return [node.resources, node.body, node.catches, node.finally];
    case 'catch':
      return [node.parameter, node.types.slice(1), node.body];

    case 'primitive':
      return [node.annotations];
    case 'named':
      return node.parts.flatMap(({ annotations, typeArguments }) => [annotations, typeArguments]);
    case 'array':
      return [node.component, node.annotations];
    case 'wildcard':
      return [node.annotations, node.extendsBound, node.superBound];

    case 'variable':
    case 'field':
      return [node.annotations, node.type, node.initializer];
    case 'enumConstant':
      return [node.annotations, node.arguments, node.body?.members];
    case 'initializer':
      return [node.body];
    case 'method':
    case 'constructor':
    case 'compactConstructor':
      return [
        node.annotations,
        ofTypeParameters(node.typeParameters),
        node.returnType,
        ofParameters(node.receiver ? [node.receiver, ...node.parameters] : node.parameters),
        node.throws,
        node.defaultValue,
        node.body,
      ];
    default:
      // An annotation and the declaration of one have the same kind.
      if ('values' in node) return [node.values.map(({ value }) => value)];
      return [
        node.annotations,
        ofTypeParameters(node.typeParameters),
        ofParameters(node.components),
        node.superclass,
        node.interfaces,
        node.permits,
        node.members,
      ];
  }
}
