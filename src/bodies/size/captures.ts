import type { SourceClass } from '../../binder/unit.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { Flag } from '../../model/flags.js';
import type { Lambda } from '../../syntax/tree.js';
import { walk, type Node } from '../../syntax/walk.js';
import type { Facts, LocalVariable } from '../facts.js';
import { classCode } from '../flow/class-code.js';

/** What a lambda takes from the code around it. */
export interface LambdaCaptures {
  readonly locals: ReadonlySet<LocalVariable>;
  readonly usesThis: boolean;
}

/**
 * Where a class stands in a nested one, if that shortens its way out. A lambda captures for it, and up to the end of
 * `super(...)` there is no instance of the nested class to go through.
 */
type Place = 'lambda' | 'prologue' | null;

/** How the lambdas and inner classes of one top-level class reach the variables and instances around them. */
export class Captures {
  readonly #sources = new Map<TypeElement, SourceClass>();
  readonly #fields = new Map<TypeElement, readonly LocalVariable[]>();
  readonly #places = new Map<TypeElement, Place>();

  constructor(private readonly facts: Facts) {
    for (const source of facts.classes.values()) this.#sources.set(source.element, source);
  }

  ofLambda(node: Lambda): LambdaCaptures {
    const { variables, calls } = this.facts;
    const locals = new Set<LocalVariable>();
    let usesThis = false;
    const isFree = (local: LocalVariable): boolean => local.at < node.start && !local.constant;
    walk(node.body, (inner) => {
      const created = this.#createdBy(inner);
      if (created) {
        for (const local of this.fieldsOf(created).filter(isFree)) locals.add(local);
        usesThis ||= inner.kind === 'newObject' && !inner.target && !!created.outerInstance;
      } else if (inner.kind === 'name') {
        const variable = variables.get(inner.name[0]!);
        if (variable?.kind !== 'LOCAL') usesThis ||= !!variable && !variable.has(Flag.STATIC);
        else if (isFree(variable)) locals.add(variable);
      } else if (inner.kind === 'call' && !inner.target)
        usesThis ||= !calls.get(inner)?.element.has(Flag.STATIC);
      else usesThis ||= inner.kind === 'this' || inner.kind === 'super';
      return inner.kind !== 'localClass' && !(inner.kind === 'newObject' && inner.body);
    });
    return { locals, usesThis };
  }

  /** The variables that a local or anonymous class is given by each `new`, and keeps in fields. */
  fieldsOf(element: TypeElement): readonly LocalVariable[] {
    const source = this.#sources.get(element);
    if (!source || element.getNestingKind() === 'MEMBER') return [];
    const known = this.#fields.get(element);
    if (known) return known;
    // A class may create itself.
    this.#fields.set(element, []);
    const used = new Set<LocalVariable>();
    const note = (node: Node): void => {
      const created = this.#createdBy(node);
      if (created) for (const local of this.fieldsOf(created)) used.add(local);
      const variable = node.kind === 'name' && this.facts.variables.get(node.name[0]!);
      if (variable && variable.kind === 'LOCAL' && !variable.constant) used.add(variable);
    };
    for (const member of source.tree.members) walk(member, note);
    // javac 17 leaves a variable with the outermost class that has it.
    const outer = !this.facts.level.has('capturesInEachClass') && this.#sources.get(element.outerClass!);
    const from = outer ? outer.tree.start : 0;
    const fields = [...used].filter(({ at }) => from <= at && at < source.tree.start);
    this.#fields.set(element, fields);
    return fields;
  }

  /** How many enclosing instances lie between a class and the one that has a captured variable as a field. */
  stepsToVariable(from: TypeElement, { at }: LocalVariable): number {
    if (this.facts.level.has('capturesInEachClass')) return 0;
    let steps = 0;
    for (
      let inner = from;
      inner.outerInstance && !this.#placeOf(inner);
      inner = inner.outerInstance, steps++
    ) {
      const outer = this.#sources.get(inner.outerInstance);
      if (!outer || at >= outer.tree.start) break;
    }
    return steps;
  }

  /** How many enclosing instances lie between a class and the nearest one that is wanted. */
  stepsToInstance(from: TypeElement, isWanted: (element: TypeElement) => boolean): number {
    let steps = 0;
    for (let inner: TypeElement | null = from; inner && !isWanted(inner); inner = inner.outerInstance)
      if (this.#placeOf(inner) !== 'prologue') steps++;
    return steps;
  }

  #placeOf(inner: TypeElement): Place {
    const [source, outer] = [this.#sources.get(inner), this.#sources.get(inner.outerClass!)];
    if (!source || !outer) return null;
    let place = this.#places.get(inner);
    if (place !== undefined) return place;
    const { start } = source.tree;
    const holds = (from: number, to: number): boolean =>
      outer.tree.start < from && from < start && start < to;
    if (
      classCode(outer, this.facts).constructors.some(({ body, call }) => call && holds(body.start, call.end))
    )
      place = 'prologue';
    else place = [...this.facts.results.keys()].some((one) => holds(one.start, one.end)) ? 'lambda' : null;
    this.#places.set(inner, place);
    return place;
  }

  #createdBy(node: Node): TypeElement | undefined {
    if (node.kind !== 'newObject') return undefined;
    const { classes, calls } = this.facts;
    return node.body ? classes.get(node.body)?.element : calls.get(node)?.element.getEnclosingElement();
  }
}
