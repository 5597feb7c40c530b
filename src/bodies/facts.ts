import type { Constant } from '../binder/constants/conversions.js';
import type { SourceClass } from '../binder/unit.js';
import type { Message } from '../messages/message.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { VariableElement } from '../model/element/variable-element.js';
import type { Signature } from '../model/type/executable-type.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import type { JavaLevel } from '../source/releases.js';
import type {
  ClassBody,
  ClassDeclaration,
  EnumConstant,
  Expression,
  FieldAccess,
  Lambda,
  MethodDeclaration,
  NamePart,
  Pattern,
  RecordPattern,
  TypeNode,
  Variable,
} from '../syntax/tree.js';
import type { Operand } from './operands/operand.js';

/** Takes a fault in a body. Of several errors at one place the first counts. */
export type Report = (at: number, message: Message) => void;

/** What declares a local variable. `parameter` is that of a method or a constructor, compact ones included. */
export type VariableRole =
  'local' | 'parameter' | 'lambda-parameter' | 'catch' | 'multi-catch' | 'resource' | 'for-each' | 'binding';

/** A variable that is not a field. */
export class LocalVariable {
  readonly kind = 'LOCAL';
  /** Its value, if it is a constant variable (JLS 4.12.4). */
  constant: Constant | null = null;

  constructor(
    readonly name: string,
    /** Where its name is declared. */
    readonly at: number,
    public type: TypeMirror,
    readonly role: VariableRole,
    /** Declared so, or implicitly so as a resource and a multi-catch parameter are. */
    readonly isFinal: boolean,
    readonly hasInitializer: boolean,
  ) {}
}

/** What a call, a `new` or an enum constant invokes. */
export interface ResolvedCall {
  readonly element: ExecutableElement;
  /** With the type arguments in place. */
  readonly signature: Signature;
  /** Whether its last arguments go into an array. */
  readonly isVariableArity: boolean;
}

/** What typing finds out about the code of a class, and the analysis of flow reads. */
export class Facts {
  /** The variable that a node declares or names. A case label's enum constant is under the last part of its name. */
  readonly variables = new Map<Variable | NamePart | FieldAccess, LocalVariable | VariableElement>();
  /**
   * The types of what is thrown, of each of a catch clause's `types`, of selectors (under their parentheses), and
   * of type patterns and record patterns, with `var` and type arguments inferred.
   */
  readonly types = new Map<Expression | TypeNode | Pattern, TypeMirror>();
  /** The types of a record pattern's components, as members of its type. */
  readonly components = new Map<RecordPattern, readonly TypeMirror[]>();
  /** The values of constant expressions that are case labels, booleans or strings, wherever they stand. */
  readonly constants = new Map<Expression, Constant>();
  /**
   * What may be thrown, if anything, by a call, a `new`, an enum constant, the `close()` of a resource, and the
   * implied `super()` of a constructor or of a class that declares none. With a class body, `new` throws what the
   * superclass's constructor does.
   */
  readonly thrown = new Map<
    Expression | Variable | EnumConstant | MethodDeclaration | ClassDeclaration,
    readonly TypeMirror[]
  >();
  /** What the function type of a lambda throws, if anything. */
  readonly allowed = new Map<Lambda, readonly TypeMirror[]>();
  /** Every class within the top-level one: member, local, anonymous, or the body of an enum constant. */
  readonly classes = new Map<ClassDeclaration | ClassBody, SourceClass>();

  /** Each expression, but for a name before a dot. */
  readonly operands = new Map<Expression, Operand>();

  /** By the same nodes as `thrown`. */
  readonly calls = new Map<object, ResolvedCall>();

  /** What the function type of a lambda returns. */
  readonly results = new Map<Lambda, TypeMirror>();

  /** Whether a short text may make much code or a long string: by `finally` within `finally`, or by constants. */
  mayOutgrowItsText = false;

  /** At most so many characters of `finally` blocks are generated again, for the ways out of their statements. */
  repeatedText = 0;

  constructor(readonly level: JavaLevel) {}
}
