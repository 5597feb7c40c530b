import { foldChain } from '../../syntax/chains.js';
import type {
  BinaryChain,
  Conditional,
  Expression,
  Lambda,
  SwitchExpression,
  Variable,
} from '../../syntax/tree.js';
import type { Facts } from '../facts.js';
import { merged, vacuousFrom, withDoubtful, type Outcomes, type State } from './assignment-state.js';
import { Jumps } from './jumps.js';
import type { Complain } from './complain.js';
import { truthOf, unwrapped } from './nodes.js';
import { Scanner } from './scanner.js';
import { nameOf, Variables, type AnyVariable, type Enclosure } from './variables.js';

/** Definite assignment in expressions (JLS 16.1). */
export abstract class AssignmentInExpressions extends Scanner {
  readonly variables: Variables;
  /** A jump carries two states, since the value of a `yield` may be a condition. */
  protected jumps = new Jumps<Outcomes>();
  /** The first slot of the innermost class. As in javac, dead code says nothing about the variables around that. */
  protected classSlot = 1;
  /** The first slot of the innermost class or lambda: what a jump says nothing about. */
  protected bodySlot = 1;

  constructor(
    facts: Facts,
    protected readonly complain: Complain,
  ) {
    super(facts);
    this.variables = new Variables(complain);
  }

  protected abstract switchOutcomes(node: SwitchExpression): Outcomes;

  protected get state(): State {
    return this.variables.state;
  }

  protected set state(state: State) {
    this.variables.state = state;
  }

  protected override link(node: Expression): void {
    switch (node.kind) {
      case 'literal':
        return;
      case 'name': {
        const variable = this.facts.variables.get(node.name[0]!);
        return variable && this.variables.read(variable, node.name[0]!.at);
      }
      case 'fieldAccess': {
        const variable = this.#variableOf(node);
        return variable && this.variables.read(variable, node.at);
      }
      case 'assignment':
        if (node.operator || !this.#variableOf(unwrapped(node.variable))) this.expression(node.variable);
        this.expression(node.value);
        return this.#assign(unwrapped(node.variable));
      case 'increment':
        this.expression(node.operand);
        return this.#assign(unwrapped(node.operand));
      case 'binary':
        return isShortCircuit(node) ? this.#settle(this.#shortCircuit(node)) : super.link(node);
      case 'conditional':
        return this.#settle(this.#conditional(node));
      case 'switchExpression':
        return this.#settle(this.switchOutcomes(node));
      default:
        super.link(node);
    }
  }

  /** Visits an expression, which need not be a boolean one. The state afterwards is for the caller to set. */
  protected condition(node: Expression): Outcomes {
    const truth = truthOf(node, this.facts);
    if (truth !== null) return this.constantOutcomes(truth);
    switch (node.kind) {
      case 'parenthesized':
      case 'cast':
        return this.condition(node.operand);
      case 'unary': {
        const { whenTrue, whenFalse } = this.condition(node.operand);
        return { whenTrue: whenFalse, whenFalse: whenTrue };
      }
      case 'conditional':
        return this.#conditional(node);
      case 'switchExpression':
        return this.switchOutcomes(node);
      default:
        if (node.kind === 'binary' && isShortCircuit(node)) return this.#shortCircuit(node);
        this.expression(node);
        return this.eitherWay();
    }
  }

  protected constantOutcomes(truth: boolean): Outcomes {
    const never = vacuousFrom(this.state, this.classSlot);
    return truth ? { whenTrue: this.state, whenFalse: never } : { whenTrue: never, whenFalse: this.state };
  }

  protected eitherWay(): Outcomes {
    return { whenTrue: this.state, whenFalse: this.state };
  }

  protected override lambda(node: Lambda): void {
    this.apart({ kind: 'a lambda expression', start: node.start }, () => {
      if (this.facts.level.has('refusesFinalAssignmentInLambdas')) this.state = withDoubtful(this.state, -1n);
      for (const parameter of node.parameters) this.declare(parameter, true);
      super.lambda(node);
    });
  }

  /** Visits code that does not run where it stands, and leaves everything as it was. */
  protected apart(enclosure: Enclosure | null, visit: () => void): void {
    const { variables, jumps, classSlot, bodySlot } = this;
    const { state, nextSlot, assignedInTry, enclosure: outer } = variables;
    this.jumps = new Jumps();
    this.bodySlot = nextSlot;
    variables.enclosure = enclosure ?? outer;
    visit();
    Object.assign(variables, { state, nextSlot, assignedInTry, enclosure: outer });
    this.jumps = jumps;
    this.classSlot = classSlot;
    this.bodySlot = bodySlot;
  }

  /** Visits a declaration. A parameter has a value without an initializer. */
  protected declare(node: Variable, hasValue = node.initializer !== null): void {
    const variable = this.facts.variables.get(node);
    const slot = variable ? this.variables.declare(variable) : 0n;
    this.expression(node.initializer);
    if (variable?.kind === 'LOCAL' && !(this.state.unassigned & slot))
      this.variables.reassigned.add(variable);
    if (hasValue) this.variables.initialize(slot);
  }

  /** The variable that a name or a field access ends in. */
  protected variableNamedBy(node: Expression): AnyVariable | undefined {
    if (node.kind === 'name') return this.facts.variables.get(node.name.at(-1)!);
    return node.kind === 'fieldAccess' ? this.facts.variables.get(node) : undefined;
  }

  /** The variable of `x` or `this.x`, which are the forms that JLS 16 follows. */
  #variableOf(node: Expression): AnyVariable | undefined {
    const target = node.kind === 'fieldAccess' ? unwrapped(node.target) : null;
    const isPlain =
      node.kind === 'name' ? node.name.length === 1 : target?.kind === 'this' && !target.qualifier;
    return isPlain ? this.variableNamedBy(node) : undefined;
  }

  #assign(node: Expression): void {
    const variable = this.#variableOf(node);
    if (variable) this.variables.write(variable, node.at);
    const field = this.variables.enclosure?.kind === 'a guard' && this.variableNamedBy(node);
    if (field && field.kind !== 'LOCAL')
      this.complain(node.at, 'cannot.assign.not.declared.guard', nameOf(field));
  }

  #shortCircuit({ first, rest }: BinaryChain): Outcomes {
    const isAnd = rest[0]!.operator === '&&';
    let sofar = this.condition(first);
    for (const { operand } of rest) {
      this.state = isAnd ? sofar.whenTrue : sofar.whenFalse;
      const { whenTrue, whenFalse } = this.condition(operand);
      sofar = isAnd
        ? { whenTrue, whenFalse: merged(sofar.whenFalse, whenFalse) }
        : { whenTrue: merged(sofar.whenTrue, whenTrue), whenFalse };
    }
    return sofar;
  }

  #conditional(node: Conditional): Outcomes {
    return foldChain(
      node,
      (link) => {
        const { whenTrue, whenFalse } = this.condition(link.condition);
        this.state = whenTrue;
        const first = this.condition(link.whenTrue);
        this.state = whenFalse;
        return first;
      },
      (link, first, next: Outcomes | null) => {
        const outcomes = mergedOutcomes(first, next ?? this.condition(link.whenFalse));
        const isBoxed = [link.whenTrue, link.whenFalse].some((branch) => {
          const operand = this.facts.operands.get(branch);
          return operand?.kind === 'value' && operand.type.kind !== 'BOOLEAN';
        });
        // The outcomes stay apart only if both branches are of the primitive type (JLS 16.1.5).
        const either = merged(outcomes.whenTrue, outcomes.whenFalse);
        return isBoxed ? { whenTrue: either, whenFalse: either } : outcomes;
      },
    );
  }

  #settle({ whenTrue, whenFalse }: Outcomes): void {
    this.state = merged(whenTrue, whenFalse);
  }
}

/** The outcomes of an expression that has the value of either of two others. */
export function mergedOutcomes(first: Outcomes, second: Outcomes): Outcomes {
  return {
    whenTrue: merged(first.whenTrue, second.whenTrue),
    whenFalse: merged(first.whenFalse, second.whenFalse),
  };
}

function isShortCircuit({ rest }: BinaryChain): boolean {
  return rest[0]!.operator === '&&' || rest[0]!.operator === '||';
}
