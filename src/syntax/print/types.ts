import type { AnnotationNode, ArrayTypeNode, TypeNode, TypeParameterNode } from '../tree.js';
import type { Writer } from './writer.js';

/** JLS 9.7 */
export function writeAnnotation(out: Writer, { start, name, values }: AnnotationNode): void {
  out.mark(start).word('@');
  out.name(name);
  const pairs = values.map((pair) =>
    pair.name ? () => out.mark(pair.at).put`${pair.name} = ${pair.value}` : pair.value,
  );
  if (pairs.length > 0) out.put`(${pairs})`;
}

/** Writes annotations, each with a space after it. */
export function writeAnnotations(out: Writer, annotations: readonly AnnotationNode[]): void {
  for (const annotation of annotations) out.put`${annotation} `;
}

/** The type of an array's elements, and its dimensions from the outermost. */
export function takeApart(type: TypeNode): { element: TypeNode; dimensions: ArrayTypeNode[] } {
  const dimensions: ArrayTypeNode[] = [];
  for (; type.kind === 'array'; type = type.component) dimensions.push(type);
  return { element: type, dimensions };
}

/** Writes one pair of brackets with what is between them, or an ellipsis. */
export function writeDimension(
  out: Writer,
  { annotations, at }: ArrayTypeNode,
  write = () => out.put`[]`,
): void {
  if (annotations.length > 0) out.put` `;
  writeAnnotations(out, annotations);
  out.mark(at);
  write();
}

/** Writes type arguments, if there are any. */
export function writeTypeArguments(out: Writer, types: readonly TypeNode[]): void {
  if (types.length > 0) out.put`<${types}>`;
}

/** Writes type parameters, if there are any. */
export function writeTypeParameters(out: Writer, parameters: readonly TypeParameterNode[]): void {
  const pieces = parameters.map(({ annotations, at, name, bounds }) => () => {
    writeAnnotations(out.mark(at), annotations);
    out.word(name);
    if (bounds.length > 0) out.put` extends ${() => out.list(bounds, '&')}`;
  });
  if (pieces.length > 0) out.put`<${pieces}>`;
}

/** JLS 4 */
export function writeType(out: Writer, type: TypeNode): void {
  if (type.kind === 'array') {
    const { element, dimensions } = takeApart(type);
    writeType(out, element);
    for (const dimension of dimensions) writeDimension(out, dimension);
  } else if (type.kind === 'named') {
    type.parts.forEach(({ annotations, at, name, argumentsAt, typeArguments }, i) => {
      if (i > 0) out.word('.');
      writeAnnotations(out, annotations);
      out.mark(at).word(name);
      if (argumentsAt >= 0) out.put`<${typeArguments}>`;
    });
  } else {
    writeAnnotations(out, type.annotations);
    out.mark(type.at).word(type.kind === 'primitive' ? type.name : '?');
    if (type.kind === 'primitive') return;
    if (type.extendsBound) out.put` extends ${type.extendsBound}`;
    if (type.superBound) out.put` super ${type.superBound}`;
  }
}
