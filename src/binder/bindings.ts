import type { AnnotationMirror } from '../model/annotation/annotation-mirror.js';
import type { VariableElement } from '../model/element/variable-element.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import type {
  AnnotationNode,
  DottedName,
  NamedTypeNode,
  TypeNode,
  TypePart,
  Variable,
} from '../syntax/tree.js';
import type { Scope } from './scope/scope.js';
import type { LocalTarget } from './unit.js';

/**
 * What the nodes of a file's tree were resolved to. The checks read it. Like the log, it is keyed
 * by syntax, so a lazy value that is started again only writes what it wrote before.
 */
export class Bindings {
  /** Every type that is written, and each qualifier in its name. */
  readonly types = new Map<TypeNode | TypePart, TypeMirror>();
  readonly annotations = new Map<AnnotationNode, AnnotationMirror>();
  /** The fields that constants and annotation values name. */
  readonly variables = new Map<DottedName, VariableElement>();
  /** The annotations that stand on types, which are bound only when asked for, and their scopes. */
  readonly typeAnnotations = new Map<AnnotationNode, Scope>();
  /** The annotated variables that code declares. */
  readonly locals = new Map<Variable, LocalTarget>();
  /** Whether an annotation stands inside a type, rather than among modifiers. */
  hasAnnotatedType = false;
  /** Whether an annotation's value is a string that a class file might not hold. */
  hasLongValue = false;

  /** The first of some annotations that is of a type, by its canonical name. */
  annotationAmong(nodes: readonly AnnotationNode[], typeName: string): AnnotationNode | null {
    return nodes.find((node) => this.annotations.get(node)?.typeName === typeName) ?? null;
  }

  /** What a name means up to one of its parts; undefined for a package. */
  typeUpTo(node: NamedTypeNode, index: number): TypeMirror | undefined {
    return this.types.get(index === node.parts.length - 1 ? node : node.parts[index]!);
  }
}
