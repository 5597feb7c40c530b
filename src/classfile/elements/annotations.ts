import { AnnotationMirror } from '../../model/annotation/annotation-mirror.js';
import { AnnotationValue, ERRONEOUS, type ValueContent } from '../../model/annotation/annotation-value.js';
import type { ConstantKind, ConstantValue } from '../../model/constant.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import { missingAnnotationElement } from '../../model/element/stand-ins.js';
import { Lazy, LAZY_NONE } from '../../model/lazy.js';
import { ArrayType } from '../../model/type/array-type.js';
import { classType, type ClassType } from '../../model/type/declared-type.js';
import { withUse, type TypeMirror } from '../../model/type/type-mirror.js';
import { WildcardType } from '../../model/type/wildcard-type.js';
import type { AnnotationInfo, Attributed, ElementValueInfo, TypeAnnotationInfo } from '../class-file.js';
import { SignatureReader } from '../reader/signatures.js';
import type { Loader } from './loader.js';
import { isMarker } from './markers.js';
import { classTypeOf, PRIMITIVE_LETTERS, typeOf } from './signature-types.js';

/** The targets of type annotations (JVMS 4.7.20). */
export const TypeTarget = {
  CLASS_TYPE_PARAMETER: 0x00,
  METHOD_TYPE_PARAMETER: 0x01,
  SUPERTYPE: 0x10,
  CLASS_BOUND: 0x11,
  METHOD_BOUND: 0x12,
  FIELD: 0x13,
  RETURN: 0x14,
  RECEIVER: 0x15,
  PARAMETER: 0x16,
  THROWS: 0x17,
} as const;

/** A constant of a class file as users see it. */
export function constantValue(value: number | bigint | string, kind: ConstantKind): ConstantValue {
  if (kind === 'BOOLEAN') return value !== 0;
  return kind === 'CHAR' ? String.fromCharCode(Number(value)) : value;
}

/** The mirrors of some annotations. */
export function lazyMirrors(
  loader: Loader,
  annotations: readonly AnnotationInfo[],
): Lazy<readonly AnnotationMirror[]> {
  if (annotations.length === 0) return LAZY_NONE;
  return new Lazy(loader.universe, () =>
    annotations.filter((one) => !isMarker(one)).map((one) => mirrorOf(loader, one)),
  );
}

function mirrorOf(loader: Loader, { descriptor, values }: AnnotationInfo): AnnotationMirror {
  const type = classNamedBy(loader, descriptor);
  const pairs = (): Map<ExecutableElement, AnnotationValue> =>
    new Map(
      values.map(([name, value]) => [
        type.asElement().methods(name)[0] ?? missingAnnotationElement(type.asElement(), name),
        valueOf(loader, value),
      ]),
    );
  return new AnnotationMirror({
    type,
    values: new Lazy(loader.universe, pairs),
    site: null,
    origin: 'EXPLICIT',
  });
}

function classNamedBy(loader: Loader, descriptor: string): ClassType {
  return classTypeOf(loader, new SignatureReader(descriptor, loader.place).classType(), null);
}

/** The mirror of an element value. */
export function valueOf(loader: Loader, value: ElementValueInfo): AnnotationValue {
  return new AnnotationValue(loader.universe, contentOf(loader, value), null);
}

function contentOf(loader: Loader, info: ElementValueInfo): ValueContent {
  switch (info.tag) {
    case '[':
      return { kind: 'ARRAY', value: info.values.map((item) => valueOf(loader, item)) };
    case '@':
      return { kind: 'ANNOTATION', value: mirrorOf(loader, info.annotation) };
    case 'c':
      return {
        kind: 'TYPE',
        value: typeOf(loader, new SignatureReader(info.descriptor, loader.place).type(), null),
      };
    case 'e': {
      const value = classNamedBy(loader, info.descriptor).asElement().field(info.name);
      return value ? { kind: 'ENUM_CONSTANT', value } : ERRONEOUS;
    }
    default: {
      const kind = PRIMITIVE_LETTERS.get(info.tag) ?? 'STRING';
      return { kind, value: constantValue(info.value, kind) };
    }
  }
}

/** The type annotations of a declaration that are on one of its types. */
export function typeAnnotationsAt(
  declaration: Attributed,
  target: number,
  index = 0,
  boundIndex = 0,
): readonly TypeAnnotationInfo[] {
  const all = declaration.typeAnnotations;
  return all.length
    ? all.filter((one) => one.target === target && one.index === index && one.boundIndex === boundIndex)
    : all;
}

/** Puts type annotations on the parts of a type that their paths lead to (JVMS 4.7.20.2). */
export function annotate<T extends TypeMirror>(
  loader: Loader,
  type: T,
  annotations: readonly TypeAnnotationInfo[],
): T {
  if (annotations.length === 0) return type;

  function visit(part: TypeMirror, path: string): TypeMirror {
    if (!annotations.some((one) => one.path.startsWith(path))) return part;
    const isClass = part.kind === 'DECLARED' || part.kind === 'ERROR';
    const ownPath = isClass ? path + '.'.repeat(nestingOf(part)) : path;
    const own = annotations.filter((one) => one.path === ownPath).map((one) => one.annotation);
    const use = { writtenIn: null, annotations: lazyMirrors(loader, own) };
    if (isClass) {
      const typeArguments = part.typeArguments.map((argument, i) => visit(argument, `${ownPath}${i};`));
      return classType(
        part.asElement(),
        typeArguments,
        part.enclosing && (visit(part.enclosing, path) as ClassType),
        use,
      );
    }
    if (part.kind === 'ARRAY') return new ArrayType(visit(part.getComponentType(), `${path}[`), use);
    if (part.kind !== 'WILDCARD') return withUse(part, use);
    const inBound = (bound: TypeMirror | null): TypeMirror | null => bound && visit(bound, `${path}*`);
    const bounds = {
      extendsBound: inBound(part.getExtendsBound()),
      superBound: inBound(part.getSuperBound()),
      formal: part.bounds.formal,
    };
    return new WildcardType(loader.universe, bounds, use);
  }
  return visit(type, '') as T;
}

function nestingOf(type: ClassType): number {
  return type.enclosing ? 1 + nestingOf(type.enclosing) : 0;
}
