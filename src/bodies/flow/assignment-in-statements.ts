import { followElses } from '../../syntax/chains.js';
import type {
  DoStatement,
  ForEachStatement,
  ForStatement,
  IfStatement,
  Statement,
  SwitchCase,
  SwitchExpression,
  SwitchStatement,
  TryStatement,
  WhileStatement,
} from '../../syntax/tree.js';
import { hasDefault, isPattern, mustBeExhaustive } from '../patterns/switches.js';
import { AssignmentInExpressions, mergedOutcomes } from './assignment-in-expressions.js';
import {
  merged,
  slotsFrom,
  throughFinally,
  VACUOUS,
  vacuousFrom,
  withDoubtful,
  withUnassigned,
  type Outcomes,
  type State,
} from './assignment-state.js';
import { statementsOf, unwrapped, valueOf } from './nodes.js';
import { canCompleteNormally } from './reachability.js';

type Loop = WhileStatement | DoStatement | ForStatement | ForEachStatement;

/** Definite assignment in statements (JLS 16.2). */
export abstract class AssignmentInStatements extends AssignmentInExpressions {
  /** The loops that were gone through twice. Once is enough, and keeps nested loops from taking exponential time. */
  readonly #repeated = new Set<Loop>();

  override statement(node: Statement): void {
    if (node.kind === 'localVariables') {
      for (const variable of node.variables) this.declare(variable);
      return;
    }
    const { nextSlot } = this.variables;
    this.#scoped(node);
    this.variables.nextSlot = nextSlot;
  }

  protected override switch(node: SwitchStatement): void {
    const { start, results } = this.#cases(node);
    if (!hasDefault(node) && !mustBeExhaustive(node, this.facts)) this.state = merged(this.state, start);
    this.#join(results);
  }

  protected switchOutcomes(node: SwitchExpression): Outcomes {
    const { nextSlot } = this.variables;
    const { results } = this.#cases(node);
    this.variables.nextSlot = nextSlot;
    this.#die();
    return results.reduce(mergedOutcomes, this.eitherWay());
  }

  #scoped(node: Statement): void {
    switch (node.kind) {
      case 'if':
        return this.#if(node);
      case 'while':
      case 'do':
      case 'for':
      case 'forEach':
        return this.#loop(node);
      case 'try':
        return this.#try(node);
      case 'labeled':
        this.jumps.enter(node);
        this.statement(node.body);
        return this.#join(this.jumps.leave());
      case 'assert': {
        const before = this.state;
        const { whenTrue, whenFalse } = this.condition(node.condition);
        this.state = whenFalse;
        this.expression(node.detail);
        this.state = withDoubtful(before, ~whenTrue.unassigned);
        return;
      }
      case 'yield':
        this.jumps.add(node, this.condition(node.value));
        return this.#die();
      case 'break':
      case 'continue':
      case 'return':
        super.statement(node);
        this.jumps.add(node, this.eitherWay());
        return this.#die();
      case 'throw':
        this.expression(node.value);
        return this.#die();
      default:
        super.statement(node);
    }
  }

  #if(first: IfStatement): void {
    followElses(first, ({ statement, before, after }) => {
      const { nextSlot } = this.variables;
      let afterBranches = VACUOUS;
      for (const { condition, body } of statement.branches) {
        const { whenTrue, whenFalse } = this.condition(condition);
        this.state = whenTrue;
        this.statement(body);
        afterBranches = merged(afterBranches, this.state);
        this.state = whenFalse;
      }
      this.statements(before);
      return () => {
        this.statements(after);
        this.state = merged(afterBranches, this.state);
        this.variables.nextSlot = nextSlot;
      };
    });
  }

  /** A variable is unassigned at the top of a loop only if it still is at the bottom, which a first turn shows. */
  #loop(node: Loop): void {
    const { variables } = this;
    if (node.kind === 'for') this.statements(node.initializers);
    if (node.kind === 'forEach') this.expression(node.iterable);
    const { state: top, nextSlot, faults, isRepeating } = variables;
    this.jumps.enter(node);
    variables.isRepeating = false;
    let exit = this.#turn(node);
    const lost = top.unassigned & ~this.state.unassigned & ~slotsFrom(nextSlot);
    if (lost && variables.faults === faults && !this.#repeated.has(node)) {
      this.#repeated.add(node);
      this.state = withDoubtful(top, lost);
      variables.isRepeating = true;
      this.#turn(node);
    }
    if (node.kind === 'forEach') exit = withDoubtful(exit, lost);
    variables.isRepeating = isRepeating;
    this.state = exit;
    this.#join(this.jumps.leave());
  }

  /** Goes once through a loop and back to its top. Gives the state in which its condition ends it. */
  #turn(node: Loop): State {
    let exit = this.state;
    const test = (): void => {
      if (node.kind === 'forEach') return this.declare(node.variable, true);
      const outcomes = node.condition ? this.condition(node.condition) : this.constantOutcomes(true);
      this.state = outcomes.whenTrue;
      exit = outcomes.whenFalse;
    };
    if (node.kind !== 'do') test();
    this.statement(node.body);
    this.#join(this.jumps.takeContinues());
    if (node.kind === 'do') test();
    if (node.kind === 'for') this.statements(node.updates);
    return exit;
  }

  /** Gives the state after the selector, and those in which rules and jumps leave the switch. */
  #cases(node: SwitchStatement | SwitchExpression): { start: State; results: Outcomes[] } {
    this.expression(node.selector);
    // A variable of one case is in scope in the next, where its declaration may have been jumped over.
    const start = withUnassigned(this.state, slotsFrom(this.variables.nextSlot));
    const results: Outcomes[] = [];
    this.jumps.enter(node);
    for (const [index, one] of node.cases.entries()) {
      this.state = index === 0 ? start : withDoubtful(start, ~this.state.unassigned);
      for (const label of one.labels)
        if (label.kind !== 'default' && !isPattern(label)) this.expression(label);
      this.#guard(one);
      this.statements(statementsOf(one));
      if (one.kind === 'group') continue;
      const value = valueOf(one);
      if (value || node.kind === 'switch') results.push(value ? this.condition(value) : this.eitherWay());
      this.#die();
    }
    return { start, results: results.concat(this.jumps.leave()) };
  }

  #guard({ guard }: SwitchCase): void {
    if (!guard) return;
    const { enclosure } = this.variables;
    this.variables.enclosure = { kind: 'a guard', start: guard.start };
    this.state = this.condition(guard).whenTrue;
    this.variables.enclosure = enclosure;
  }

  #try(node: TryStatement): void {
    const { variables } = this;
    const { state: before, assignedInTry } = variables;
    const mark = this.jumps.pending.length;
    variables.assignedInTry = 0n;
    for (const resource of node.resources) {
      if (resource.kind === 'variable') this.declare(resource);
      else {
        this.expression(resource);
        const variable = this.variableNamedBy(unwrapped(resource));
        if (variable) variables.useAsResource(variable, resource.at);
      }
    }
    this.statement(node.body);
    let after = this.state;
    const interrupted = withDoubtful(before, variables.assignedInTry | ~after.unassigned);
    for (const { parameter, body } of node.catches) {
      this.state = interrupted;
      this.declare(parameter, true);
      this.statement(body);
      after = merged(after, this.state);
    }
    if (node.finally) {
      const crossing = this.jumps.pending.slice(mark);
      this.state = withDoubtful(interrupted, variables.assignedInTry);
      this.statement(node.finally);
      const end = this.state;
      const through = (path: State): State => throughFinally(path, end);
      for (const jump of crossing)
        jump.state = { whenTrue: through(jump.state.whenTrue), whenFalse: through(jump.state.whenFalse) };
      const completes = canCompleteNormally(node.finally, this.facts);
      if (!completes) this.jumps.pending.splice(mark, crossing.length);
      after = completes ? through(after) : end;
    }
    this.state = after;
    variables.assignedInTry |= assignedInTry;
  }

  #join(arrivals: readonly Outcomes[]): void {
    for (const { whenTrue, whenFalse } of arrivals)
      this.state = merged(this.state, merged(whenTrue, whenFalse));
  }

  #die(): void {
    this.state = vacuousFrom(this.state, this.bodySlot);
  }
}
