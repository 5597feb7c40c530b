import type { Block, SynchronizedStatement, TryStatement } from '../../syntax/tree.js';
import type { LocalVariable } from '../facts.js';
import { unwrapped } from '../flow/nodes.js';
import type { Label } from './bytecode.js';
import type { Exit, MethodCode } from './method-code.js';

/** Each level of `finally` within `finally` multiplies the code. Far past the limit, no more copies are counted. */
const ENOUGH = 1_000_000;

/** Adds the `finally` blocks and the like that a jump runs on its way to an exit, or out of the method. */
export function leaveUpTo(code: MethodCode, goal: Exit | null): void {
  const { exits } = code;
  for (const [index, exit] of [...exits.entries()].reverse()) {
    if (exit === goal) break;
    code.exits = exits.slice(0, index);
    if ('cleanUp' in exit) exit.cleanUp();
  }
  code.exits = exits;
}

/** JLS 14.20. javac copies a `finally` block to each way out. */
export function addTry(code: MethodCode, node: TryStatement): void {
  const cleanUp = (): void => {
    if (!node.finally || code.length >= ENOUGH) return;
    code.statement(node.finally);
    code.settle();
  };
  const end: Label = [];
  const guarded = (add: () => void): boolean => {
    const start = code.enter();
    code.scope(add, node.finally ? { cleanUp } : undefined);
    const hasCode = code.length > start;
    cleanUp();
    code.jump(end);
    return hasCode;
  };
  if (guarded(() => addResources(code, node.resources, node.body))) {
    for (const { parameter, body } of node.catches) {
      guarded(() => {
        code.add(code.declare(code.facts.variables.get(parameter) as LocalVariable));
        code.statement(body);
      });
    }
    if (node.finally) {
      // The handler shares no slot with any code before it.
      code.nextSlot = code.mostSlots;
      addRethrow(code, cleanUp);
    }
  }
  code.place(end);
}

/** JLS 14.19 */
export function addSynchronized(code: MethodCode, { lock, body }: SynchronizedStatement): void {
  code.value(lock);
  const held = code.temporary();
  code.add(held + 2);
  const cleanUp = (): void => code.add(held + 1);
  addGuarded(code, () => code.statement(body), { cleanUp, keepsStack: true }, cleanUp);
}

/** JLS 14.20.3 */
function addResources(code: MethodCode, [first, ...rest]: TryStatement['resources'], body: Block): void {
  if (!first) return code.statement(body);
  const local = first.kind === 'variable' ? (code.facts.variables.get(first) as LocalVariable) : null;
  const value = first.kind === 'variable' ? first.initializer! : first;
  const type = local?.type ?? code.typeOf(value);
  const held = local ? code.declare(local) : code.temporary();
  code.value(value, type);
  code.add(held);
  const close = (isFailing: boolean): void => {
    const end: Label = [];
    if (unwrapped(value).kind !== 'newObject') {
      code.add(held);
      code.jumpIf(end);
    }
    code.add(held + (type?.kind === 'DECLARED' && type.asElement().isInterface ? 5 : 3));
    if (isFailing) {
      code.jump(end);
      code.enter();
      // What `close` throws is stored, and added to the first exception as a suppressed one.
      code.add(held + 2 * code.temporary() + 3);
    }
    code.place(end);
  };
  addGuarded(
    code,
    () => addResources(code, rest, body),
    { cleanUp: () => close(false) },
    () => close(true),
  );
}

function addGuarded(
  code: MethodCode,
  add: () => void,
  exit: Exit & { cleanUp(): void },
  onFailure: () => void,
): void {
  const end: Label = [];
  const start = code.enter();
  code.scope(add, exit);
  const hasCode = code.length > start;
  exit.cleanUp();
  code.jump(end);
  if (hasCode) addRethrow(code, onFailure);
  code.place(end);
}

function addRethrow(code: MethodCode, cleanUp: () => void): void {
  code.enter();
  code.scope(() => {
    const held = code.temporary();
    code.add(held);
    cleanUp();
    code.end(held + 1);
  });
}
