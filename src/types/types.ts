import { ArgumentChecker, stringArgument } from '../model/arguments.js';
import { isTypeElement, type Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { ModuleElement } from '../model/element/module-element.js';
import type { PackageElement } from '../model/element/package-element.js';
import { notionalClass } from '../model/element/stand-ins.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { TypeParameterElement } from '../model/element/type-parameter-element.js';
import { IllegalArgumentException } from '../model/exceptions.js';
import { isPrimitiveKind, type TypeKind } from '../model/kinds.js';
import type { ArrayType } from '../model/type/array-type.js';
import type { ClassType, DeclaredType } from '../model/type/declared-type.js';
import type { ExecutableType } from '../model/type/executable-type.js';
import type { NoType, NullType, PrimitiveType } from '../model/type/simple-types.js';
import {
  isDeclaredType,
  isErrorType,
  isExecutableType,
  isPrimitiveType,
  type TypeMirror,
} from '../model/type/type-mirror.js';
import type { WildcardType } from '../model/type/wildcard-type.js';
import type { Universe } from '../model/universe.js';
import { isAssignable } from './assignment.js';
import { boxedClass, unboxedType } from './boxing.js';
import { capture } from './capture.js';
import { erasure } from './erasure.js';
import { arrayOf, declaredTypeOf, wildcardOf } from './factories.js';
import { isCapturedSubtype } from './hierarchy.js';
import { memberType } from './member-type.js';
import { isContainedIn, isSameType } from './relation.js';
import { subsignatureMismatch } from './signatures.js';
import { stripAnnotations } from './strip-annotations.js';
import { asSuper, directSupertypes } from './supertypes.js';

const isClassType = (value: unknown): boolean => isDeclaredType(value) || isErrorType(value);

/** `javax.lang.model.util.Types`: the relations and operations on the types of one compilation. */
export class Types {
  readonly #universe: Universe;
  readonly #check: ArgumentChecker;

  /** @internal */
  constructor(universe: Universe) {
    this.#universe = universe;
    this.#check = new ArgumentChecker('Types', universe);
  }

  /** The class of a declared type or the type parameter of a type variable; else null. An intersection has a nameless class. */
  asElement(t: ClassType): TypeElement;
  /** Above release 17, the type of a package or module gives that element. */
  asElement(t: NoType): PackageElement | ModuleElement | null;
  asElement(t: TypeMirror): TypeElement | TypeParameterElement | null;
  asElement(t: TypeMirror): Element | null {
    this.#check.type('asElement', t);
    if (this.#universe.level.has('packagesHaveElements')) {
      if (t.kind === 'PACKAGE') return this.#universe.packageNamed(String(t));
      if (t.kind === 'MODULE') return this.#universe.moduleNamed(String(t));
    }
    if (t.kind === 'INTERSECTION') return notionalClass(t);
    return t.kind === 'DECLARED' || t.kind === 'ERROR' || t.kind === 'TYPEVAR' ? t.asElement() : null;
  }

  /** Whether two types are the same. A wildcard is not even the same as itself. */
  isSameType(t1: TypeMirror, t2: TypeMirror): boolean {
    const kinds = [this.#check.type('isSameType', t1).kind, this.#check.type('isSameType', t2).kind];
    return !kinds.includes('WILDCARD') && isSameType(t1, t2);
  }

  /** Whether `t1` is a subtype of `t2` (JLS 4.10). */
  isSubtype(t1: TypeMirror, t2: TypeMirror): boolean {
    return isCapturedSubtype(this.#valueType('isSubtype', t1), this.#valueType('isSubtype', t2));
  }

  /** Whether `t1` can be assigned to `t2`, with boxing and unchecked conversion (JLS 5.2). */
  isAssignable(t1: TypeMirror, t2: TypeMirror): boolean {
    return isAssignable(this.#valueType('isAssignable', t1), this.#valueType('isAssignable', t2));
  }

  /** Whether the type argument `t1` contains `t2` (JLS 4.5.1). */
  contains(t1: TypeMirror, t2: TypeMirror): boolean {
    return isContainedIn(this.#valueType('contains', t2), this.#valueType('contains', t1));
  }

  /** Whether the signature of `m1` is a subsignature of that of `m2` (JLS 8.4.2). */
  isSubsignature(m1: ExecutableType, m2: ExecutableType): boolean {
    for (const m of [m1, m2]) this.#check.type('isSubsignature', m, isExecutableType, 'an ExecutableType');
    return subsignatureMismatch(m1, m2) === null;
  }

  /** The direct supertypes, interfaces last. An interface has `Object` first. */
  directSupertypes(t: TypeMirror): readonly TypeMirror[] {
    return directSupertypes(this.#valueType('directSupertypes', t));
  }

  /** The erasure of a type (JLS 4.6). */
  erasure(t: DeclaredType): DeclaredType;
  erasure(t: ExecutableType): ExecutableType;
  erasure(t: TypeMirror): TypeMirror;
  erasure(t: TypeMirror): TypeMirror {
    return erasure(this.#check.type('erasure', t).kind === 'EXECUTABLE' ? t : this.#valueType('erasure', t));
  }

  /** The class that boxes a primitive type. */
  boxedClass(p: PrimitiveType): TypeElement {
    return boxedClass(this.#check.type('boxedClass', p, isPrimitiveType, 'a PrimitiveType'));
  }

  /** The primitive type that a box holds. Throws `IllegalArgumentException` for any other type. */
  unboxedType(t: TypeMirror): PrimitiveType {
    const unboxed = this.#check.type('unboxedType', t).kind === 'DECLARED' ? unboxedType(t) : null;
    if (!unboxed) throw new IllegalArgumentException(`Types.unboxedType: ${t} has no unboxing conversion`);
    return unboxed;
  }

  /** Capture conversion (JLS 5.1.10). */
  capture<T extends TypeMirror>(t: T): T {
    return capture(this.#valueType('capture', t)) as T;
  }

  /** The primitive type of a kind. */
  getPrimitiveType(kind: TypeKind): PrimitiveType {
    stringArgument('Types.getPrimitiveType', kind, 'a TypeKind');
    if (!isPrimitiveKind(kind))
      throw new IllegalArgumentException(`Types.getPrimitiveType: ${kind} is not a primitive kind`);
    return this.#universe.primitive(kind);
  }

  /** The type of `null`. */
  getNullType(): NullType {
    return this.#universe.nullType;
  }

  /** The pseudo-type of kind `VOID` or `NONE`. */
  getNoType(kind: TypeKind): NoType {
    stringArgument('Types.getNoType', kind, 'a TypeKind');
    if (kind === 'VOID') return this.#universe.voidType;
    if (kind === 'NONE') return this.#universe.noType;
    throw new IllegalArgumentException(`Types.getNoType: the kind must be VOID or NONE, not ${kind}`);
  }

  /** The array type with these components. */
  getArrayType(componentType: TypeMirror): ArrayType {
    return arrayOf(this.#check.type('getArrayType', componentType));
  }

  /** A wildcard with one of the bounds, or neither. */
  getWildcardType(
    extendsBound: TypeMirror | null = null,
    superBound: TypeMirror | null = null,
  ): WildcardType {
    for (const bound of [extendsBound, superBound])
      if (bound !== null) this.#check.type('getWildcardType', bound);
    return wildcardOf(this.#universe, extendsBound, superBound);
  }

  /** A class with type arguments, or its raw type without; as a member of `containing`, if that is given. */
  getDeclaredType(typeElem: TypeElement, ...typeArgs: TypeMirror[]): DeclaredType;
  getDeclaredType(
    containing: DeclaredType | null,
    typeElem: TypeElement,
    ...typeArgs: TypeMirror[]
  ): DeclaredType;
  getDeclaredType(...all: unknown[]): ClassType {
    const hasContaining = all[0] === null ? all.length > 1 : isClassType(all[0]) && isTypeElement(all[1]);
    const [containing, element, ...typeArgs] = (hasContaining ? all : [null, ...all]) as [
      ClassType | null,
      TypeElement,
      ...TypeMirror[],
    ];
    return declaredTypeOf(
      containing && this.#check.type('getDeclaredType', containing),
      this.#check.element('getDeclaredType', element, isTypeElement, 'a TypeElement'),
      typeArgs.map((argument) => this.#check.type('getDeclaredType', argument)),
    );
  }

  /** The type of an element as a member of a type: `add` of `Set<String>` takes a `String`. */
  asMemberOf(containing: DeclaredType, element: ExecutableElement): ExecutableType;
  asMemberOf(containing: DeclaredType, element: Element): TypeMirror;
  asMemberOf(containing: DeclaredType, element: Element): TypeMirror {
    this.#check.type('asMemberOf', containing, isClassType, 'a DeclaredType');
    const owner = this.#check.element('asMemberOf', element).getEnclosingElement();
    if (isErrorType(containing)) return containing;
    if (!isTypeElement(owner) || !asSuper(containing, owner)) {
      throw new IllegalArgumentException(
        `Types.asMemberOf: ${element.reference} is not a member of ${containing}`,
      );
    }
    return memberType(containing, element);
  }

  /** The same type with no annotations on it, nor on its type arguments, components or wildcard bounds. */
  stripAnnotations<T extends TypeMirror>(t: T): T {
    this.#check.type('stripAnnotations', t);
    return stripAnnotations(t);
  }

  #valueType(method: string, type: TypeMirror): TypeMirror {
    const { kind } = this.#check.type(method, type);
    if (kind === 'EXECUTABLE' || kind === 'PACKAGE' || kind === 'MODULE') {
      throw new IllegalArgumentException(`Types.${method} does not take a type of kind ${kind}: ${type}`);
    }
    return type;
  }
}
