import { mayInterrupt, warnOfInterrupt } from '../../checks/lint/closeable.js';
import { codeIn } from '../../checks/lint/member-code.js';
import { lintRawArguments, lintRawType } from '../../checks/lint/raw-types.js';
import { warnAs } from '../../checks/suppression.js';
import { warning } from '../../messages/message.js';
import type { Expression, SwitchStatement, TryStatement, TypeNode } from '../../syntax/tree.js';
import { walk, type Node } from '../../syntax/walk.js';
import type { Env } from '../env.js';
import type { LocalVariable } from '../facts.js';
import { unwrapped } from '../flow/nodes.js';
import { canCompleteNormally } from '../flow/reachability.js';
import { lintEscapingArray } from './escaping-array.js';
import { lint } from './lint.js';

/** The warnings that the option `lint` asks for and that can be read off the code of a member once it is typed. */
export function lintMember(env: Env): void {
  const { tree, source } = env.frame;
  if (env.lint.size === 0 || !tree) return;
  for (const code of codeIn(source.unit.tree, tree)) {
    walk(code, (node) => {
      // The members of a class in the code have their own turn.
      if (isMember(node)) return false;
      lintStatement(env, node);
      if (env.lint.has('rawtypes')) lintTypes(env, node);
    });
    if (env.lint.has('varargs')) lintEscapingArray(env, code);
  }
}

const isMember = (node: Node): boolean => 'modifiers' in node && node.kind !== 'variable';

function lintStatement(env: Env, node: Node): void {
  if (node.kind === 'switch' && env.lint.has('fallthrough')) lintCases(env, node);
  else if (node.kind === 'if') {
    const { body } = node.branches.at(-1)!;
    if (body.kind === 'empty' && !node.otherwise) lint(env, 'empty', body.at, 'empty.if');
  } else if (node.kind === 'try') {
    if (node.finally && env.lint.has('finally') && !canCompleteNormally(node.finally, env.facts))
      lint(env, 'finally', node.finally.closeAt, 'finally.cannot.complete');
    if (node.resources.length > 0 && env.lint.has('try')) lintResources(env, node);
  }
}

function lintCases(env: Env, { cases }: SwitchStatement): void {
  for (const [i, one] of cases.slice(0, -1).entries()) {
    if (one.kind === 'group' && one.statements.length > 0 && canCompleteNormally(one.statements, env.facts))
      lint(env, 'fallthrough', cases[i + 1]!.at, 'possible.fall-through.into.case');
  }
}

/** As in javac, an annotation on the resource itself suppresses none of these. */
function lintResources(env: Env, statement: TryStatement): void {
  const {
    facts,
    scope: { unit },
  } = env;
  for (const resource of statement.resources) {
    const local =
      resource.kind === 'variable' && (facts.variables.get(resource) as LocalVariable | undefined);
    if (!local) continue;
    if (mayInterrupt(facts.thrown.get(resource) ?? []))
      warnOfInterrupt(unit, local.at, local.type, statement.at);
    const isIt = (node: Expression): boolean =>
      node.kind === 'name' && facts.variables.get(node.name[0]!) === local;
    let isUsed = local.name === '';
    walk(statement, (node) => {
      isUsed ||= node.kind === 'name' && isIt(node);
      const closed =
        node.kind === 'call' &&
        node.name === 'close' &&
        node.arguments.length === 0 &&
        node.target &&
        unwrapped(node.target);
      if (closed && isIt(closed) && closed.kind === 'name' && closed.name.length === 1)
        lint(env, 'try', node.calleeAt, 'try.explicit.close.call', local.name);
    });
    if (!isUsed)
      warnAs(unit, 'try', local.at, warning('try.resource.not.referenced', local.name), statement.at);
  }
}

/** A raw type is in order where only its class counts: in a cast, after `instanceof` and before `::`. */
function lintTypes({ scope: { unit } }: Env, node: Node): void {
  const whole: (TypeNode | null)[] = 'typeArguments' in node ? [...node.typeArguments] : [];
  if (node.kind === 'variable' || node.kind === 'newObject' || node.kind === 'newArray')
    whole.push(node.type);
  for (const type of whole) if (type) lintRawType(unit, type);
  if (node.kind === 'cast')
    for (const type of [node.type, ...node.additionalBounds]) lintRawArguments(unit, type);
  else if (node.kind === 'instanceof' && node.type) lintRawArguments(unit, node.type);
  else if (node.kind === 'methodReference' && (node.target.kind === 'named' || node.target.kind === 'array'))
    lintRawArguments(unit, node.target);
}
