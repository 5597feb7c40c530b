import { LIMITS } from '../../source/limits.js';
import {
  buildAll,
  child,
  children,
  contentOf,
  type Cst,
  listIn,
  NOTHING,
  ownToken,
  part,
} from '../grammar/cst.js';
import { PRIMITIVES } from '../lexer/token.js';
import { Refusal, tooDeep } from '../problems.js';
import type {
  AnnotationNode,
  NamedTypeNode,
  PrimitiveTypeNode,
  TypeNode,
  TypeParameterNode,
  TypePart,
  WildcardNode,
} from '../tree.js';
import { annotationsIn, buildAnnotation } from './annotations.js';
import { dottedName } from './names.js';

/** Brackets deepen a type with no nesting that the parser counts. */
const MOST_TYPE_DEPTH = 6 * LIMITS.nestingDepth;

/** One pair of brackets, or an ellipsis. */
interface Dimension {
  readonly at: number;
  readonly annotations: readonly AnnotationNode[];
}

/** Builds the type that any of the grammar's rules for types matched, with the ellipsis that may follow it. */
export function buildType(node: Cst, ellipsis?: Dimension): TypeNode {
  let leading: readonly AnnotationNode[] = NOTHING;
  for (; node.tokens.length === 0; node = contentOf(node))
    if (node.children.length > 1) leading = leading.concat(annotationsIn(node));
  const dimensions = dimensionsIn(node);
  return arrayOf(elementType(node, leading), ellipsis ? [...dimensions, ellipsis] : dimensions);
}

function elementType(node: Cst, leading: readonly AnnotationNode[]): TypeNode {
  const { text, start: at } = ownToken(node);
  if (text === '?') return wildcard(node, at);
  if (!PRIMITIVES.has(text) && text !== 'void') return namedType(node, leading);
  const annotations = node.children.length > 0 ? [...leading, ...annotationsIn(node)] : leading;
  return { kind: 'primitive', name: text as PrimitiveTypeNode['name'], at, annotations };
}

function wildcard(node: Cst, at: number): WildcardNode {
  const bounds = child(node, 'wildcardBounds');
  const bound = bounds ? buildType(contentOf(bounds)) : null;
  const [extendsBound, superBound] = bounds?.first.text === 'super' ? [null, bound] : [bound, null];
  return { kind: 'wildcard', at, annotations: annotationsIn(node), extendsBound, superBound };
}

/** The node's tokens are names and dots; its children are annotations and type arguments. */
export function namedType(
  { tokens, children: inner }: Pick<Cst, 'tokens' | 'children'>,
  leading: readonly AnnotationNode[] = NOTHING,
): NamedTypeNode {
  let next = 0;
  /** Takes the next child, if it starts before an offset. */
  const takeBefore = (offset: number): Cst | undefined => {
    const node = inner[next];
    if (!node || node.rule === 'dims' || node.first.start >= offset) return undefined;
    next++;
    return node;
  };
  const parts = dottedName(tokens).map(({ name, at, dotAt }, i, names): TypePart => {
    let annotations = i === 0 ? leading : NOTHING;
    for (let each = takeBefore(at); each; each = takeBefore(at))
      annotations = [...annotations, buildAnnotation(each)];
    const list = takeBefore(names[i + 1]?.dotAt ?? Infinity);
    const typeArguments = buildAll(listIn(list), buildType);
    return { name, at, dotAt, annotations, typeArguments, argumentsAt: list?.first.start ?? -1 };
  });
  const { argumentsAt, dotAt } = parts.at(-1)!;
  return { kind: 'named', at: argumentsAt < 0 ? dotAt : argumentsAt, parts };
}

/** The type arguments of a call, a creation or a method reference. */
export function typeArgumentsIn(node: Cst): readonly TypeNode[] {
  return buildAll(listIn(child(node, 'typeArguments')), buildType);
}

/** The empty brackets that a node has, from the left. */
export function dimensionsIn(node: Cst | undefined): readonly Dimension[] {
  const dims = child(node, 'dims');
  if (!dims) return NOTHING;
  const annotations = annotationsIn(dims);
  const brackets = dims.tokens.filter(({ text }) => text === '[');
  return brackets.map(({ start }, i) => ({
    at: start,
    annotations: annotations.filter(({ at }) => at < start && at > (brackets[i - 1]?.start ?? -1)),
  }));
}

/** A type with the empty brackets that a node has, as after the name of a variable. */
export function withBrackets(type: TypeNode, node: Cst | undefined): TypeNode {
  return arrayOf(type, dimensionsIn(node));
}

/** The array type whose outermost dimension is the first (JLS 10.2). */
export function arrayOf(element: TypeNode, dimensions: readonly Dimension[]): TypeNode {
  if (dimensions.length === 0) return element;
  if (dimensions.length + depthOf(element) > MOST_TYPE_DEPTH) throw new Refusal(tooDeep(element.at));
  return dimensions.reduceRight<TypeNode>(
    (component, { at, annotations }) => ({ kind: 'array', at, annotations, component }),
    element,
  );
}

function depthOf(type: TypeNode | null): number {
  if (!type || type.kind === 'primitive') return 0;
  if (type.kind === 'array') return 1 + depthOf(type.component);
  if (type.kind === 'wildcard') return depthOf(type.extendsBound ?? type.superBound);
  let deepest = 0;
  for (const { typeArguments } of type.parts)
    for (const each of typeArguments) deepest = Math.max(deepest, 1 + depthOf(each));
  return deepest;
}

/** The types after each `&` of a bound or a cast. */
export function additionalBoundsIn(node: Cst): readonly TypeNode[] {
  return buildAll(children(node, 'additionalBound'), (bound) => buildType(contentOf(bound)));
}

/** The type parameters of a declaration. */
export function typeParametersIn(declaration: Cst): readonly TypeParameterNode[] {
  const list = child(declaration, 'typeParameters');
  return (list?.built as TypeParameterNode[] | undefined) ?? buildAll(listIn(list), buildTypeParameter);
}

function buildTypeParameter(node: Cst): TypeParameterNode {
  const bound = child(node, 'typeBound');
  return {
    name: part(node, 'typeIdentifier').first.text,
    at: node.first.start,
    annotations: buildAll(children(node, 'typeParameterModifier'), (each) =>
      buildAnnotation(contentOf(each)),
    ),
    bounds: bound ? [buildType(part(bound, 'referenceType')), ...additionalBoundsIn(bound)] : NOTHING,
  };
}
