import type { SourceClass } from '../../binder/unit.js';
import { firstConstructor } from '../../lombok/additions.js';
import { writtenConstructors } from '../../lombok/constructors.js';
import { finalFieldBy } from '../../lombok/modifiers.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import { Flag } from '../../model/flags.js';
import { AssignmentInStatements } from './assignment-in-statements.js';
import { ALWAYS_ASSIGNED, type State, withDoubtful, withUnassigned } from './assignment-state.js';
import { classCode, type Initialization, type Routine } from './class-code.js';
import { constructorCallOf } from './nodes.js';

/** Definite assignment in a class: its blank final fields, and the variables of its code (JLS 16). */
export class Assignment extends AssignmentInStatements {
  /** The slots of the fields of the classes around the current code. */
  #fieldSlots = 0n;

  class(source: SourceClass): void {
    const { statics, instance, constructors, methods, classes } = classCode(source, this.facts);
    const { element, tree } = source;
    const outerFields = this.#fieldSlots;
    const isAnonymous = element.getNestingKind() === 'ANONYMOUS';
    this.apart({ kind: 'an inner class', start: tree.bodyAt }, () => {
      this.classSlot = this.variables.nextSlot;
      // The initializers of an anonymous class run where it stands; all other code may run at any later time.
      this.variables.initialize(ALWAYS_ASSIGNED | (isAnonymous ? 0n : outerFields));

      const staticFields = this.#declareFields(blankFinals(source, statics));
      this.#initialize(statics);
      // javac 17 leaves the static fields to the constructors, and lays the blame on those.
      const isWritten = constructors.some(({ tree, call }) => tree.kind === 'constructor' && !call);
      const isChecked =
        this.facts.level.has('namesUnassignedStatics') || (element.kind === 'RECORD' && !isWritten);
      const left = this.#unassigned(staticFields);
      if (isChecked)
        for (const field of left)
          this.complain(field.info.site!.at, 'var.might.not.have.been.initialized/static', field);
      this.state = withDoubtful(this.state, ALWAYS_ASSIGNED | this.variables.slotsOf(staticFields));
      if (isChecked) this.variables.initialize(this.variables.slotsOf(left));

      const components = tree.components.flatMap(({ name }) => element.field(name) ?? []);
      const fields = this.#declareFields([...components, ...blankFinals(source, instance)]);
      const required = [...staticFields, ...fields];
      const runInitializers = this.#initializersOnce(instance, required);
      if (constructors.length === 0 && element.kind !== 'RECORD') {
        runInitializers();
        for (const field of this.#unassigned(required)) {
          const sort = field.has(Flag.STATIC) ? '/static' : '';
          this.complain(field.info.site!.at, `var.not.initialized.in.default.constructor${sort}`, field);
        }
      }
      for (const one of constructors) this.apart(null, () => this.#construct(one, required, runInitializers));

      this.variables.initialize(ALWAYS_ASSIGNED | this.#fieldSlots);
      for (const { body } of methods) this.apart(null, () => this.statement(body));
      for (const nested of classes) this.class(nested);
      this.variables.forget(required);
    });
    this.#fieldSlots = outerFields;
  }

  #declareFields(fields: VariableElement[]): VariableElement[] {
    for (const field of fields) this.#fieldSlots |= this.variables.declare(field);
    return fields;
  }

  #initialize(code: readonly Initialization[]): void {
    for (const { block, expressions } of code) {
      if (block) this.statement(block);
      for (const expression of expressions) this.expression(expression);
    }
  }

  /** Runs the instance initializers. Only what a prologue assigns can make one run differ from another. */
  #initializersOnce(code: readonly Initialization[], fields: readonly VariableElement[]): () => void {
    const slots = this.variables.slotsOf(fields);
    const results = new Map<string, State>();
    return () => {
      const { assigned, unassigned } = this.state;
      const key = `${assigned & slots} ${unassigned & slots}`;
      if (!results.has(key)) {
        this.#initialize(code);
        results.set(key, this.state);
      }
      const result = results.get(key)!;
      this.state = {
        assigned: (assigned & ~slots) | (result.assigned & slots),
        unassigned: (unassigned & ~slots) | (result.unassigned & slots),
      };
    };
  }

  #construct(
    { tree, body, call }: Routine,
    fields: readonly VariableElement[],
    runInitializers: () => void,
  ): void {
    this.bodySlot = this.classSlot;
    const statics =
      call?.keyword === 'this' ? [] : this.#unassigned(fields.filter((field) => field.has(Flag.STATIC)));
    if (!call) runInitializers();
    for (const statement of body.statements) {
      this.statement(statement);
      if (!call || constructorCallOf(statement) !== call) continue;
      if (call.keyword === 'super') runInitializers();
      else this.#delegate(fields, call.at);
    }
    if (tree.kind === 'compactConstructor') return;
    // A static field is still without a value where the constructor cannot complete.
    this.#requireAssigned(fields, withUnassigned(this.state, this.variables.slotsOf(statics)), body.closeAt);
    for (const { node, state } of this.jumps.pending) this.#requireAssigned(fields, state.whenTrue, node.at);
  }

  /** `this(...)` assigns every field. */
  #delegate(fields: readonly VariableElement[], at: number): void {
    for (const field of fields) if (!field.has(Flag.STATIC)) this.variables.write(field, at);
    this.variables.initialize(this.variables.slotsOf(fields));
  }

  #requireAssigned(fields: readonly VariableElement[], state: State, at: number): void {
    const missing = this.#unassigned(fields, state);
    if (missing.length)
      this.complain(at, 'var.might.not.have.been.initialized/constructor', missing[0]!, missing.join(', '));
  }

  #unassigned(fields: readonly VariableElement[], state = this.state): VariableElement[] {
    return fields.filter((field) => !(state.assigned & this.variables.slotsOf([field])));
  }
}

function blankFinals(source: SourceClass, code: readonly Initialization[]): VariableElement[] {
  return code.flatMap(({ member, expressions }) => {
    const field =
      member.kind === 'field' && expressions.length === 0 ? source.element.field(member.name) : null;
    return field && (field.has(Flag.FINAL) || isBlankByLombok(source, field)) ? [field] : [];
  });
}

/** A field that Lombok makes final is for our rules to follow, unless only constructors of Lombok's assign it. */
function isBlankByLombok(source: SourceClass, field: VariableElement): boolean {
  return (
    !!finalFieldBy(field) && (writtenConstructors(source).length > 0 || !firstConstructor(source.element))
  );
}
