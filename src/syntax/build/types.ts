import { LIMITS } from '../../source/limits.js';
import { buildAll, child, children, type Cst, listIn, NOTHING } from '../grammar/cst.js';
import { PRIMITIVES } from '../lexer/token.js';
import { Refusal, tooDeep } from '../problems.js';
import type {
  AnnotationNode,
  NamedTypeNode,
  PrimitiveTypeNode,
  TypeNode,
  TypeParameterNode,
  TypePart,
} from '../tree.js';
import { annotationsIn, buildAnnotation } from './annotations.js';
import { withinLimit } from './names.js';
import { appended } from '../../source/appended.js';

/** Brackets deepen a type with no nesting that the parser counts. */
const MOST_TYPE_DEPTH = 6 * LIMITS.nestingDepth;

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
  let annotations = leading;
  while (node.tokens.length === 0) {
    if (node.children.length > 1) annotations = annotations.concat(annotationsIn(node));
    node = node.children[node.children.length - 1]!;
  }
  const dims = child(node, 'dims');
  if (!dims && innermost.length === 0) return elementType(node, annotations);
  const dimensions = dimensionsOf(dims);
  return arrayOf(
    elementType(node, annotations),
    innermost.length > 0 ? [...dimensions, ...innermost] : dimensions,
  );
}

function elementType(node: Cst, leading: readonly AnnotationNode[]): TypeNode {
  const { text, start: at } = node.tokens[0]!;
  if (text === '?') {
    const bounds = child(node, 'wildcardBounds');
    const bound = bounds ? buildType(bounds.children[0]!) : null;
    const isSuper = bounds?.first.text === 'super';
    const annotations = annotationsIn(node);
    return {
      kind: 'wildcard',
      at,
      annotations,
      extendsBound: isSuper ? null : bound,
      superBound: isSuper ? bound : null,
    };
  }
  if (!PRIMITIVES.has(text) && text !== 'void') return namedType(node, leading);
  const annotations = node.children.length > 0 ? [...leading, ...annotationsIn(node)] : leading;
  return { kind: 'primitive', name: text as PrimitiveTypeNode['name'], at, annotations };
}

/** The node's tokens are names and dots; its children are annotations and type arguments. */
export function namedType(
  { tokens, children: inner }: Pick<Cst, 'tokens' | 'children'>,
  leading: readonly AnnotationNode[] = NOTHING,
): NamedTypeNode {
  let parts: TypePart[] = NOTHING;
  let next = 0;
  for (let i = 0; i < tokens.length; i += 2) {
    const { text: name, start: at } = tokens[i]!;
    let annotations = i === 0 ? leading : NOTHING;
    while (next < inner.length && inner[next]!.first.start < at)
      annotations = annotations.concat(buildAnnotation(inner[next++]!));
    const hasArguments =
      next < inner.length &&
      inner[next]!.rule !== 'dims' &&
      inner[next]!.first.start < (tokens[i + 1]?.start ?? Infinity);
    const list = hasArguments ? inner[next++] : undefined;
    const typeArguments = list ? buildAll(listIn(list), buildType) : NOTHING;
    const dotAt = i === 0 ? at : tokens[i - 1]!.start;
    parts = appended(parts, {
      name,
      at,
      dotAt,
      annotations,
      typeArguments,
      argumentsAt: list?.first.start ?? -1,
    });
  }
  const { argumentsAt, dotAt } = parts[parts.length - 1]!;
  return { kind: 'named', at: argumentsAt < 0 ? dotAt : argumentsAt, parts: withinLimit(parts) };
}

/** The type arguments of a call, a creation or a method reference. */
export function typeArgumentsIn(node: Cst): readonly TypeNode[] {
  return buildAll(listIn(child(node, 'typeArguments')), buildType);
}

/** The brackets of a `dims`, from the left. */
export function dimensionsOf(dims: Cst | undefined): Dimension[] {
  if (!dims) return NOTHING;
  const annotations = annotationsIn(dims);
  const brackets = dims.tokens.filter(({ text }) => text === '[');
  return brackets.map(({ start }, i) => ({
    at: start,
    annotations: annotations.filter(({ at }) => at < start && at > (brackets[i - 1]?.start ?? -1)),
  }));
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
  for (const part of type.parts)
    for (const each of part.typeArguments) deepest = Math.max(deepest, 1 + depthOf(each));
  return deepest;
}

/** The type parameters of a declaration. */
export function typeParametersIn(declaration: Cst): readonly TypeParameterNode[] {
  const list = child(declaration, 'typeParameters');
  if (list?.built) return list.built as TypeParameterNode[];
  return buildAll(listIn(list), (node) => ({
    name: child(node, 'typeIdentifier')!.first.text,
    at: node.first.start,
    annotations: buildAll(children(node, 'typeParameterModifier'), (modifier) =>
      buildAnnotation(modifier.children[0]!),
    ),
    bounds: (child(node, 'typeBound')?.children ?? []).map((bound, i) =>
      buildType(i ? bound.children[0]! : bound),
    ),
  }));
}
