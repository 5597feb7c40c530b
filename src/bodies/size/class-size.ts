import type { SourceClass } from '../../binder/unit.js';
import { Flag } from '../../model/flags.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { EnumConstant, Lambda } from '../../syntax/tree.js';
import type { Facts, LocalVariable } from '../facts.js';
import { classCode, type Initialization, type Routine } from '../flow/class-code.js';
import { constructorCallOf } from '../flow/nodes.js';
import { Captures } from './captures.js';
import { addEffect, addValue } from './expressions.js';
import { addArguments } from './members.js';
import { MethodCode, type ClassCode, type Setting } from './method-code.js';
import { addBranch } from './operators.js';
import { Pool } from './pool.js';
import { addReturn, addStatement } from './statements.js';

/** Stands for the name of each method that a lambda becomes. */
export const LAMBDA = '<lambda>';

/** What one method of a class file takes at least. */
export interface MethodSize {
  readonly name: string;
  readonly at: number;
  readonly bytes: number;
  readonly slots: number;
}

/** Counts the code of a class that has no error, in the order in which javac generates it. */
export function measureClass(
  source: SourceClass,
  facts: Facts,
  captures = new Captures(facts),
): { methods: MethodSize[]; pool: Pool } {
  const { element: owner, tree } = source;
  const { statics, instance, constructors, methods } = classCode(source, facts);
  const rules = { value: addValue, effect: addEffect, branch: addBranch, statement: addStatement };
  const shared: ClassCode = { owner, facts, captures, pool: new Pool(), lambdas: new Map(), ...rules };
  const sizes: MethodSize[] = [];
  const measure = (
    name: string,
    at: number,
    result: TypeMirror | null,
    add: (code: MethodCode) => void,
  ): void => {
    const attempt = (hasWideJumps: boolean): MethodCode => {
      const code = new MethodCode(shared, result?.kind === 'VOID' ? null : result, hasWideJumps);
      add(code);
      code.end();
      return code.hasFarJump && !hasWideJumps ? attempt(true) : code;
    };
    const { length, mostSlots } = attempt(false);
    sizes.push({ name, at, bytes: length, slots: mostSlots });
  };

  if (constructors.length === 0 && !owner.isInterface) {
    measure('<init>', tree.keywordAt, null, (code) => {
      code.temporary();
      addHiddenParameters(code, true);
      code.add(4);
      addInitializers(code, instance);
    });
  }
  for (const routine of [...constructors, ...methods].sort((a, b) => a.tree.at - b.tree.at)) {
    const { element } = routine;
    const result = element.kind === 'METHOD' ? element.getReturnType() : null;
    measure(element.getSimpleName(), routine.tree.at, result, (code) => addRoutine(code, routine, instance));
  }
  const entriesOfMethods = shared.pool.size;
  const first = statics.find(
    (one) => one.block ?? (one.member.kind === 'enumConstant' || isComputed(shared, one)),
  );
  if (first) {
    // The method that lists the constants of an enum comes before their creation.
    for (const { member } of statics)
      if (member.kind === 'enumConstant') shared.pool.member(owner.rawType(), owner.field(member.name)!);
    measure('<clinit>', first.member.at, null, (code) => {
      addInitializers(code, statics);
      if (owner.kind === 'ENUM') code.add(6);
    });
  }
  // Lambdas come after the methods, in an order that is not known, so each goes on from there.
  const { pool } = shared;
  for (const [lambda, setting] of shared.lambdas) {
    shared.pool = new Pool(pool, entriesOfMethods);
    measure(LAMBDA, lambda.at, facts.results.get(lambda)!, (code) => addLambdaBody(code, lambda, setting));
    pool.overflow ??= shared.pool.overflow;
  }
  return { methods: sizes, pool };
}

function addRoutine(
  code: MethodCode,
  { element, tree, body, call }: Routine,
  fields: readonly Initialization[],
): void {
  const { owner } = code.shared;
  const isConstructor = element.kind === 'CONSTRUCTOR';
  const hidden = !isConstructor
    ? 0
    : owner.kind === 'ENUM'
      ? 2
      : Number(owner.getNestingKind() === 'MEMBER' && !!owner.outerInstance);
  code.nextSlot = Number(!element.has(Flag.STATIC)) + hidden;
  for (const [i, parameter] of element.getParameters().entries())
    code.declare({ at: tree.parameters[i]?.at ?? tree.at, type: parameter.asType() });
  if (isConstructor) {
    code.setting = 'constructor';
    if (call?.keyword !== 'this') addHiddenParameters(code, false);
  }
  if (isConstructor && !call) {
    code.add(owner.kind === 'ENUM' ? 6 : 4);
    addInitializers(code, fields);
  }
  for (const statement of body.statements) {
    code.statement(statement);
    if (call?.keyword === 'super' && constructorCallOf(statement) === call) addInitializers(code, fields);
  }
}

/** A constructor starts by storing its enclosing instance and the captured variables in fields. */
function addHiddenParameters(code: MethodCode, isImplied: boolean): void {
  const { owner, captures, facts } = code.shared;
  if (owner.outerInstance && isImplied) code.temporary();
  // A later javac leaves out the field for an instance that is never used.
  if (owner.outerInstance && !facts.level.has('capturesInEachClass')) code.add(5);
  for (const { type } of captures.fieldsOf(owner)) code.add(4 + code.temporary(type));
}

function addInitializers(code: MethodCode, all: readonly Initialization[]): void {
  const { owner } = code.shared;
  const { setting } = code;
  code.setting = 'other';
  for (const [ordinal, one] of all.entries()) {
    const { member, block, expressions } = one;
    if (block) code.statement(block);
    else if (member.kind === 'enumConstant') addEnumConstant(code, member, ordinal, one);
    else if (member.kind === 'field' && isComputed(code.shared, one)) {
      const field = owner.field(member.name)!;
      code.scope(() => code.value(expressions[0]!, field.asType()));
      code.addWithMember(owner.rawType(), field, field.has(Flag.STATIC) ? 3 : 4);
    }
  }
  code.setting = setting;
}

/** Whether a field has an initializer that code runs. That of a static constant is an attribute. */
function isComputed({ owner }: ClassCode, { member, expressions }: Initialization): boolean {
  const field = member.kind === 'field' && expressions.length > 0 && owner.field(member.name);
  return !!field && (!field.has(Flag.STATIC) || field.getConstantValue() === null);
}

function addEnumConstant(
  code: MethodCode,
  node: EnumConstant,
  ordinal: number,
  { expressions }: Initialization,
): void {
  code.push({ kind: 'STRING', value: node.name });
  code.pushInt(ordinal);
  code.scope(() => addArguments(code, code.facts.calls.get(node)!, expressions));
  // new, dup, invokespecial and putstatic.
  code.add(10);
}

function addLambdaBody(code: MethodCode, node: Lambda, setting: Setting): void {
  const { locals, usesThis } = code.shared.captures.ofLambda(node);
  code.setting = setting;
  code.nextSlot = Number(usesThis);
  for (const local of locals) code.declare(local);
  for (const parameter of node.parameters) code.declare(code.facts.variables.get(parameter) as LocalVariable);
  if (node.body.kind === 'block') code.statement(node.body);
  else if (code.result) addReturn(code, node.body);
  else code.shared.effect(code, node.body);
}
