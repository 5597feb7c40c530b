import { codeScope, membersOf } from '../../binder/code.js';
import type { Log } from '../../binder/log.js';
import { bodyScopeOf } from '../../binder/scope/scope.js';
import type { SourceClass } from '../../binder/unit.js';
import { checkWritten } from '../../checks/analyze.js';
import { CONSTRUCTOR_NAME, type ExecutableElement } from '../../model/element/executable-element.js';
import { Flag } from '../../model/flags.js';
import { LimitError } from '../../source/limits.js';
import { codeOf } from '../../syntax/code.js';
import type { MethodDeclaration } from '../../syntax/tree.js';
import { typeActuals } from '../calls/invoke.js';
import { Env, type Typer } from '../env.js';
import { initialize } from '../expressions/arrays.js';
import { LocalVariable } from '../facts.js';
import { lintMember } from '../warnings/statements.js';
import { callConstructor, impliedSuperCall, typeConstructor, type Delegation } from './constructors.js';

type Delegations = Map<ExecutableElement, Delegation>;

/** Types all the code of a class and of its member classes. */
export function typeClass(typer: Typer, source: SourceClass, log: Log): void {
  if (source.element.closesCycle()) return;
  const delegations: Delegations = new Map();
  for (const member of membersOf(source)) {
    const { tree, element, nested } = member;
    if (element || tree.kind === 'initializer') {
      const isStatic = element ? element.has(Flag.STATIC) : tree.modifiers.includes('static');
      const env = new Env(typer, { source, tree, element, isStatic }, codeScope(source, member, log));
      withPlace(env, tree.at, () => typeMember(env, delegations));
      checkWritten(env.scope);
      lintMember(env);
    }
    if (!nested) continue;
    typer.facts.classes.set(tree.kind === 'enumConstant' ? tree.body! : nested.tree, nested);
    typeClass(typer, nested, log);
  }
  checkDelegations(delegations);
  const isAnonymous = source.element.getNestingKind() === 'ANONYMOUS';
  if (isAnonymous || source.methods.some(({ element }) => element.getSimpleName() === CONSTRUCTOR_NAME))
    return;
  const env = new Env(
    typer,
    { source, tree: null, element: null, isStatic: false },
    bodyScopeOf(source.unit.fragment(bodyScopeOf(source.unit, source.element), log), source.element),
  );
  impliedSuperCall(env, source.tree.keywordAt, source.tree);
}

/** Says in which member a limit was met. */
function withPlace({ frame }: Env, at: number, action: () => void): void {
  try {
    action();
  } catch (error) {
    const { file } = frame.source.unit;
    if (!(error instanceof LimitError) || error.message.startsWith(file.path)) throw error;
    throw new LimitError(
      `${file.path}:${file.lineAt(at)}: cannot check this member's code. ${error.message}`,
    );
  }
}

function typeMember(env: Env, delegations: Delegations): void {
  const { tree, element, source } = env.frame;
  const unit = source.unit.tree;
  switch (tree?.kind) {
    case 'field': {
      const initializer = codeOf(unit, tree);
      if (initializer) initialize(env, initializer, element!.asType());
      return;
    }
    case 'enumConstant': {
      const actuals = typeActuals(env, codeOf(unit, tree), []);
      // javac points at the arguments or the body of a constant that has a body.
      const at = tree.at + (tree.body ? source.unit.file.content.slice(tree.at).search(/[({]/) : 0);
      return void callConstructor(
        env,
        { at: tree.at, calleeAt: at, node: tree },
        env.owner.asType(),
        actuals,
      );
    }
    case 'initializer':
      return void env.typer.statement(env, codeOf(unit, tree));
    case 'method':
    case 'constructor':
    case 'compactConstructor':
      return typeMethod(env, tree, element as ExecutableElement, delegations);
  }
}

function typeMethod(
  outer: Env,
  tree: MethodDeclaration,
  element: ExecutableElement,
  delegations: Delegations,
): void {
  const body = codeOf(outer.frame.source.unit.tree, tree);
  if (!body) return;
  const parameters = element.getParameters().map((parameter, i) => {
    const at = tree.parameters[i]?.at ?? tree.at;
    return new LocalVariable(
      parameter.getSimpleName(),
      at,
      parameter.asType(),
      'parameter',
      parameter.has(Flag.FINAL),
      false,
    );
  });
  const env = outer.withLocals(parameters);
  if (tree.kind === 'method') return void env.typer.statement(env, body);
  const delegation = typeConstructor(env, tree, body);
  if (delegation) delegations.set(element, delegation);
}

/** No constructor may invoke itself, directly or through others (JLS 8.8.7). */
function checkDelegations(delegations: Delegations): void {
  const all = [...delegations.values()];
  for (const start of delegations.keys()) {
    const path = new Set<ExecutableElement>();
    let current = start;
    for (; delegations.has(current) && !path.has(current); current = delegations.get(current)!.target)
      path.add(current);
    const env = delegations.get(current)?.env;
    if (env) {
      const { at } = all.find(({ target }) => target === current)!;
      const isAtCall = env.universe.level.has('knowsPrologues');
      env.fault(isAtCall ? at : Math.min(at, env.frame.tree!.at), 'recursive.ctor.invocation', current);
    }
    for (const visited of path) delegations.delete(visited);
  }
}
