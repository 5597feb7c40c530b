import { declareLocalClass } from '../../binder/code.js';
import { checkLock } from '../../checks/value-based.js';
import { followElses } from '../../syntax/chains.js';
import type { IfStatement, LocalClass, Statement } from '../../syntax/tree.js';
import { declareLocal } from '../declarations/variables.js';
import type { Env } from '../env.js';
import { checkReference } from '../expressions/casts.js';
import { canCompleteNormally } from '../flow/index.js';
import type { Value } from '../operands/value.js';
import { typeThrow, typeTry } from './exceptions.js';
import { typeJump, typeLabeled, typeReturn, typeYield } from './jumps.js';
import { typeForEach, typeLoop } from './loops.js';
import { typeSwitchStatement } from './switches.js';

/** Types a statement, and gives the place after it (JLS 14). */
export function typeStatement(env: Env, node: Statement): Env {
  env.typer.statementStart = node.start;
  switch (node.kind) {
    case 'localVariables':
      return node.variables.reduce((inner, variable) => declareLocal(inner, variable, 'local').env, env);
    case 'localClass':
      return typeLocalClass(env, node);
    case 'if':
      return typeIf(env, node);
    case 'while':
    case 'do':
    case 'for':
      return typeLoop(env, node);
    case 'labeled':
      return typeLabeled(env, node);
    default:
      typeWithoutDeclaring(env, node);
      return env;
  }
}

function typeWithoutDeclaring(env: Env, node: Statement): void {
  switch (node.kind) {
    case 'block':
      return void node.statements.reduce(typeStatement, env);
    case 'expressionStatement':
      return void env.value(node.expression);
    case 'return':
      return typeReturn(env, node);
    case 'break':
    case 'continue':
      return typeJump(env, node);
    case 'yield':
      return typeYield(env, node);
    case 'throw':
      return typeThrow(env, node);
    case 'try':
      return typeTry(env, node);
    case 'forEach':
      return typeForEach(env, node);
    case 'switch':
      return typeSwitchStatement(env, node);
    case 'assert':
      env.condition(node.condition);
      return void (node.detail && env.nonVoid(node.detail));
    case 'synchronized': {
      const { type } = env.value(node.lock);
      if (checkReference(env, node.at, type)) checkLock(env.scope.unit, node.at, type);
      return typeWithoutDeclaring(env, node.body);
    }
  }
}

function typeLocalClass(env: Env, { declaration }: LocalClass): Env {
  const { source, scope } = declareLocalClass(env.scope, declaration);
  env.facts.classes.set(declaration, source);
  env.typer.localClass(source);
  return env.inScope(scope);
}

/** JLS 14.9 */
function typeIf(env: Env, first: IfStatement): Env {
  let place = env;
  let placeAfterNext = (): Env => env;
  followElses(first, ({ statement, before, after }) => {
    const outer = place;
    let firstTest: Value | undefined;
    env.typer.statementStart = statement.start;
    for (const { condition, body } of statement.branches) {
      const test = place.condition(condition);
      typeStatement(place.withLocals(test.whenTrue), body);
      place = place.withLocals(test.whenFalse);
      firstTest ??= test;
    }
    place = before.reduce(typeStatement, place);
    return () => {
      if (after.length > 0) after.reduce(typeStatement, placeAfterNext());
      placeAfterNext = () => placeAfter(outer, statement, firstTest!);
    };
  });
  return placeAfterNext();
}

/** A pattern variable is in scope after the statement if only a match can get there (JLS 6.3.2.2). */
function placeAfter(env: Env, { branches, otherwise }: IfStatement, { whenTrue, whenFalse }: Value): Env {
  if (whenTrue.length + whenFalse.length === 0) return env;
  const completes = (statement: Statement | null): boolean =>
    !statement || canCompleteNormally(statement, env.facts);
  const isThenOpen = completes(branches[0]!.body);
  const isElseOpen = completes(otherwise) || branches.slice(1).some(({ body }) => completes(body));
  return isThenOpen === isElseOpen ? env : env.withLocals(isThenOpen ? whenTrue : whenFalse);
}
