import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { CaseLabel, Expression, SwitchCase } from '../../syntax/tree.js';
import { statementsOf, valueOf } from '../flow/nodes.js';
import {
  enumConstantOf,
  hasConstants,
  hasDefault,
  isNull,
  isPattern,
  mustBeExhaustive,
  type SwitchNode,
} from '../patterns/switches.js';
import { isClass, primitiveKindOf } from '../type-queries.js';
import type { Label } from './bytecode.js';
import type { MethodCode } from './method-code.js';
import { addBindings } from './patterns.js';
import { NULL_CHECK } from './variables.js';

/** A switch over patterns: the bytes that load its selector and its index, and where it starts over. */
interface Dispatch {
  readonly selector: number;
  readonly index: number;
  readonly start: number;
}

/** JLS 14.11, 15.28. `type` is that of a switch expression. */
export function addSwitch(code: MethodCode, node: SwitchNode, type: TypeMirror | null): void {
  const end: Label = [];
  code.scope(
    () => {
      const dispatch = addSelection(code, node);
      if (!hasDefault(node) && mustBeExhaustive(node, code.facts) && !dispatch) {
        code.enter();
        code.end(8);
      }
      for (const [index, one] of node.cases.entries()) {
        code.enter();
        if (dispatch) addPattern(code, node, index, dispatch);
        const value = valueOf(one);
        if (value && node.kind === 'switch') code.shared.effect(code, value);
        else if (value) code.value(value, type);
        for (const statement of statementsOf(one)) code.statement(statement);
        if (one.kind === 'rule') code.jump(end);
      }
    },
    { target: node, end, type },
  );
  code.place(end);
  if (!hasDefault(node) && !mustBeExhaustive(node, code.facts)) code.enter();
}

function addSelection(code: MethodCode, node: SwitchNode): Dispatch | null {
  const { facts } = code;
  const type = facts.types.get(node.selector)!;
  const labels = node.cases
    .flatMap((one) => one.labels)
    .filter((one) => one.kind !== 'default' && !isNull(one));
  const values = labels.map((label) => facts.constants.get(label as Expression)?.value);
  const inOrder = labels.map((_, index) => index);
  let dispatch: Dispatch | null = null;
  code.value(
    node.selector,
    primitiveKindOf(type) && !labels.some(isPattern) ? type.universe.primitive('INT') : type,
  );
  if (labels.some(isPattern) || !hasConstants(type)) {
    const [selector, index] = [code.temporary(), code.temporary()];
    code.add((node.cases.some((one) => one.labels.some(isNull)) ? 0 : NULL_CHECK) + selector + 1 + index);
    dispatch = { selector, index, start: code.length };
    code.add(selector + index + 5);
  } else if (isClass(type, 'java.lang.String')) addStringLookup(code, values as string[]);
  else if (!primitiveKindOf(type)) {
    // A table of the class maps the ordinals to numbers that follow each other.
    code.add(
      facts.level.has('switchesOnOwnOrdinals') && labels.every((label) => isNearby(code, label)) ? 3 : 7,
    );
  }
  code.addSwitch(dispatch || !primitiveKindOf(type) ? inOrder : values.map(Number));
  return dispatch;
}

/** Finds the number of a string's case, by a switch over its hash code. */
function addStringLookup(code: MethodCode, texts: readonly string[]): void {
  const [selector, number] = [code.temporary(), code.temporary()];
  const buckets = new Map<number, [index: number, text: string][]>();
  for (const entry of texts.entries()) {
    const hash = entry[1].split('').reduce((sum, unit) => (Math.imul(sum, 31) + unit.charCodeAt(0)) | 0, 0);
    buckets.set(hash, [...(buckets.get(hash) ?? []), entry]);
  }
  code.add(selector + 1 + number + selector + 3);
  code.addSwitch([...buckets.keys()]);
  const end: Label = [];
  for (const bucket of buckets.values()) {
    code.enter();
    for (const [index, value] of bucket) {
      const next: Label = [];
      code.push({ kind: 'STRING', value });
      code.add(selector + 3);
      code.jumpIf(next);
      code.pushInt(index);
      code.add(number);
      code.jump(end);
      code.place(next);
    }
    code.jump(end);
  }
  code.place(end);
  code.enter();
  code.add(number);
}

/** Binds the variables of a case. If a nested pattern or the guard fails, the switch starts over at the next one. */
function addPattern(code: MethodCode, node: SwitchNode, index: number, dispatch: Dispatch): void {
  const one = node.cases[index]!;
  const label = one.labels[0]!;
  if (!isPattern(label)) return;
  const [failed, matched, again]: [Label, Label, Label] = [[], [], []];
  // Cases of one record that follow each other share the code that takes it apart.
  const isShared = isOfSameRecord(code, one, node.cases[index - 1]);
  if (!isShared) addBindings(code, label, code.facts.types.get(node.selector)!, dispatch.selector, failed);
  if (one.guard) code.branch(one.guard, true, matched);
  else if (failed.length > 0) code.jump(matched);
  if (failed.length > 0 || one.guard) {
    code.place(failed);
    code.pushInt(index + 1);
    code.add(dispatch.index);
    code.jump(again);
    code.placeAt(dispatch.start, again);
  }
  code.place(matched);
}

function isOfSameRecord({ facts }: MethodCode, one: SwitchCase, previous: SwitchCase | undefined): boolean {
  const [ours, theirs] = [one.labels[0], previous?.labels[0]];
  return (
    ours?.kind === 'recordPattern' &&
    theirs?.kind === 'recordPattern' &&
    facts.types.get(ours)!.equals(facts.types.get(theirs)!)
  );
}

/** Whether a label names a constant of an enum that may be in the same top-level class. */
function isNearby({ facts, shared }: MethodCode, label: CaseLabel): boolean {
  const constant = enumConstantOf(label, facts);
  return constant?.info.site?.file === shared.owner.info.site?.file;
}
