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
import { Flag } from '../model/flags.js';
import { LAZY_NONE } from '../model/lazy.js';
import { type SignatureNames } from './scope/signature-names.js';

/**
 * What the nodes of a file's tree were resolved to. The checks read it. Like the log and `Unit.declare`, it is keyed
 * by syntax, so a lazy value that is started again only writes what it wrote before.
 */
export class Bindings {
  /** Of the signatures of members, it leaves out the types that are routine. */
  readonly types = new Map<TypeNode | TypePart, TypeMirror>();
  readonly annotations = new Map<AnnotationNode, AnnotationMirror>();
  /** The fields that constants and annotation values name. */
  readonly variables = new Map<DottedName, VariableElement>();
  /** The annotations that stand on types, which are bound only when asked for, and their scopes. */
  readonly typeAnnotations = new Map<AnnotationNode, Scope>();
  /** The annotated variables that code declares. */
  readonly locals = new Map<Variable, LocalTarget>();
  /** The meanings of simple names in the signatures of the members that are being completed. */
  signatureNames: SignatureNames | null = null;
  /** Whether an annotation stands inside a type, rather than among modifiers. */
  hasAnnotatedType = false;
  /** Whether an annotation's value is a string that a class file might not hold. */
  hasLongValue = false;

  /** What a name means up to one of its parts; undefined for a package. */
  typeUpTo(node: NamedTypeNode, index: number): TypeMirror | undefined {
    return this.types.get(index === node.parts.length - 1 ? node : node.parts[index]!);
  }
}

/** Whether a mention of a type, apart from the types in it, is one that no check can object to or warn of. */
export function isRoutine(node: TypeNode, type: TypeMirror): boolean {
  if (node.kind !== 'named')
    return node.annotations.length === 0 && (node.kind !== 'array' || !isVoid(node.component));
  if (node.parts.length > 1 || node.parts[0]!.annotations.length > 0) return false;
  if (type.kind !== 'DECLARED') return true;
  const { info } = type.asElement();
  if (node.parts[0]!.typeArguments.length > 0 && (info.hasBounds || type.enclosing?.isRaw)) return false;
  const mayBeRetired = info.site ? info.annotations !== LAZY_NONE : info.flags & Flag.DEPRECATED;
  return (
    !mayBeRetired &&
    !(info.flags & (Flag.PREVIEW | Flag.REFLECTIVE_PREVIEW)) &&
    !info.binaryName.startsWith('sun.')
  );
}

/** Whether a type is written `void`. */
export function isVoid(node: TypeNode): boolean {
  return node.kind === 'primitive' && node.name === 'void';
}
