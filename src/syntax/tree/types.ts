import type { DottedName, NamePart, Span } from './common.js';
import type { Expression } from './expressions.js';

/** JLS 4.4. `at` is its first token. */
export interface TypeParameterNode {
  readonly name: string;
  readonly at: number;
  readonly annotations: readonly AnnotationNode[];
  readonly bounds: readonly TypeNode[];
}

/** A type as written. Annotations that stand among a declaration's modifiers are not part of it. */
export type TypeNode = PrimitiveTypeNode | NamedTypeNode | ArrayTypeNode | WildcardNode;

/** A primitive type or `void`. */
export interface PrimitiveTypeNode {
  readonly kind: 'primitive';
  readonly name: 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double' | 'void';
  readonly at: number;
  readonly annotations: readonly AnnotationNode[];
}

/** `java.util.Map<K, V>.@A Entry`. `at` is the last part's `<` if it has one, or else its `dotAt`. */
export interface NamedTypeNode {
  readonly kind: 'named';
  readonly at: number;
  readonly parts: readonly TypePart[];
}

/** One identifier of a named type. `argumentsAt` is its `<`, or -1 when it has no type arguments. */
export interface TypePart extends NamePart {
  readonly annotations: readonly AnnotationNode[];
  readonly typeArguments: readonly TypeNode[];
  readonly argumentsAt: number;
}

/** In `int @A [] @B []` the outer node has `@A` and its component has `@B` (JLS 10.2). */
export interface ArrayTypeNode {
  readonly kind: 'array';
  readonly at: number;
  readonly annotations: readonly AnnotationNode[];
  readonly component: TypeNode;
}

/** JLS 4.5.1 */
export interface WildcardNode {
  readonly kind: 'wildcard';
  readonly at: number;
  readonly annotations: readonly AnnotationNode[];
  readonly extendsBound: TypeNode | null;
  readonly superBound: TypeNode | null;
}

/** JLS 9.7. `at` is the `@`. */
export interface AnnotationNode extends Span {
  readonly kind: 'annotation';
  readonly at: number;
  readonly name: DottedName;
  readonly values: readonly ElementValuePair[];
}

/** `name` is null in the single-element form; `at` is then the value's. */
export interface ElementValuePair {
  readonly name: string | null;
  readonly at: number;
  readonly value: Expression;
}
