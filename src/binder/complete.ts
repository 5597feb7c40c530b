import type { ValueMember } from '../model/element/type-element.js';
import type { Parameterizable } from '../model/element/type-parameter-element.js';
import { bindAnnotation } from './annotations.js';
import type { Log } from './log.js';
import type { Program } from './program.js';
import { scopeOf } from './scope/scope.js';
import type { SourceClass, Unit } from './unit.js';
import { SignatureNames } from './scope/signature-names.js';
import { type ModuleElement } from '../model/element/module-element.js';
import { LAZY_NONE } from '../model/lazy.js';
import { SourceMethodInfo } from './methods.js';
import { SourceFieldInfo } from './members.js';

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

/** So few members repeat too few names to be worth a table. */
const FEW_MEMBERS = 3;

function completeClass({ element, unit, tree }: SourceClass): void {
  const { superclass, interfaces, permitted, members } = element.info;
  superclass.get();
  interfaces.get();
  permitted.get();
  completeBounds(element);
  if (tree.members.length > FEW_MEMBERS) unit.bindings().signatureNames.set(element, new SignatureNames());
  members.get().forEach(completeMember);
}

/** An implicit member has no name to resolve. */
function completeMember(member: ValueMember): void {
  const { info } = member;
  if (info instanceof SourceMethodInfo) {
    info.complete();
    info.defaultValue.get();
    completeBounds(info.element);
  } else if (info instanceof SourceFieldInfo) info.complete();
  else if (member.kind === 'RECORD_COMPONENT') member.asType();
}

function completeBounds({ info }: Parameterizable): void {
  const parameters = info.typeParameters.get();
  for (let i = 0; i < parameters.length; i++)
    if (parameters[i]!.info.bounds !== LAZY_NONE) parameters[i]!.asType().getUpperBound();
}

function completeAnnotations(unit: Unit): void {
  const bindings = unit.bindings();
  unit.annotated.forEach(({ annotations }, element) => {
    for (let i = 0; i < annotations.length; i++) bindAnnotation(scopeOf(unit, element), annotations[i]!);
  });
  if (unit.tree.module) (unit.elementOf(unit.tree.module) as ModuleElement | undefined)?.getDirectives();
  bindings.typeAnnotations.forEach((scope, node) => bindAnnotation(scope, node));
  bindings.annotations.forEach((mirror) => mirror.info.values.get());
}
