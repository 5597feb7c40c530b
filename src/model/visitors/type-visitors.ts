import { wrongArgument } from '../arguments.js';
import { UnknownTypeException } from '../exceptions.js';
import type { ArrayType } from '../type/array-type.js';
import type { DeclaredType, ErrorType } from '../type/declared-type.js';
import type { ExecutableType } from '../type/executable-type.js';
import type { IntersectionType } from '../type/intersection-type.js';
import type { NoType, NullType, PrimitiveType } from '../type/simple-types.js';
import { isTypeMirror, type TypeMirror } from '../type/type-mirror.js';
import type { TypeVariable } from '../type/type-variable.js';
import type { WildcardType } from '../type/wildcard-type.js';
import { DefaultingVisitor } from './dispatch.js';

/** A visitor of types. A method that is left out falls back on `visitUnknown`. */
export interface TypeVisitor<R, P = void> {
  visitPrimitive?(t: PrimitiveType, p: P): R;
  visitNull?(t: NullType, p: P): R;
  visitArray?(t: ArrayType, p: P): R;
  visitDeclared?(t: DeclaredType, p: P): R;
  visitError?(t: ErrorType, p: P): R;
  visitTypeVariable?(t: TypeVariable, p: P): R;
  visitWildcard?(t: WildcardType, p: P): R;
  visitExecutable?(t: ExecutableType, p: P): R;
  visitNoType?(t: NoType, p: P): R;
  visitIntersection?(t: IntersectionType, p: P): R;
  /** Never called: union types occur only in bodies. */
  visitUnion?(t: TypeMirror, p: P): R;
  visitUnknown?(t: TypeMirror, p: P): R;
}

/** The base of type visitors: `visitUnknown` throws. */
export abstract class AbstractTypeVisitor<R, P = void> extends DefaultingVisitor<TypeMirror, R, P> {
  /** The same as `t.accept(this, p)`. */
  visit(t: TypeMirror, p?: P): R {
    if (!isTypeMirror(t)) throw wrongArgument('visit', 'a TypeMirror', t);
    return t.accept<R, P>(this, p);
  }

  visitUnknown(t: TypeMirror, p: P): R {
    throw new UnknownTypeException(t, p);
  }
}

/** A type visitor whose methods call `defaultAction`. */
export class SimpleTypeVisitor<R, P = void> extends AbstractTypeVisitor<R, P> {
  visitPrimitive(t: PrimitiveType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitNull(t: NullType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitArray(t: ArrayType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitDeclared(t: DeclaredType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitError(t: ErrorType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitTypeVariable(t: TypeVariable, p: P): R {
    return this.defaultAction(t, p);
  }

  visitWildcard(t: WildcardType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitExecutable(t: ExecutableType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitNoType(t: NoType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitIntersection(t: IntersectionType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitUnion(t: TypeMirror, p: P): R {
    return this.defaultAction(t, p);
  }
}

/** A type visitor with a method for each kind. */
export class TypeKindVisitor<R, P = void> extends SimpleTypeVisitor<R, P> {
  override visitPrimitive(t: PrimitiveType, p: P): R {
    switch (t.kind) {
      case 'BOOLEAN':
        return this.visitPrimitiveAsBoolean(t, p);
      case 'BYTE':
        return this.visitPrimitiveAsByte(t, p);
      case 'SHORT':
        return this.visitPrimitiveAsShort(t, p);
      case 'INT':
        return this.visitPrimitiveAsInt(t, p);
      case 'LONG':
        return this.visitPrimitiveAsLong(t, p);
      case 'CHAR':
        return this.visitPrimitiveAsChar(t, p);
      case 'FLOAT':
        return this.visitPrimitiveAsFloat(t, p);
      case 'DOUBLE':
        return this.visitPrimitiveAsDouble(t, p);
    }
  }

  visitPrimitiveAsBoolean(t: PrimitiveType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitPrimitiveAsByte(t: PrimitiveType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitPrimitiveAsShort(t: PrimitiveType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitPrimitiveAsInt(t: PrimitiveType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitPrimitiveAsLong(t: PrimitiveType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitPrimitiveAsChar(t: PrimitiveType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitPrimitiveAsFloat(t: PrimitiveType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitPrimitiveAsDouble(t: PrimitiveType, p: P): R {
    return this.defaultAction(t, p);
  }

  override visitNoType(t: NoType, p: P): R {
    switch (t.kind) {
      case 'VOID':
        return this.visitNoTypeAsVoid(t, p);
      case 'PACKAGE':
        return this.visitNoTypeAsPackage(t, p);
      case 'MODULE':
        return this.visitNoTypeAsModule(t, p);
      case 'NONE':
        return this.visitNoTypeAsNone(t, p);
    }
  }

  visitNoTypeAsVoid(t: NoType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitNoTypeAsPackage(t: NoType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitNoTypeAsModule(t: NoType, p: P): R {
    return this.defaultAction(t, p);
  }

  visitNoTypeAsNone(t: NoType, p: P): R {
    return this.defaultAction(t, p);
  }
}
