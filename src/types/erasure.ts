import { NONE } from '../model/lazy.js';
import { ArrayType } from '../model/type/array-type.js';
import { ExecutableType } from '../model/type/executable-type.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { wildcardUpperBound } from './wildcards.js';

/** JLS 4.6 */
export function erasure(type: ExecutableType): ExecutableType;
export function erasure(type: TypeMirror): TypeMirror;
export function erasure(type: TypeMirror): TypeMirror {
  switch (type.kind) {
    case 'DECLARED':
    case 'ERROR':
      return type.asElement().rawType();
    case 'ARRAY':
      return new ArrayType(erasure(type.getComponentType()));
    case 'TYPEVAR':
      return erasure(type.getUpperBound());
    case 'WILDCARD':
      return erasure(wildcardUpperBound(type));
    case 'INTERSECTION':
      return erasure(type.getBounds()[0]!);
    case 'EXECUTABLE':
      return new ExecutableType({
        typeVariables: NONE,
        parameterTypes: type.signature.parameterTypes.map((parameter) => erasure(parameter)),
        returnType: erasure(type.signature.returnType),
        thrownTypes: type.signature.thrownTypes.map((thrown) => erasure(thrown)),
        receiverType: null,
      });
    default:
      return type;
  }
}
