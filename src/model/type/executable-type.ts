import { BaseType } from './base-type.js';
import { identityOfAll } from './identity.js';
import type { TypeMirror } from './type-mirror.js';
import type { TypeVariable } from './type-variable.js';

/** The parts of a method's type. */
export interface Signature {
  readonly typeVariables: readonly TypeVariable[];
  readonly parameterTypes: readonly TypeMirror[];
  readonly returnType: TypeMirror;
  readonly thrownTypes: readonly TypeMirror[];
  /** The type of an explicit `this` parameter. */
  readonly receiverType: TypeMirror | null;
}

/** The type of a method or constructor. */
export class ExecutableType extends BaseType {
  readonly #signature: Signature;
  #isPlain: boolean | undefined;

  /** @internal */
  constructor(signature: Signature) {
    const { typeVariables, parameterTypes, returnType, thrownTypes } = signature;
    let identity = `(${identityOfAll(parameterTypes)})${returnType.identity}`;
    if (typeVariables.length + thrownTypes.length > 0)
      identity = `<${identityOfAll(typeVariables)}^${identityOfAll(thrownTypes)}>${identity}`;
    super(returnType.universe, identity, null);
    this.#signature = signature;
  }

  get kind(): 'EXECUTABLE' {
    return 'EXECUTABLE';
  }

  /** @internal */
  protected get visitMethod(): 'visitExecutable' {
    return 'visitExecutable';
  }

  /** @internal */
  get signature(): Signature {
    return this.#signature;
  }

  /** @internal Whether nothing in it is generic, so that it is the same in every type that has the method. */
  get isPlain(): boolean {
    const { typeVariables, parameterTypes, returnType, thrownTypes } = this.#signature;
    return (this.#isPlain ??=
      typeVariables.length === 0 &&
      isPlain(returnType) &&
      parameterTypes.every(isPlain) &&
      thrownTypes.every(isPlain));
  }

  /** The type variables that the method declares. */
  getTypeVariables(): readonly TypeVariable[] {
    return Object.freeze(this.#signature.typeVariables);
  }

  /** The types of its parameters. */
  getParameterTypes(): readonly TypeMirror[] {
    return Object.freeze(this.#signature.parameterTypes);
  }

  /** Of kind `VOID` for a constructor or a method with no result. */
  getReturnType(): TypeMirror {
    return this.#signature.returnType;
  }

  /** The types after `throws`. */
  getThrownTypes(): readonly TypeMirror[] {
    return Object.freeze(this.#signature.thrownTypes);
  }

  /** The type of an explicit `this` parameter; else null up to release 17, and of kind `NONE` above it. */
  getReceiverType(): TypeMirror | null {
    const { level, noType } = this.universe;
    return this.#signature.receiverType ?? (level.has('receiverIsNeverNull') ? noType : null);
  }

  toString(): string {
    const { typeVariables, parameterTypes, returnType } = this.#signature;
    return `${typeVariables.length ? `<${typeVariables.join(',')}>` : ''}(${parameterTypes.join(',')})${returnType}`;
  }
}

/** Whether a type has neither type variables nor type arguments in it, nor a missing class. */
export function isPlain(type: TypeMirror): boolean {
  if (type.kind === 'ARRAY') return isPlain(type.getComponentType());
  return type.kind === 'DECLARED'
    ? type.allTypeArguments.length === 0
    : type.kind === 'VOID' || type.isPrimitive();
}
