import type { ValueMember } from '../model/element/type-element.js';
import type { Parameterizable } from '../model/element/type-parameter-element.js';
import { bindAnnotation } from './annotations.js';
import type { Log } from './log.js';
import type { Program } from './program.js';
import { scopeOf } from './scope/scope.js';
import type { SourceClass, Unit } from './unit.js';
import { type ModuleElement } from '../model/element/module-element.js';
import { Flag } from '../model/flags.js';
import { LAZY_NONE } from '../model/lazy.js';

/** A program in whose declarations every name has been resolved. It holds until sources are added. */
export interface BoundProgram {
  /** The files, with all their bindings. */
  readonly units: readonly Unit[];
  /** The faults in the names. The checks add theirs. */
  readonly log: Log;
}

/** Resolves every name in the declarations of the sources, which reports each one that is at fault. */
export function complete(program: Program): BoundProgram {
  // Headers first, in the order of the text: it decides at which class a cycle is reported.
  program.units().forEach(completeHeaders);
  for (const unit of program.units()) {
    for (const { tree, target } of unit.imports.all) {
      const imported = target.get();
      if (tree.isStatic && imported?.kind !== 'PACKAGE') imported?.closesCycle();
    }
    completeMembers(unit);
  }
  return { units: [...program.units()], log: program.log };
}

/** The same for a fragment of a file. */
export function completeFragment(unit: Unit): void {
  completeHeaders(unit);
  completeMembers(unit);
}

function completeHeaders(unit: Unit): void {
  for (const { element, tree } of unit.classes) {
    for (const qualifier of element.info.parents.get().qualifiers) qualifier.closesCycle();
    if (element.closesCycle()) unit.error(tree.keywordAt, 'cyclic.inheritance', element);
  }
}

function completeMembers(unit: Unit): void {
  for (const fault of unit.rejected) unit.report(fault);
  unit.classes.forEach(completeClass);
  completeAnnotations(unit);
}

function completeClass({ element }: SourceClass): void {
  const { superclass, interfaces, permitted, members } = element.info;
  superclass.get();
  interfaces.get();
  permitted.get();
  completeBounds(element);
  members.get().forEach(completeMember);
}

function completeMember(member: ValueMember): void {
  // What the language declares has no names of its own.
  if (member.has(Flag.MANDATED)) return;
  member.asType();
  if (member.kind !== 'METHOD' && member.kind !== 'CONSTRUCTOR') return;
  member.info.defaultValue.get();
  completeBounds(member);
}

function completeBounds({ info }: Parameterizable): void {
  const parameters = info.typeParameters.get();
  for (const parameter of parameters)
    if (parameter.info.bounds !== LAZY_NONE) parameter.asType().getUpperBound();
}

function completeAnnotations(unit: Unit): void {
  const bindings = unit.bindings();
  unit.annotated.forEach(({ annotations }, element) => {
    for (const annotation of annotations) bindAnnotation(scopeOf(unit, element), annotation);
  });
  if (unit.tree.module) (unit.elementOf(unit.tree.module) as ModuleElement | undefined)?.getDirectives();
  bindings.typeAnnotations.forEach((scope, node) => bindAnnotation(scope, node));
  bindings.annotations.forEach((mirror) => mirror.info.values.get());
}
