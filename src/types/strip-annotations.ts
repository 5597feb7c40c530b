import { LAZY_NONE, NONE } from '../model/lazy.js';
import { ArrayType } from '../model/type/array-type.js';
import { classType } from '../model/type/declared-type.js';
import { ExecutableType } from '../model/type/executable-type.js';
import { withUse, type TypeMirror } from '../model/type/type-mirror.js';
import { WildcardType } from '../model/type/wildcard-type.js';

/** A type with no annotation on it or on its parts. As in javac, the bounds of a variable or intersection keep theirs. */
export function stripAnnotations<T extends TypeMirror>(type: T): T;
export function stripAnnotations(type: TypeMirror): TypeMirror {
  const use = type.use && { writtenIn: type.use.writtenIn, annotations: LAZY_NONE };
  const stripAll = (types: readonly TypeMirror[]): TypeMirror[] => types.map((one) => stripAnnotations(one));
  const stripIfAny = <T extends TypeMirror>(one: T | null): T | null => one && stripAnnotations(one);
  switch (type.kind) {
    case 'DECLARED':
    case 'ERROR':
      return classType(type.asElement(), stripAll(type.typeArguments), stripIfAny(type.enclosing), use);
    case 'ARRAY':
      return new ArrayType(stripAnnotations(type.getComponentType()), use);
    case 'WILDCARD': {
      const { extendsBound, superBound, formal } = type.bounds;
      const bounds = { extendsBound: stripIfAny(extendsBound), superBound: stripIfAny(superBound), formal };
      return new WildcardType(type.universe, bounds, use);
    }
    case 'EXECUTABLE': {
      const { parameterTypes, returnType, thrownTypes } = type.signature;
      return new ExecutableType({
        // javac drops a generic method's type variables on the way.
        typeVariables: NONE,
        parameterTypes: stripAll(parameterTypes),
        returnType: stripAnnotations(returnType),
        thrownTypes: stripAll(thrownTypes),
        receiverType: null,
      });
    }
    default:
      return withUse(type, use);
  }
}
