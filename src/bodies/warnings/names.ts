import { checkDeprecated } from '../../checks/deprecation.js';
import { warnIfRaw } from '../../checks/lint/raw-types.js';
import type { Element } from '../../model/element/element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { Flag } from '../../model/flags.js';
import { partsOf, type TypeMirror } from '../../model/type/type-mirror.js';
import type { Variable } from '../../syntax/tree.js';
import type { Receiver } from '../access.js';
import type { Env } from '../env.js';
import type { VariableRole } from '../facts.js';
import { lint } from './lint.js';

/** Warns of a static member that is selected from a value. */
export function lintSelection(env: Env, at: number, receiver: Receiver, member: Element): void {
  if (!env.lint.has('static') || receiver.kind === 'type' || !member.has(Flag.STATIC)) return;
  const owner = member.getEnclosingElement() as TypeElement;
  if (owner.getNestingKind() === 'ANONYMOUS' && env.universe.level.has('namesAnonymousStatics'))
    lint(env, 'static', at, 'static.not.qualified.by.type2', member);
  else lint(env, 'static', at, 'static.not.qualified.by.type', member, owner);
}

/** The warnings about the type of a variable that does not write it. */
export function warnOfInferredType(env: Env, node: Variable, type: TypeMirror, role: VariableRole): void {
  if (!env.universe.level.has('warnsOfInferredTypes') || (role !== 'lambda-parameter' && role !== 'for-each'))
    return;
  const { unit } = env.scope;
  const pending = [type];
  for (const part of pending) {
    if (part.kind === 'DECLARED') checkDeprecated(unit, node.start, part.asElement());
    if (role === 'for-each' && env.lint.has('rawtypes')) warnIfRaw(unit, node.start, part);
    pending.push(...partsOf(part));
  }
}
