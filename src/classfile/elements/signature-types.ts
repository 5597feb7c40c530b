import type { Element } from '../../model/element/element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { parameterNamed } from '../../model/element/type-parameter-element.js';
import type { PrimitiveKind } from '../../model/kinds.js';
import { NONE } from '../../model/lazy.js';
import { ArrayType } from '../../model/type/array-type.js';
import { classType, type ClassType } from '../../model/type/declared-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { WildcardType } from '../../model/type/wildcard-type.js';
import { asArgumentsFor } from '../../types/wildcards.js';
import type { ClassSignature, TypeSignature } from '../reader/signatures.js';
import type { Loader } from './loader.js';

/** The primitive types by their letter in a descriptor. */
// prettier-ignore
export const PRIMITIVE_LETTERS: ReadonlyMap<string, PrimitiveKind> = new Map([
  ['B', 'BYTE'], ['C', 'CHAR'], ['D', 'DOUBLE'], ['F', 'FLOAT'],
  ['I', 'INT'], ['J', 'LONG'], ['S', 'SHORT'], ['Z', 'BOOLEAN'],
]);

/** The type that a signature stands for in one compilation. Type variables are looked up from `owner`. */
export function typeOf(loader: Loader, signature: TypeSignature, owner: Element | null): TypeMirror {
  const { universe } = loader;
  switch (signature.sort) {
    case 'class':
      return classTypeOf(loader, signature, owner);
    case 'variable':
      return variableNamed(signature.name, owner) ?? universe.missingClass(signature.name).asType();
    case 'letter':
      return signature.letter === 'V'
        ? universe.voidType
        : universe.primitive(PRIMITIVE_LETTERS.get(signature.letter)!);
    case 'array':
      return new ArrayType(typeOf(loader, signature.component, owner));
    case 'wildcard': {
      const extendsBound = signature.extendsBound && typeOf(loader, signature.extendsBound, owner);
      const superBound = signature.superBound && typeOf(loader, signature.superBound, owner);
      return new WildcardType(universe, { extendsBound, superBound, formal: null });
    }
  }
}

/** `typeOf` for each of some signatures. */
export function typesOf(
  loader: Loader,
  signatures: readonly TypeSignature[],
  owner: Element | null,
): readonly TypeMirror[] {
  return signatures.length === 0 ? NONE : signatures.map((one) => typeOf(loader, one, owner));
}

/** `typeOf` for a class type. */
export function classTypeOf(loader: Loader, signature: ClassSignature, owner: Element | null): ClassType {
  const qualifier = signature.outer && classTypeOf(loader, signature.outer, owner);
  const element = loader.load(signature.internalName);
  if (!qualifier && signature.typeArguments.length === 0) return element.rawType();
  const typeArguments = boundBy(element, typesOf(loader, signature.typeArguments, owner));
  const outer = element.outerInstance;
  return classType(element, typeArguments, outer && (qualifier ?? outer.rawType()));
}

function variableNamed(name: string, owner: Element | null): TypeMirror | null {
  for (let scope = owner; scope && scope.kind !== 'PACKAGE'; scope = scope.getEnclosingElement()) {
    const { info } = scope;
    const found = 'typeParameters' in info && parameterNamed(info.typeParameters.get(), name);
    if (found) return found.asType();
  }
  return null;
}

/** Type arguments whose wildcards know the parameters that they stand for, where javac's do. */
function boundBy(element: TypeElement, typeArguments: readonly TypeMirror[]): readonly TypeMirror[] {
  const areBound =
    element.universe.level.has('boundsCompiledWildcards') &&
    element.info.typeParameterCount === typeArguments.length;
  return areBound ? asArgumentsFor(typeArguments, element) : typeArguments;
}
