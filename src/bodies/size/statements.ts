import { followElses } from '../../syntax/chains.js';
import type {
  Expression,
  ForEachStatement,
  IfStatement,
  JumpStatement,
  Statement,
  Variable,
} from '../../syntax/tree.js';
import { isSubtype } from '../../types/relation.js';
import type { LocalVariable } from '../facts.js';
import { isLoop } from '../flow/jumps.js';
import { truthOf } from '../flow/nodes.js';
import { boundOf } from '../type-queries.js';
import type { Label } from './bytecode.js';
import { addSynchronized, addTry, leaveUpTo } from './exceptions.js';
import type { Exit, MethodCode } from './method-code.js';
import { addSwitch } from './switches.js';

/** JLS 14 */
export function addStatement(code: MethodCode, node: Statement): void {
  if (node.kind === 'localVariables') for (const variable of node.variables) addVariable(code, variable);
  else if (code.isAlive) code.scope(() => addScoped(code, node));
}

function addScoped(code: MethodCode, node: Statement): void {
  switch (node.kind) {
    case 'block':
      for (const statement of node.statements) code.statement(statement);
      return endVariables(code, node.statements);
    case 'expressionStatement':
      return code.shared.effect(code, node.expression);
    case 'if':
      return addIf(code, node);
    case 'for':
      for (const statement of node.initializers) code.statement(statement);
      addLoop(code, node, node.condition, node.body, () =>
        node.updates.forEach((one) => code.statement(one)),
      );
      return endVariables(code, node.initializers);
    case 'while':
    case 'do':
      return addLoop(code, node, node.condition, node.body);
    case 'forEach':
      addForEach(code, node);
      return code.settle();
    case 'labeled': {
      const end: Label = [];
      code.scope(() => code.statement(node.body), { target: node, end });
      return code.place(end);
    }
    case 'switch':
      return addSwitch(code, node, null);
    case 'break':
    case 'continue':
      return addJump(code, node);
    case 'yield': {
      const exit = targetsOf(code).findLast(({ target }) => target.kind === 'switchExpression')!;
      code.value(node.value, exit.type);
      leaveUpTo(code, exit);
      return code.jump(exit.end);
    }
    case 'return':
      return addReturn(code, node.value);
    case 'throw':
      code.value(node.value, code.typeOf(node.value));
      return code.end();
    case 'assert':
      return addAssert(code, node.condition, node.detail);
    case 'synchronized':
      return addSynchronized(code, node);
    case 'try':
      return addTry(code, node);
  }
}

/** Ends the method, with a value if one is given. */
export function addReturn(code: MethodCode, value: Expression | null): void {
  if (value) code.value(value, code.result);
  const held =
    value && code.exits.some((exit) => 'cleanUp' in exit && !exit.keepsStack)
      ? code.temporary(code.result)
      : 0;
  code.add(held);
  leaveUpTo(code, null);
  code.end(held + 1);
}

function addVariable(code: MethodCode, node: Variable): void {
  const local = code.facts.variables.get(node) as LocalVariable;
  const store = code.declare(local);
  if (!node.initializer || local.constant) return;
  const { nextSlot } = code;
  code.value(node.initializer, local.type);
  code.add(store);
  code.nextSlot = nextSlot;
}

/** javac notes where the range of a variable that has a value ends. */
function endVariables(code: MethodCode, statements: readonly Statement[]): void {
  const hasValue = (node: Variable): boolean =>
    !!node.initializer && !(code.facts.variables.get(node) as LocalVariable).constant;
  if (statements.some((one) => one.kind === 'localVariables' && one.variables.some(hasValue))) code.settle();
}

function addIf(code: MethodCode, first: IfStatement): void {
  let isLeftOut = false;
  followElses(first, ({ statement, before, next, after }) => {
    if (isLeftOut || !code.isAlive) return () => {};
    const { nextSlot } = code;
    const end: Label = [];
    const hasElse = addBranches(code, statement, end);
    isLeftOut = !hasElse;
    if (hasElse) for (const one of before) code.statement(one);
    return () => {
      if (hasElse) for (const one of after) code.statement(one);
      if (hasElse && next) endVariables(code, [...before, ...after]);
      code.nextSlot = nextSlot;
      code.place(end);
    };
  });
}

/** Says whether javac generates what follows the last `else`. It does not after a condition that is always true. */
function addBranches(code: MethodCode, { branches, otherwise }: IfStatement, end: Label): boolean {
  for (const { condition, body } of branches) {
    const truth = truthOf(condition, code.facts);
    if (truth === false) continue;
    const next: Label = [];
    code.branch(condition, false, next);
    code.statement(body);
    if (truth) return false;
    if (otherwise || body !== branches.at(-1)!.body) code.jump(end);
    code.place(next);
  }
  return true;
}

/** `test` is the condition, or adds code that ends in a jump out of the loop. */
function addLoop(
  code: MethodCode,
  node: Statement,
  test: Expression | null | ((end: Label) => void),
  body: Statement,
  addUpdate = (): void => {},
): void {
  const [end, again, back]: [Label, Label, Label] = [[], [], []];
  const start = code.enter();
  if (typeof test === 'function') test(end);
  else if (test && node.kind !== 'do') code.branch(test, false, end);
  code.scope(() => code.statement(body), { target: node, end, again });
  code.place(again);
  addUpdate();
  if (node.kind === 'do') code.branch(node.condition, true, back);
  else code.jump(back);
  code.placeAt(start, back);
  code.place(end);
}

function addForEach(code: MethodCode, node: ForEachStatement): void {
  const local = code.facts.variables.get(node.variable) as LocalVariable;
  const type = boundOf(code.typeOf(node.iterable) ?? local.type);
  const { objectType } = type.universe;
  code.value(node.iterable, code.typeOf(node.iterable));
  const source = code.temporary();
  if (type.kind !== 'ARRAY') {
    code.add((type.kind === 'DECLARED' && type.asElement().isInterface ? 5 : 3) + source);
    return addLoop(
      code,
      node,
      (end) => {
        code.add(source + 5);
        code.jumpIf(end);
        code.add(source + 5 + code.declare(local));
        if (local.type.isPrimitive() || !isSubtype(objectType, local.type))
          code.convert(objectType, local.type);
      },
      node.body,
    );
  }
  const [length, index] = [code.temporary(), code.temporary()];
  code.add(2 * source + 1 + length + 1 + index);
  const test = (end: Label): void => {
    code.add(index + length);
    code.jumpIf(end);
    code.add(source + index + 1 + code.declare(local));
    code.convert(type.getComponentType(), local.type);
  };
  addLoop(code, node, test, node.body, () => code.add(index === 4 ? 6 : 3));
}

function targetsOf({ exits }: MethodCode): Exclude<Exit, { cleanUp: unknown }>[] {
  return exits.filter((exit) => 'target' in exit);
}

function addJump(code: MethodCode, { kind, label }: JumpStatement): void {
  const targets = targetsOf(code);
  const index = targets.findLastIndex(({ target }) =>
    label === null
      ? isLoop(target) || (kind === 'break' && target.kind === 'switch')
      : target.kind === 'labeled' && target.label === label,
  );
  const exit = kind === 'break' ? targets[index]! : targets.slice(index).find(({ again }) => again)!;
  leaveUpTo(code, exit);
  code.jump(kind === 'break' ? exit.end : exit.again!);
}

function addAssert(code: MethodCode, condition: Expression, detail: Expression | null): void {
  if (truthOf(condition, code.facts)) return;
  const end: Label = [];
  code.add(3);
  code.jumpIf(end);
  code.branch(condition, true, end);
  if (detail) code.value(detail);
  code.end(8);
  code.place(end);
}
