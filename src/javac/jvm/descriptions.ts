// How bridge/Mirrors.java, Values.java and Evaluation.java describe what is in the JVM.
import type { ConstantKind } from '../../model/constant.js';
import type { PrimitiveKind } from '../../model/kinds.js';

/** A module, package or class by its qualified name, and anything else by its owner. */
export interface ElementDescription {
  readonly kind: string;
  readonly name: string;
  readonly isMissing?: boolean;
  readonly owner?: ElementDescription;
  /** The place of a parameter. */
  readonly index?: number;
  /** The erased parameter types of a method or constructor. */
  readonly parameters?: readonly string[];
}

/** A type mirror. */
export type TypeDescription = { readonly annotations: readonly AnnotationDescription[] } & (
  | {
      readonly kind: PrimitiveKind | 'VOID' | 'NONE' | 'NULL' | 'PACKAGE' | 'MODULE' | 'OTHER';
      readonly text: string;
    }
  | { readonly kind: 'ARRAY'; readonly component: TypeDescription }
  | {
      readonly kind: 'DECLARED' | 'ERROR';
      readonly element: ElementDescription;
      readonly arguments: readonly TypeDescription[];
      readonly enclosing?: TypeDescription;
    }
  | ({ readonly kind: 'TYPEVAR'; readonly element?: ElementDescription; readonly fresh?: number } & Bounds)
  | ({ readonly kind: 'WILDCARD' } & Bounds)
  | { readonly kind: 'INTERSECTION'; readonly bounds: readonly TypeDescription[] }
  | {
      readonly kind: 'EXECUTABLE';
      readonly variables: readonly TypeDescription[];
      readonly parameters: readonly TypeDescription[];
      readonly result: TypeDescription;
      readonly thrown: readonly TypeDescription[];
    }
);

/** The bounds of a wildcard, or of a fresh type variable where it is first mentioned. */
export interface Bounds {
  readonly upper?: TypeDescription | null;
  readonly lower?: TypeDescription | null;
}

/** An annotation mirror. */
export interface AnnotationDescription {
  readonly element: ElementDescription;
  readonly values: readonly (readonly [ElementDescription, AnnotationValueDescription])[];
}

/** An annotation value. A constant is its text. */
export type AnnotationValueDescription =
  | { readonly kind: ConstantKind; readonly value: string }
  | { readonly kind: 'TYPE'; readonly value: TypeDescription }
  | { readonly kind: 'ENUM_CONSTANT'; readonly value: ElementDescription }
  | { readonly kind: 'ANNOTATION'; readonly value: AnnotationDescription }
  | { readonly kind: 'ARRAY'; readonly value: readonly AnnotationValueDescription[] };

/** A value that is part of the model. */
export type MirrorDescription =
  | { readonly element: ElementDescription }
  | { readonly type: TypeDescription }
  | { readonly annotation: AnnotationDescription }
  | { readonly annotationValue: AnnotationValueDescription };

/** The value of a snippet. */
export type ValueDescription =
  | null
  | boolean
  | number
  | string
  | ValueDescription[]
  | { readonly long: string }
  | { readonly double: string }
  | { readonly map: readonly (readonly [ValueDescription, ValueDescription])[] }
  | { readonly record: readonly (readonly [string, ValueDescription])[] }
  | MirrorDescription;

/** What a snippet threw. */
export interface ExceptionDescription {
  readonly className: string;
  readonly message: string | null;
  readonly trace: string;
  readonly cause?: ExceptionDescription;
}

/** What came of a snippet. With no key, it ended without a value. */
export interface Evaluated {
  readonly value?: ValueDescription;
  readonly exception?: ExceptionDescription;
  /** Why its value cannot be handed over. */
  readonly unfit?: string;
}
