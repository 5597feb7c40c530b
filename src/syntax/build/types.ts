import { child, children, type Cst, listIn, NOTHING } from '../grammar/cst.js';
import { PRIMITIVES } from '../lexer/token.js';
import type { AnnotationNode, PrimitiveTypeNode, TypeNode, TypeParameterNode, TypePart } from '../tree.js';
import { annotationsIn, buildAnnotation } from './expressions.js';

/** One pair of brackets, or an ellipsis. */
export interface Dimension {
  readonly at: number;
  readonly annotations: readonly AnnotationNode[];
}

/**
 * Builds the type that any of the grammar's rules for types matched. `leading` are the annotations before it,
 * and `innermost` is the ellipsis after it.
 */
export function buildType(
  node: Cst,
  leading: readonly AnnotationNode[] = NOTHING,
  innermost: readonly Dimension[] = NOTHING,
): TypeNode {
  let dimensions: readonly Dimension[] = NOTHING;
  let annotations = leading;
  while (node.tokens.length === 0) {
    if (node.children.length > 1) {
      annotations = annotations.concat(annotationsIn(node));
      dimensions = dimensions.concat(dimensionsOf(child(node, 'dims')));
    }
    node = node.children.find(({ rule }) => rule !== 'annotation')!;
  }
  return arrayOf(elementType(node, annotations), dimensions.concat(innermost));
}

function elementType(node: Cst, leading: readonly AnnotationNode[]): TypeNode {
  const { text, start: at } = node.tokens[0]!;
  if (text === '?') {
    const bounds = child(node, 'wildcardBounds');
    const bound = (keyword: string) =>
      bounds?.first.text === keyword ? buildType(bounds.children[0]!) : null;
    const annotations = annotationsIn(node);
    return { kind: 'wildcard', at, annotations, extendsBound: bound('extends'), superBound: bound('super') };
  }
  if (!PRIMITIVES.has(text) && text !== 'void') return namedType(node, leading);
  const annotations = [...leading, ...annotationsIn(node)];
  return { kind: 'primitive', name: text as PrimitiveTypeNode['name'], at, annotations };
}

/** The node's tokens are names and dots; its children are annotations and type arguments. */
function namedType({ tokens, children: inner }: Cst, leading: readonly AnnotationNode[]): TypeNode {
  // Trees are kept, so no array has the spare room that `push` reserves, and the empty ones are shared.
  const parts = new Array<TypePart>((tokens.length + 1) >> 1);
  let next = 0;
  for (let i = 0; i < tokens.length; i += 2) {
    const { text: name, start: at } = tokens[i]!;
    let annotations = i === 0 ? leading : NOTHING;
    while (next < inner.length && inner[next]!.first.start < at)
      annotations = annotations.concat(buildAnnotation(inner[next++]!));
    const hasArguments = next < inner.length && inner[next]!.first.start < (tokens[i + 1]?.start ?? Infinity);
    const list = hasArguments ? inner[next++] : undefined;
    const typeArguments = list ? listIn(list).map((argument) => buildType(argument)) : NOTHING;
    const dotAt = i === 0 ? at : tokens[i - 1]!.start;
    parts[i >> 1] = { name, at, dotAt, annotations, typeArguments, argumentsAt: list?.first.start ?? -1 };
  }
  const { argumentsAt, dotAt } = parts.at(-1)!;
  return { kind: 'named', at: argumentsAt < 0 ? dotAt : argumentsAt, parts };
}

/** The brackets of a `dims`, from the left. */
export function dimensionsOf(dims: Cst | undefined): Dimension[] {
  if (!dims) return [];
  const annotations = annotationsIn(dims);
  const brackets = dims.tokens.filter(({ text }) => text === '[');
  return brackets.map(({ start }, i) => ({
    at: start,
    annotations: annotations.filter(({ at }) => at < start && at > (brackets[i - 1]?.start ?? -1)),
  }));
}

/** The array type whose outermost dimension is the first (JLS 10.2). */
export function arrayOf(element: TypeNode, dimensions: readonly Dimension[]): TypeNode {
  return dimensions.reduceRight<TypeNode>(
    (component, { at, annotations }) => ({ kind: 'array', at, annotations, component }),
    element,
  );
}

/** The type parameters of a declaration. */
export function typeParametersIn(declaration: Cst): TypeParameterNode[] {
  return listIn(child(declaration, 'typeParameters')).map((node) => ({
    name: child(node, 'typeIdentifier')!.first.text,
    at: node.first.start,
    annotations: children(node, 'typeParameterModifier').flatMap(annotationsIn),
    bounds: (child(node, 'typeBound')?.children ?? []).map((bound, i) =>
      buildType(i ? bound.children[0]! : bound),
    ),
  }));
}
