/** What the checker of bodies needs to bind the names and declarations in code. None of it shows in the model. */
import { error } from '../messages/message.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { VariableElement } from '../model/element/variable-element.js';
import type { ClassType } from '../model/type/declared-type.js';
import type { ClassDeclaration, Member, NewObject, Variable } from '../syntax/tree.js';
import { bindAnnotation } from './annotations.js';
import { bodyAsClass, declareClass, isInsideNamesake } from './classes.js';
import type { Log } from './log.js';
import { Locals } from './scope/locals.js';
import { enclosingBodyOf } from './scope/enclosing-body.js';
import { bodyScopeOf, enclosingClasses, withLocal, type Scope } from './scope/scope.js';
import type { LocalTarget, SourceClass } from './unit.js';

export { trial } from './scope/scope.js';

/** A member that is written out. */
export interface SourceMember {
  readonly tree: Member;
  /** Null for an initializer and a class. */
  readonly element: VariableElement | ExecutableElement | null;
  /** The member class, unless its name was taken, or the body of the enum constant. */
  readonly nested: SourceClass | null;
}

/** The members that a class writes out, in the order of the text. */
export function membersOf(source: SourceClass): SourceMember[] {
  source.element.info.enclosed.get();
  return source.tree.members.map((tree) => ({
    tree,
    element: (source.unit.elementOf(tree) as SourceMember['element'] | undefined) ?? null,
    nested: source.nested.get(tree) ?? null,
  }));
}

/** The scope of a member's body, initializer or arguments, less its parameters. Its faults go to `log`. */
export function codeScope(source: SourceClass, { tree, element }: SourceMember, log: Log): Scope {
  const owner = element ?? source.element;
  const unit = source.unit.fragment(bodyScopeOf(source.unit, owner), log);
  return bodyScopeOf(unit, owner, !element && tree.modifiers.includes('static') ? 'static' : null);
}

/** Declares a local class, interface, enum or record, and gives the scope that has it (JLS 14.3). */
export function declareLocalClass(
  before: Scope,
  tree: ClassDeclaration,
): { source: SourceClass; scope: Scope } {
  const outer = enclosingBodyOf(before)!;
  if (Locals.class(before.locals, tree.name) || isInsideNamesake(before.unit.program, outer, tree.name)) {
    before.report({
      at: tree.keywordAt,
      message: error('already.defined/declaration', `class ${tree.name}`, before.owner!),
    });
  }
  const source = declareClass(before.unit.fragment(before), tree, {
    nesting: 'LOCAL',
    outer,
    hasInstance: hasInstance(before),
    scopeWith: (element) => withLocal(before, element),
  });
  return { source, scope: source.declaredIn! };
}

/** Declares the class of a `new` that has a body. `supertype` is its superclass or its interface (JLS 15.9.5). */
export function declareAnonymousClass(scope: Scope, node: NewObject, supertype: ClassType): SourceClass {
  const body = node.body!;
  const header = supertype.asElement().isInterface ? { interfaces: [node.type] } : { superclass: node.type };
  const unit = scope.unit.fragment(scope);
  unit.bindings().types.set(node.type, supertype);
  return declareClass(
    unit,
    { ...bodyAsClass(body, body), ...header },
    {
      nesting: 'ANONYMOUS',
      outer: enclosingBodyOf(scope)!,
      hasInstance: hasInstance(scope),
      scopeWith: () => scope,
      supertype,
    },
  );
}

/** Binds the annotations of a variable that code declares. They are checked along with the types that the code writes. */
export function annotateLocal(scope: Scope, variable: Variable, target: LocalTarget): void {
  if (variable.annotations.length === 0) return;
  for (const node of variable.annotations) bindAnnotation(scope, node);
  scope.unit.bindings().locals.set(variable, target);
}

/** As in javac, a class in the arguments of `super(...)` has the enclosing type of one after them. */
function hasInstance(scope: Scope): boolean {
  return !enclosingClasses(scope)[0]!.isStatic;
}
