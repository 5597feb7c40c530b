import type { SourceClass } from '../../binder/unit.js';
import { followElses } from '../../syntax/chains.js';
import type {
  Block,
  DoStatement,
  Expression,
  ForEachStatement,
  ForStatement,
  IfStatement,
  Lambda,
  Statement,
  SwitchExpression,
  SwitchStatement,
  TryStatement,
  WhileStatement,
} from '../../syntax/tree.js';
import type { Facts } from '../facts.js';
import { missingCases } from '../patterns/exhaustiveness.js';
import { hasDefault, mustBeExhaustive } from '../patterns/switches.js';
import { classCode, type Initialization } from './class-code.js';
import { isLoop, Jumps, type JumpTarget } from './jumps.js';
import { SILENT, type Complain } from './complain.js';
import { statementsOf, truthOf, valueOf } from './nodes.js';
import { Scanner } from './scanner.js';

/** In this order, the greater of two is what holds where their paths meet. */
const DEAD = 0;
/** After an unreachable statement has been reported: neither another nor a missing return follows from it. */
const EXCUSED = 1;
const ALIVE = 2;

/** Which statements can be reached, and which can complete normally (JLS 14.22). */
export class Reachability extends Scanner {
  /** What the reachable `break` statements leave; null for something around the code that was visited. */
  readonly brokenOutOf = new Set<JumpTarget | null>();
  #life = ALIVE;
  #jumps = new Jumps<number>();

  constructor(
    facts: Facts,
    private readonly complain: Complain,
  ) {
    super(facts);
  }

  /** Whether the last statement visited can complete normally. */
  get completes(): boolean {
    return this.#life !== DEAD;
  }

  class(source: SourceClass): void {
    const { statics, instance, constructors, methods, classes } = classCode(source, this.facts);
    const life = this.#life;
    this.#life = ALIVE;
    for (const one of [...statics, ...instance]) this.#initialization(one);
    for (const { body } of constructors) this.#body(body);
    for (const { element, body } of methods) {
      const result = element.getReturnType();
      if (this.#body(body) === ALIVE && result.kind !== 'VOID')
        this.complain(body.closeAt, 'missing.ret.stmt', element, result);
    }
    for (const nested of classes) this.class(nested);
    this.#life = life;
  }

  override statement(node: Statement): void {
    this.#reach(node);
    switch (node.kind) {
      case 'if':
        return this.#if(node);
      case 'while':
      case 'for':
      case 'forEach':
        return this.#loop(node);
      case 'do':
        return this.#do(node);
      case 'try':
        return this.#try(node);
      case 'labeled':
        this.#jumps.enter(node);
        this.statement(node.body);
        return this.#join(this.#jumps.leave());
      case 'break':
      case 'continue':
      case 'yield': {
        super.statement(node);
        const target = this.#jumps.add(node, ALIVE);
        if (node.kind === 'break' && this.#life === ALIVE) this.brokenOutOf.add(target);
        this.#life = DEAD;
        return;
      }
      case 'return':
      case 'throw':
        this.expression(node.value);
        this.#life = DEAD;
        return;
      default:
        super.statement(node);
    }
  }

  protected override lambda(node: Lambda): void {
    if (node.body.kind === 'block') this.#body(node.body);
    else this.expression(node.body);
  }

  protected override switch(node: SwitchStatement | SwitchExpression): void {
    const isExpression = node.kind === 'switchExpression';
    const before = this.#life;
    let afterRules = DEAD;
    this.expression(node.selector);
    this.#jumps.enter(node);
    for (const one of node.cases) {
      this.#life = ALIVE;
      this.expression(one.guard);
      this.expression(valueOf(one));
      this.statements(statementsOf(one));
      if (!isExpression && one.kind === 'rule' && this.completes) {
        afterRules = ALIVE;
        this.brokenOutOf.add(node);
      } else if (isExpression && this.#life === ALIVE) {
        if (one.kind === 'rule' && one.body.kind === 'block')
          this.complain(one.body.closeAt, 'rule.completes.normally');
        else if (one.kind === 'group' && one === node.cases.at(-1))
          this.complain(node.closeAt, 'switch.expression.completes.normally');
      }
    }
    this.#join([afterRules, ...this.#jumps.leave()]);
    if (isExpression) this.#life = before;
    if (hasDefault(node)) return;
    if (mustBeExhaustive(node, this.facts)) this.checkExhaustive(node);
    else this.#life = ALIVE;
  }

  protected checkExhaustive(node: SwitchStatement | SwitchExpression): void {
    const missing = missingCases(node, this.facts);
    if (missing)
      this.complain(node.at, node.kind === 'switch' ? 'not.exhaustive.statement' : 'not.exhaustive', missing);
  }

  #initialization({ member, block, expressions }: Initialization): void {
    if (this.#life === DEAD) {
      this.complain(member.at, 'unreachable.stmt');
      this.#life = EXCUSED;
    }
    for (const expression of expressions) this.expression(expression);
    if (!block) return;
    this.statement(block);
    if (!this.completes) this.complain(member.at, 'initializer.must.be.able.to.complete.normally');
  }

  #body(body: Block): number {
    const [life, jumps] = [this.#life, this.#jumps];
    this.#life = ALIVE;
    this.#jumps = new Jumps();
    this.statement(body);
    const atEnd = this.#life;
    this.#life = life;
    this.#jumps = jumps;
    return atEnd;
  }

  /** Unlike a loop, an `if` takes no notice of a constant condition. */
  #if(first: IfStatement): void {
    followElses(first, ({ statement, before, next, after }) => {
      let afterBranches = DEAD;
      for (const { condition, body } of statement.branches) {
        this.expression(condition);
        this.statement(body);
        afterBranches = Math.max(afterBranches, this.#life);
        this.#life = ALIVE;
      }
      this.statements(before);
      if (next) this.#reach(next);
      return () => {
        this.statements(after);
        this.#join([afterBranches]);
      };
    });
  }

  #reach(node: Statement): void {
    if (this.#life !== DEAD) return;
    this.complain(node.at, 'unreachable.stmt');
    if (node.kind !== 'empty') this.#life = EXCUSED;
  }

  #loop(node: WhileStatement | ForStatement | ForEachStatement): void {
    if (node.kind === 'for') this.statements(node.initializers);
    const head = node.kind === 'forEach' ? node.iterable : node.condition;
    const truth = head ? truthOf(head, this.facts) : true;
    this.expression(head);
    if (node.kind !== 'forEach') this.#life = truth === false ? EXCUSED : ALIVE;
    if (truth === false) this.complain(node.body.at, 'unreachable.stmt/loop');
    this.#jumps.enter(node);
    this.statement(node.body);
    this.#jumps.takeContinues();
    if (node.kind === 'for') for (const { expression } of node.updates) this.expression(expression);
    this.#life = truth ? DEAD : ALIVE;
    this.#join(this.#jumps.leave());
  }

  #do(node: DoStatement): void {
    this.#jumps.enter(node);
    this.statement(node.body);
    this.#join(this.#jumps.takeContinues());
    this.expression(node.condition);
    if (truthOf(node.condition, this.facts)) this.#life = DEAD;
    this.#join(this.#jumps.leave());
  }

  #try(node: TryStatement): void {
    const mark = this.#jumps.pending.length;
    for (const one of node.resources) this.expression(one.kind === 'variable' ? one.initializer : one);
    this.statement(node.body);
    let after = this.#life;
    for (const { body } of node.catches) {
      this.#life = ALIVE;
      this.statement(body);
      after = Math.max(after, this.#life);
    }
    if (node.finally) {
      const count = this.#jumps.pending.length - mark;
      this.#life = ALIVE;
      this.statement(node.finally);
      if (!this.completes) return void this.#jumps.pending.splice(mark, count);
    }
    this.#life = after;
  }

  #join(others: readonly number[]): void {
    for (const other of others) this.#life = Math.max(this.#life, other);
  }
}

/** Answers for statements alone: no jump leaves an expression or a class. */
class Outline extends Reachability {
  constructor(statements: readonly Statement[], facts: Facts) {
    super(facts, SILENT);
    this.statements(statements);
  }

  override class(): void {}

  override expression(_: Expression | null): void {}

  protected override checkExhaustive(): void {}
}

/** Whether a statement, or a sequence of them, can complete normally (JLS 14.22). It need not be typed. */
export function canCompleteNormally(code: Statement | readonly Statement[], facts: Facts): boolean {
  return new Outline('kind' in code ? [code] : code, facts).completes;
}

/** Whether a `break` keeps a loop or a labeled statement from introducing pattern variables (JLS 6.3.2). */
export function breaksOutOf(statement: Statement, facts: Facts): boolean {
  const { level } = facts;
  const isTraced = level.has('tracesBreaksForBindings');
  const { brokenOutOf } = new Outline([statement], facts);
  if (statement.kind === 'labeled') {
    let inner: Statement = statement;
    while (inner.kind === 'labeled') inner = inner.body;
    return (isTraced || isLoop(inner)) && brokenOutOf.has(statement);
  }
  if (isTraced || level.isDefault) return brokenOutOf.has(statement);
  // javac 17 counts every break that leaves the loop, and also those that only leave a switch within it.
  return [...brokenOutOf].some((target) => !target || target === statement || target.kind === 'switch');
}
