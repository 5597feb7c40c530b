import type { Constant } from '../../binder/constants/conversions.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import { NONE } from '../../model/lazy.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { convert } from '../conversions.js';
import type { LocalVariable } from '../facts.js';
import { withoutCapture } from '../type-queries.js';
import type { Context, Mismatch, Typed } from './operand.js';

/** A standalone expression: one whose type is known. */
export class Value implements Typed {
  readonly kind = 'value';
  /** The variable that it names. */
  variable: LocalVariable | VariableElement | null = null;
  /** If that is a field, the type that it is a member of. */
  site: TypeMirror | null = null;
  /** If it can stand left of `=`, the type that it takes there. */
  declaredType: TypeMirror | null = null;
  /** The pattern variables that it introduces (JLS 6.3.1). */
  whenTrue: readonly LocalVariable[] = NONE;
  whenFalse: readonly LocalVariable[] = NONE;

  constructor(
    readonly at: number,
    readonly type: TypeMirror,
    readonly constant: Constant | null = null,
  ) {}

  /** Whether a fault in it has been reported. */
  get isFaulty(): boolean {
    return this.type.kind === 'ERROR';
  }

  fit(target: TypeMirror, context: Context): Mismatch | null {
    // javac takes an argument whose type is a captured variable for that variable's bound.
    const isExact = context.conversion === 'assignment' || this.type.identity === target.identity;
    return convert(this.at, isExact ? this.type : withoutCapture(this.type), target, context, this.constant);
  }

  settle(): Value {
    return this;
  }
}
