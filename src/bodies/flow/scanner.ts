import type { SourceClass } from '../../binder/unit.js';
import { followElses } from '../../syntax/chains.js';
import type {
  ClassBody,
  ClassDeclaration,
  Expression,
  Lambda,
  Statement,
  SwitchExpression,
  SwitchStatement,
} from '../../syntax/tree.js';
import type { Facts } from '../facts.js';
import { operandsOf, statementsOf, targetOf, valueOf } from './nodes.js';

/** Visits all the code in statements and expressions, in the order of evaluation. An analysis overrides parts. */
export abstract class Scanner {
  constructor(protected readonly facts: Facts) {}

  /** Visits a class. */
  abstract class(source: SourceClass): void;

  /** Visits a statement. */
  statement(node: Statement): void {
    switch (node.kind) {
      case 'block':
        return this.statements(node.statements);
      case 'localVariables':
        for (const { initializer } of node.variables) this.expression(initializer);
        return;
      case 'localClass':
        return this.nestedClass(node.declaration);
      case 'labeled':
        return this.statement(node.body);
      case 'expressionStatement':
        return this.expression(node.expression);
      case 'if':
        return followElses(node, ({ statement, before, after }) => {
          for (const { condition, body } of statement.branches) this.#headed(condition, body);
          this.statements(before);
          return () => this.statements(after);
        });
      case 'assert':
        this.expression(node.condition);
        return this.expression(node.detail);
      case 'switch':
        return this.switch(node);
      case 'while':
        return this.#headed(node.condition, node.body);
      case 'do':
        this.statement(node.body);
        return this.expression(node.condition);
      case 'for':
        this.statements(node.initializers);
        this.#headed(node.condition, node.body);
        return this.statements(node.updates);
      case 'forEach':
        return this.#headed(node.iterable, node.body);
      case 'synchronized':
        return this.#headed(node.lock, node.body);
      case 'yield':
      case 'return':
      case 'throw':
        return this.expression(node.value);
      case 'try':
        for (const one of node.resources) this.expression(one.kind === 'variable' ? one.initializer : one);
        this.statement(node.body);
        for (const { body } of node.catches) this.statement(body);
        if (node.finally) this.statement(node.finally);
    }
  }

  /** Visits an expression. A chain of calls may be thousands deep, and is unrolled. */
  expression(root: Expression | null): void {
    if (!root) return;
    let target = targetOf(root);
    if (!target) return this.link(root);
    const chain = [root];
    for (; target; target = targetOf(target)) chain.push(target);
    for (const link of chain.reverse()) this.link(link);
  }

  protected statements(nodes: readonly Statement[]): void {
    for (const node of nodes) this.statement(node);
  }

  /** Visits an expression whose target, if it has one, has been visited. */
  protected link(node: Expression): void {
    if (node.kind === 'lambda') return this.lambda(node);
    if (node.kind === 'switchExpression') return this.switch(node);
    for (const operand of operandsOf(node)) this.expression(operand);
    if (node.kind === 'newObject' && node.body) this.nestedClass(node.body);
  }

  protected lambda({ body }: Lambda): void {
    if (body.kind === 'block') this.statement(body);
    else this.expression(body);
  }

  protected switch(node: SwitchStatement | SwitchExpression): void {
    this.expression(node.selector);
    for (const one of node.cases) {
      this.expression(one.guard);
      this.expression(valueOf(one));
      this.statements(statementsOf(one));
    }
  }

  protected nestedClass(node: ClassDeclaration | ClassBody): void {
    const source = this.facts.classes.get(node);
    if (source) this.class(source);
  }

  #headed(head: Expression | null, body: Statement): void {
    this.expression(head);
    this.statement(body);
  }
}
