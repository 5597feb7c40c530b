import type { SourceClass } from '../../binder/unit.js';
import { warning } from '../../messages/message.js';
import { NONE } from '../../model/lazy.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type {
  CatchClause,
  EnumConstant,
  Expression,
  Lambda,
  Statement,
  ThrowStatement,
  TryStatement,
  Variable,
} from '../../syntax/tree.js';
import { isSubtype } from '../../types/relation.js';
import type { Facts, LocalVariable, Report } from '../facts.js';
import { classCode, type Initialization, type Routine } from './class-code.js';
import type { Complain } from './complain.js';
import { tokenFrom, unwrapped } from './nodes.js';
import { canCompleteNormally } from './reachability.js';
import { Scanner } from './scanner.js';

/** A checked exception that has not been caught yet, and the error that it is if nothing deals with it. */
export interface Escape {
  readonly type: TypeMirror;
  readonly at: number;
  readonly thrower: Thrower;
}

/** What throws: code that is written out, the implied constructor, or the implied `close()` of a resource. */
type Thrower = 'code' | 'constructor' | Variable;

/** Checked exceptions (JLS 11.2). */
export class Exceptions extends Scanner {
  /** What the code visited so far in the current body can throw. */
  escapes: Escape[] = [];
  /** What `throw e` throws, for each catch parameter (JLS 11.2.2). */
  readonly #rethrown = new Map<LocalVariable, readonly TypeMirror[]>();

  constructor(
    facts: Facts,
    private readonly complain: Complain,
    private readonly isReassigned: (variable: LocalVariable) => boolean,
    private readonly warn?: Report,
  ) {
    super(facts);
  }

  class(source: SourceClass): void {
    const { statics, instance, constructors, methods, classes } = classCode(source, this.facts);
    const { element, tree } = source;
    if (element.getNestingKind() === 'ANONYMOUS') {
      // Its constructor throws whatever its initializers do (JLS 15.9.5.1).
      this.#initialize([...statics, ...instance], source);
    } else {
      this.#within([NONE], '\n(a static initializer can throw no checked exception)', () =>
        this.#initialize(statics, source),
      );
      const initial = constructors.filter(({ call }) => call?.keyword !== 'this');
      this.#within(
        initial.length ? initial.map((one) => one.element.getThrownTypes()) : [NONE],
        '\n(an initializer can throw only what every constructor declares)',
        () => this.#initialize(instance, source),
      );
      this.#within([NONE], '', () =>
        this.#throwAll(this.facts.thrown.get(tree), tree.keywordAt, 'constructor'),
      );
    }
    for (const routine of [...constructors, ...methods]) this.#routine(routine);
    for (const nested of classes) {
      if (nested.element.getNestingKind() === 'ANONYMOUS') this.#within([NONE], '', () => this.class(nested));
      else this.class(nested);
    }
  }

  override statement(node: Statement): void {
    if (node.kind === 'try') return this.#try(node);
    super.statement(node);
    if (node.kind === 'throw') this.#throwAll(this.#typesThrownBy(node), node.at);
  }

  protected override link(node: Expression): void {
    super.link(node);
    if (node.kind === 'call' || node.kind === 'constructorCall' || node.kind === 'newObject')
      this.#throwAll(this.facts.thrown.get(node), node.at);
  }

  protected override lambda(node: Lambda): void {
    this.#within(
      [this.facts.allowed.get(node) ?? NONE],
      "\n(a lambda can throw only what its interface's method declares)",
      () => super.lambda(node),
    );
  }

  #routine({ element, tree, body }: Routine): void {
    this.#within([element.getThrownTypes()], '', () => {
      this.#throwAll(this.facts.thrown.get(tree), body.at);
      this.statement(body);
    });
  }

  #initialize(code: readonly Initialization[], { unit }: SourceClass): void {
    for (const { member, block, expressions } of code) {
      if (block) this.statement(block);
      for (const expression of expressions) this.expression(expression);
      if (member.kind === 'enumConstant')
        this.#throwAll(this.facts.thrown.get(member), creationAt(member, unit.file.content));
    }
  }

  /** Visits a body, whose exceptions each of some `throws` clauses must allow. */
  #within(clauses: readonly (readonly TypeMirror[])[], hint: string, visit: () => void): void {
    const outer = this.escapes;
    this.escapes = [];
    visit();
    for (const escape of this.escapes)
      if (!clauses.every((allowed) => coveredBy(escape.type, allowed))) this.#unreported(escape, hint);
    this.escapes = outer;
  }

  #unreported({ type, at, thrower }: Escape, hint: string): void {
    if (thrower === 'code') this.complain(at, 'unreported.exception.need.to.catch.or.throw', type, hint);
    else if (thrower === 'constructor') this.complain(at, 'unreported.exception.default.constructor', type);
    else this.complain(at, 'unreported.exception.implicit.close', type, hint, thrower.name);
  }

  #throwAll(types: readonly TypeMirror[] = NONE, at: number, thrower: Thrower = 'code'): void {
    for (const type of types) if (isChecked(type)) this.escapes.push({ type, at, thrower });
  }

  #typesThrownBy({ value }: ThrowStatement): readonly TypeMirror[] {
    const inner = unwrapped(value);
    const variable = inner.kind === 'name' ? this.facts.variables.get(inner.name.at(-1)!) : undefined;
    if (variable?.kind === 'LOCAL' && this.#rethrown.has(variable) && !this.isReassigned(variable))
      return this.#rethrown.get(variable)!;
    const type = this.facts.types.get(value);
    return type ? [type] : NONE;
  }

  #try(node: TryStatement): void {
    const mark = this.escapes.length;
    for (const one of node.resources) this.expression(one.kind === 'variable' ? one.initializer : one);
    for (const one of node.resources) {
      const types = this.facts.thrown.get(one);
      if (one.kind === 'variable') this.#throwAll(types, one.at, one);
      else this.#throwAll(types, one.at);
    }
    this.statement(node.body);
    const inBody = this.escapes.splice(mark);
    const thrown = [...new Map(inBody.map(({ type }) => [type.identity, type])).values()];
    const handlers = node.catches.flatMap(({ types }) =>
      types.flatMap((one) => this.facts.types.get(one) ?? []),
    );
    for (const escape of inBody) if (!coveredBy(escape.type, handlers)) this.escapes.push(escape);
    const caught: TypeMirror[] = [];
    for (const clause of node.catches) this.#catch(clause, thrown, caught);
    if (!node.finally) return;
    if (!canCompleteNormally(node.finally, this.facts)) this.escapes.length = mark;
    this.statement(node.finally);
  }

  /** JLS 11.2.3 */
  #unreachable(at: number, types: readonly TypeMirror[]): void {
    this.warn?.(
      at,
      warning(types.length > 1 ? 'unreachable.catch.1' : 'unreachable.catch', types.join(', ')),
    );
  }

  /** Adds the types of the clause to `caught`. */
  #catch(clause: CatchClause, thrown: readonly TypeMirror[], caught: TypeMirror[]): void {
    const arriving = thrown.filter((type) => !coveredBy(type, caught));
    const rethrown: TypeMirror[] = [];
    for (const node of clause.types) {
      const type = this.facts.types.get(node);
      if (!type) continue;
      const at = clause.types.length > 1 ? node.at : clause.at;
      const earlier = coveredBy(type, caught);
      const isRelated = (other: TypeMirror): boolean => isSubtype(other, type) || isSubtype(type, other);
      if (earlier) this.complain(at, 'except.already.caught', type, earlier);
      else if (isChecked(type) && !catchesUnchecked(type) && !thrown.some(isRelated))
        this.complain(at, 'except.never.thrown.in.try', type);
      else if (isChecked(type) && !catchesUnchecked(type) && !arriving.some(isRelated))
        this.#unreachable(at, thrown.filter(isRelated));
      caught.push(type);
      rethrown.push(...arriving.filter(isRelated).map((other) => (isSubtype(other, type) ? other : type)));
    }
    const parameter = this.facts.variables.get(clause.parameter);
    if (parameter?.kind === 'LOCAL') this.#rethrown.set(parameter, rethrown);
    this.statement(clause.body);
  }
}

/** JLS 11.1.1 */
function isChecked(type: TypeMirror): boolean {
  const isBelow = (name: string): boolean => isSubtype(type, type.universe.coreClass(name).asType());
  return !isBelow('RuntimeException') && !isBelow('Error');
}

/** `Exception` and `Throwable` catch something whatever a block does. */
function catchesUnchecked(type: TypeMirror): boolean {
  return isSubtype(type.universe.coreClass('Exception').asType(), type);
}

function coveredBy(type: TypeMirror, handlers: readonly TypeMirror[]): TypeMirror | undefined {
  return handlers.find((handler) => isSubtype(type, handler));
}

/** Where javac points at the creation of an enum constant: its name or, if it has a body, the token after that. */
function creationAt({ at, name, body }: EnumConstant, text: string): number {
  return body ? tokenFrom(text, at + name.length) : at;
}
