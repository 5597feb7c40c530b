import { castConstant, type Constant } from '../../binder/constants/conversions.js';
import { sizeOfPush } from '../../checks/class-file-limits.js';
import { constantKindOf } from '../../model/constant.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { Expression, Lambda, Statement } from '../../syntax/tree.js';
import { isSubclass } from '../../types/ancestry.js';
import { unboxedType } from '../../types/boxing.js';
import { erasure } from '../../types/erasure.js';
import { isPrimitiveSubtype, isSubtype } from '../../types/relation.js';
import type { Facts, LocalVariable } from '../facts.js';
import { unwrapped } from '../flow/nodes.js';
import type { JumpTarget } from '../flow/jumps.js';
import { Bytecode, type Label } from './bytecode.js';
import type { Captures } from './captures.js';
import type { Pool } from './pool.js';

/** A written constructor has its enclosing instance and captured variables as parameters. Other code has fields. */
export type Setting = 'constructor' | 'other';

/** What all the methods of a class share. The rules for each kind of node reach the others through it. */
export interface ClassCode {
  readonly owner: TypeElement;
  readonly facts: Facts;
  pool: Pool;
  /** The lambdas met so far, and where. Each becomes a method. */
  readonly lambdas: Map<Lambda, Setting>;
  readonly captures: Captures;
  /** Adds an expression, converted to a type if one is given. */
  value(code: MethodCode, node: Expression, target: TypeMirror | null): void;
  /** Adds an expression whose value is dropped. */
  effect(code: MethodCode, node: Expression): void;
  /** Adds a condition that jumps if it has one value, and goes on if it has the other. */
  branch(code: MethodCode, node: Expression, value: boolean, label: Label): void;
  statement(code: MethodCode, node: Statement): void;
}

/** A statement that jumps can leave, or code that they have to run on their way out. */
export type Exit =
  | {
      readonly target: JumpTarget;
      readonly end: Label;
      readonly again?: Label;
      readonly type?: TypeMirror | null;
    }
  | { readonly cleanUp: () => void; readonly keepsStack?: boolean };

/** The code of one method. It never counts more bytes than javac generates. */
export class MethodCode extends Bytecode {
  /** The slots from here upward are free. Lowering it ends a scope. */
  nextSlot = 0;
  mostSlots = 0;
  /** Innermost last. */
  exits: readonly Exit[] = [];
  setting: Setting = 'other';
  readonly #slots = new Map<number, number>();

  constructor(
    readonly shared: ClassCode,
    /** Null where the method returns nothing. */
    readonly result: TypeMirror | null,
    hasWideJumps: boolean,
  ) {
    super(hasWideJumps);
  }

  get facts(): Facts {
    return this.shared.facts;
  }

  value(node: Expression, target: TypeMirror | null = null): void {
    this.shared.value(this, node, target);
  }

  branch(node: Expression, value: boolean, label: Label): void {
    this.shared.branch(this, node, value, label);
  }

  statement(node: Statement): void {
    this.shared.statement(this, node);
  }

  /** The type of an expression; null for one that has only a target. */
  typeOf(node: Expression): TypeMirror | null {
    const operand = this.facts.operands.get(unwrapped(node));
    return operand && 'type' in operand ? operand.type : null;
  }

  /** Adds code whose variables end with it, and which jumps may leave. */
  scope(add: () => void, exit?: Exit): void {
    const { nextSlot, exits } = this;
    if (exit) this.exits = [...exits, exit];
    add();
    this.nextSlot = nextSlot;
    this.exits = exits;
  }

  /** Takes a slot, and gives the bytes of a load or a store of it. */
  temporary(type: TypeMirror | null = null): number {
    const slot = this.nextSlot;
    this.nextSlot += type?.kind === 'LONG' || type?.kind === 'DOUBLE' ? 2 : 1;
    this.mostSlots = Math.max(this.mostSlots, this.nextSlot);
    return slot < 4 ? 1 : slot < 256 ? 2 : 4;
  }

  /** `temporary` for a variable. */
  declare({ at, type }: Pick<LocalVariable, 'at' | 'type'>): number {
    const bytes = this.temporary(type);
    this.#slots.set(at, bytes);
    return bytes;
  }

  /** The bytes of a load or a store of a variable. */
  access(local: LocalVariable): number {
    const { captures, owner } = this.shared;
    return this.#slots.get(local.at) ?? this.#outward(1 + captures.stepsToVariable(owner, local));
  }

  /** Loads `this`, or the nearest enclosing instance that is of a class, or with `isExact` of that very class. */
  addInstance(wanted: TypeElement, isExact = false): void {
    const { captures, owner } = this.shared;
    const isWanted = (one: TypeElement): boolean => (isExact ? one === wanted : isSubclass(one, wanted));
    this.add(this.#outward(captures.stepsToInstance(owner, isWanted)));
  }

  /** The bytes that load `this` and then so many fields that javac adds, one from the other. */
  #outward(fields: number): number {
    return 1 + 3 * Math.max(fields - Number(this.setting === 'constructor'), 0);
  }

  /** Pushes a constant, as a value of a primitive type if one is given. */
  push(given: Constant, target: TypeMirror | null = null): void {
    if (!this.isAlive) return;
    const wanted = target?.isPrimitive() && constantKindOf(target);
    const constant = (wanted && castConstant(given, wanted)) || given;
    const { kind, value } = constant;
    if (kind === 'STRING') return this.add(this.shared.pool.load(constant));
    const number = Number(value);
    if (kind === 'LONG' || kind === 'DOUBLE' || kind === 'FLOAT') {
      const isBuiltIn = Object.is(number, 0) || number === 1 || (kind === 'FLOAT' && number === 2);
      this.add(isBuiltIn ? 1 : this.shared.pool.load(constant));
    } else this.pushInt(number);
  }

  pushInt(value: number): void {
    if (value < -32_768 || value > 32_767) this.add(this.shared.pool.load({ kind: 'INT', value }));
    else this.add(sizeOfPush(value));
  }

  /** Adds an instruction that names a class. */
  addWithClass(type: TypeMirror, bytes = 3): void {
    if (this.isAlive) this.shared.pool.class(type);
    this.add(bytes);
  }

  /** Adds an instruction that names a member. Without a site, the class that it is looked up in is not known. */
  addWithMember(site: TypeMirror | null, member: ExecutableElement | VariableElement, bytes = 3): void {
    if (this.isAlive && site) this.shared.pool.member(site, member);
    this.add(bytes);
  }

  /** Adds a `checkcast`, unless the erasure of one type is a subtype of the other's. */
  cast(declared: TypeMirror, needed: TypeMirror): void {
    if (!isSubtype(erasure(declared), erasure(needed))) this.addWithClass(erasure(needed));
  }

  /** Boxes, unboxes, widens or narrows a value. `declared` is its type before type arguments are put in. */
  convert(type: TypeMirror, target: TypeMirror | null, declared = type): void {
    if (!target || type.kind === 'NULL') return;
    if (type.isPrimitive()) {
      if (!target.isPrimitive()) this.add(3);
      else if (type.kind !== target.kind) {
        const isInt = (kind: typeof type.kind): boolean => isPrimitiveSubtype(kind, 'INT');
        if (!isInt(type.kind)) this.add(isInt(target.kind) && target.kind !== 'INT' ? 2 : 1);
        else if (!isInt(target.kind) || !isPrimitiveSubtype(type.kind, target.kind)) this.add(1);
      }
      return;
    }
    this.cast(declared, target.isPrimitive() ? type : target);
    if (!target.isPrimitive()) return;
    const unboxed = unboxedType(type);
    this.add(unboxed ? 3 : 6);
    if (unboxed) this.convert(unboxed, target);
  }
}
