import type { AnnotationMirror } from '../annotation/annotation-mirror.js';
import {
  isAnnotationValue,
  type AnnotationValue,
  type ValueContent,
} from '../annotation/annotation-value.js';
import { wrongArgument } from '../arguments.js';
import type { VariableElement } from '../element/variable-element.js';
import { UnknownAnnotationValueException } from '../exceptions.js';
import type { TypeMirror } from '../type/type-mirror.js';
import { DefaultingVisitor } from './dispatch.js';

/** A visitor of annotation values. A method that is left out falls back on `visitUnknown`. */
export interface AnnotationValueVisitor<R, P = void> {
  visitBoolean?(value: boolean, p: P): R;
  visitByte?(value: number, p: P): R;
  visitChar?(value: string, p: P): R;
  visitShort?(value: number, p: P): R;
  visitInt?(value: number, p: P): R;
  visitLong?(value: bigint, p: P): R;
  visitFloat?(value: number, p: P): R;
  visitDouble?(value: number, p: P): R;
  visitString?(value: string, p: P): R;
  visitType?(value: TypeMirror, p: P): R;
  visitEnumConstant?(value: VariableElement, p: P): R;
  visitAnnotation?(value: AnnotationMirror, p: P): R;
  visitArray?(value: readonly AnnotationValue[], p: P): R;
  visitUnknown?(value: AnnotationValue, p: P): R;
}

/** The base of annotation-value visitors: `visitUnknown` throws. */
export abstract class AbstractAnnotationValueVisitor<R, P = void> extends DefaultingVisitor<
  ValueContent['value'],
  R,
  P
> {
  /** The same as `value.accept(this, p)`. */
  visit(value: AnnotationValue, p?: P): R {
    if (!isAnnotationValue(value)) throw wrongArgument('visit', 'an AnnotationValue', value);
    return value.accept<R, P>(this, p);
  }

  visitUnknown(value: AnnotationValue, p: P): R {
    throw new UnknownAnnotationValueException(value, p);
  }
}

/** An annotation-value visitor whose methods call `defaultAction`. */
export class SimpleAnnotationValueVisitor<R, P = void> extends AbstractAnnotationValueVisitor<R, P> {
  visitBoolean(value: boolean, p: P): R {
    return this.defaultAction(value, p);
  }

  visitByte(value: number, p: P): R {
    return this.defaultAction(value, p);
  }

  visitChar(value: string, p: P): R {
    return this.defaultAction(value, p);
  }

  visitShort(value: number, p: P): R {
    return this.defaultAction(value, p);
  }

  visitInt(value: number, p: P): R {
    return this.defaultAction(value, p);
  }

  visitLong(value: bigint, p: P): R {
    return this.defaultAction(value, p);
  }

  visitFloat(value: number, p: P): R {
    return this.defaultAction(value, p);
  }

  visitDouble(value: number, p: P): R {
    return this.defaultAction(value, p);
  }

  visitString(value: string, p: P): R {
    return this.defaultAction(value, p);
  }

  visitType(value: TypeMirror, p: P): R {
    return this.defaultAction(value, p);
  }

  visitEnumConstant(value: VariableElement, p: P): R {
    return this.defaultAction(value, p);
  }

  visitAnnotation(value: AnnotationMirror, p: P): R {
    return this.defaultAction(value, p);
  }

  visitArray(value: readonly AnnotationValue[], p: P): R {
    return this.defaultAction(value, p);
  }
}
