import type {
  JumpStatement,
  ReturnStatement,
  Statement,
  SwitchExpression,
  YieldStatement,
} from '../../syntax/tree.js';

/** What a jump can leave or continue. */
export type JumpTarget = Statement | SwitchExpression;

/** A jump on its way, with what an analysis knows where it starts. */
export interface Jump<State> {
  readonly node: JumpStatement | YieldStatement | ReturnStatement;
  /** Null for a `return`, and for a jump out of the code that is being analyzed. */
  readonly target: JumpTarget | null;
  state: State;
}

/** Whether a statement is a loop. */
export function isLoop({ kind }: JumpTarget): boolean {
  return kind === 'while' || kind === 'do' || kind === 'for' || kind === 'forEach';
}

/** The jumps of one body that have not reached their targets yet (JLS 14.15 to 14.17, 14.21). */
export class Jumps<State> {
  /** In the order of the text. */
  readonly pending: Jump<State>[] = [];
  /** The targets around the current statement, each with the number of jumps that were pending at its start. */
  readonly #open: { readonly target: JumpTarget; readonly mark: number }[] = [];

  /** Opens a loop, a switch or a labeled statement. */
  enter(target: JumpTarget): void {
    this.#open.push({ target, mark: this.pending.length });
  }

  /** Records a jump, and gives its target. */
  add(node: Jump<State>['node'], state: State): JumpTarget | null {
    const target = this.#targetOf(node);
    this.pending.push({ node, target, state });
    return target;
  }

  /** Takes the `continue` statements of the innermost loop. */
  takeContinues(): State[] {
    return this.#take(true);
  }

  /** Closes the innermost target, and takes the jumps that leave it. */
  leave(): State[] {
    const states = this.#take(false);
    this.#open.pop();
    return states;
  }

  #take(continues: boolean): State[] {
    const { target, mark } = this.#open.at(-1)!;
    const states: State[] = [];
    for (const jump of this.pending.splice(mark)) {
      if (jump.target === target && (jump.node.kind === 'continue') === continues) states.push(jump.state);
      else this.pending.push(jump);
    }
    return states;
  }

  #targetOf(node: Jump<State>['node']): JumpTarget | null {
    if (node.kind === 'return') return null;
    const isMeant = (target: JumpTarget): boolean => {
      if (node.kind === 'yield') return target.kind === 'switchExpression';
      if (node.label !== null) return target.kind === 'labeled' && target.label === node.label;
      return isLoop(target) || (node.kind === 'break' && target.kind === 'switch');
    };
    let found = this.#open.findLast(({ target }) => isMeant(target))?.target ?? null;
    while (node.kind === 'continue' && found?.kind === 'labeled') found = found.body;
    return found;
  }
}
