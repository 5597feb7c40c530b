import {
  buildAll,
  child,
  contentOf,
  type Cst,
  listIn,
  NOTHING,
  part,
  placed,
  tokenOf,
  unwrap,
} from '../grammar/cst.js';
import type { Token } from '../lexer/token.js';
import type { ArrayInitializer, Expression, NamedTypeNode, NewArray, NewObject } from '../tree.js';
import { annotationsIn } from './annotations.js';
import { classBodyIn } from './classes.js';
import { argumentsIn, buildExpression } from './expressions.js';
import { arrayOf, buildType, dimensionsIn, namedType, typeArgumentsIn } from './types.js';

/** JLS 15.9. `target` is what stands before `.new`. */
export function buildNewObject(node: Cst, target: Expression | null): NewObject {
  const type = instantiatedType(child(node, 'classOrInterfaceTypeToInstantiate'));
  const { argumentsAt, typeArguments } = type.parts.at(-1)!;
  return {
    kind: 'newObject',
    start: (target ?? node.first).start,
    end: node.last.end,
    at: node.first.start,
    target,
    typeArguments: typeArgumentsIn(node),
    type,
    isDiamond: argumentsAt >= 0 && typeArguments.length === 0,
    arguments: argumentsIn(node),
    body: classBodyIn(node),
  };
}

/** The rule invokes itself for what follows type arguments: `Outer<T>.Inner`. */
function instantiatedType(node: Cst | undefined): NamedTypeNode {
  const tokens: Token[] = [];
  const children: Cst[] = [];
  for (; node; node = child(node, 'classOrInterfaceTypeToInstantiate')) {
    for (const token of node.tokens) tokens.push(token);
    for (const each of node.children) if (each.rule !== node.rule) children.push(unwrap(each));
  }
  return namedType({ tokens, children });
}

/** JLS 15.10.1 */
export function buildNewArray(node: Cst): NewArray {
  const element = child(node, 'primitiveType') ?? part(node, 'classOrInterfaceType');
  const suffix = contentOf(node);
  const sized = child(suffix, 'dimExprs')?.children ?? NOTHING;
  const initializer = child(suffix, 'arrayInitializer');
  const dimensions = [
    ...sized.map((each) => ({ at: tokenOf(each, '[').start, annotations: annotationsIn(each) })),
    ...dimensionsIn(suffix),
  ];
  return {
    kind: 'newArray',
    ...placed(node),
    type: arrayOf(buildType(element), dimensions),
    lengths: buildAll(sized, (each) => buildExpression(part(each, 'expression'))),
    initializer: initializer ? buildArrayInitializer(initializer) : null,
  };
}

/** JLS 10.6 */
export function buildArrayInitializer(node: Cst): ArrayInitializer {
  return { kind: 'arrayInitializer', ...placed(node), elements: buildAll(listIn(node), buildExpression) };
}
