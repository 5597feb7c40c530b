import type { SourceClass } from '../binder/unit.js';
import { areOverloads, overrides, verdictAmongNamesakes } from '../elements/overriding.js';
import type { Wanted } from '../lombok/addition.js';
import { findAddition } from '../lombok/additions.js';
import { Attempt } from '../lombok/attempt.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import { superclassOf } from '../types/ancestry.js';
import { memberType } from '../types/member-type.js';
import { isReturnTypeAssignable } from '../types/return-types.js';
import { isIncomplete } from './missing-supertypes.js';
import { inheritedNamesakes } from '../elements/namesakes.js';
import { checkOverride, hasFittingResult } from './override-rules.js';
import { distinctMethods } from '../elements/duplicates.js';
import { methodsToImplement, type OpenMethods } from './open-methods.js';

/** That a concrete class implements every abstract method (JLS 8.1.1.1, 8.9). */
export function checkAllImplemented({ unit, element, tree }: SourceClass, open: OpenMethods): void {
  if (element.has(Flag.ABSTRACT)) return;
  const isMissing = (method: ExecutableElement): boolean =>
    method.has(Flag.ABSTRACT) && !isImplemented(element, method);
  // Of several, javac names the first in the full list.
  const all = open.of(element).some(isMissing) ? methodsToImplement(element).filter(isMissing) : [];
  const missing =
    all.find((method) => !findAddition(element, implementationWanted(element, method))) ?? all[0];
  if (!missing || isIncomplete(element)) return;
  // An enum whose constants have bodies leaves the implementing to them.
  if (element.kind === 'ENUM' && !element.has(Flag.FINAL)) {
    for (const constant of tree.members) {
      if (constant.kind === 'enumConstant' && !constant.body)
        unit.error(constant.at, 'abstract.cant.be.instantiated/constant', constant.name, missing);
    }
    return;
  }
  const signature = `${missing.getSimpleName()}(${memberType(element.asType(), missing).getParameterTypes().join(',')})`;
  unit.error(
    tree.keywordAt,
    'does.not.override.abstract',
    element.getSimpleName() ? element : 'This body',
    new Attempt(() => signature, element.asType(), implementationWanted(element, missing)),
    missing.getEnclosingElement(),
  );
}

/** What Lombok would have to add to a class to implement a method. */
function implementationWanted(type: TypeElement, method: ExecutableElement): Wanted {
  const member = memberType(type.asType(), method);
  return {
    sorts: ['method'],
    name: method.getSimpleName(),
    parameterTypes: member.getParameterTypes(),
    result: member.getReturnType(),
    mustBePublic: method.has(Flag.PUBLIC),
  };
}

/** That a method which a class inherits may implement the abstract methods that it meets only there (JLS 8.4.8.3). */
export function checkInheritedImplementations(source: SourceClass, open: OpenMethods): void {
  const { element, tree, unit } = source;
  const superclass = tree.superclass && element.getSuperclass();
  // Type arguments can give two methods of a superclass one signature. The platform has no such pair.
  const mayUnite =
    superclass?.kind === 'DECLARED' &&
    superclass.allTypeArguments.length > 0 &&
    !unit.program.isInPlatform(superclass.asElement());
  if (element.isInterface || (element.getInterfaces().length === 0 && !mayUnite)) return;
  const isWritten = (method: ExecutableElement): boolean =>
    source.methods.some((one) => one.element === method);
  for (const method of mayUnite ? methodsToImplement(element) : open.of(element)) {
    const isOfInterface = method.getEnclosingElement().isInterface;
    const implementation =
      isOfInterface || mayUnite ? implementationOf(method, element, !isOfInterface) : null;
    // The methods that the class writes out have been checked.
    if (!implementation || (implementation.getEnclosingElement() === element && isWritten(implementation)))
      continue;
    const meetsOnlyHere =
      implementation !== method &&
      verdictAmongNamesakes(implementation, method, element).rule === 'inherited';
    if (meetsOnlyHere || (isOfInterface && element.getInterfaces().length > 0))
      checkOverride(source, implementation, method);
  }
}

/** The nearest method of a class or its superclasses that overrides a method, which may be that method itself. */
function implementationOf(
  method: ExecutableElement,
  type: TypeElement,
  mustFit: boolean,
): ExecutableElement | null {
  const { name } = method.info;
  for (let owner: TypeElement | null = type; owner; owner = superclassOf(owner)) {
    const namesakes = distinctMethods(owner, name);
    let firstAbstract: ExecutableElement | undefined;
    for (const other of namesakes) {
      const answers = other === method || answersFor(type, other, method, mustFit);
      if (answers && !other.has(Flag.ABSTRACT)) return other;
      if (answers) firstAbstract ??= other;
    }
    if (firstAbstract) return firstAbstract;
  }
  return null;
}

function answersFor(
  type: TypeElement,
  method: ExecutableElement,
  other: ExecutableElement,
  mustFit: boolean,
): boolean {
  if (areOverloads(method, other)) return false;
  const { holds, rule } = verdictAmongNamesakes(method, other, type);
  if (!holds || !mustFit) return holds;
  return rule === 'inherited'
    ? isReturnTypeAssignable(memberType(type.asType(), method), memberType(type.asType(), other))
    : hasFittingResult(type, method, other);
}

function isImplemented(type: TypeElement, method: ExecutableElement): boolean {
  const implementation = implementationOf(method, type, true);
  if (implementation) return implementation !== method && !implementation.has(Flag.ABSTRACT);
  // Of the interfaces' methods, it takes a default that no other overrides in turn.
  const rivals = inheritedNamesakes(type, method.getSimpleName()).filter(
    (other) => other.getEnclosingElement().isInterface,
  );
  const isBelow = (lower: ExecutableElement, upper: ExecutableElement): boolean =>
    overrides(lower, upper, lower.getEnclosingElement());
  const implementsIt = (other: ExecutableElement): boolean =>
    other.isDefault() && isBelow(other, method) && hasFittingResult(type, other, method);
  return rivals.some((other) => implementsIt(other) && !rivals.some((lower) => isBelow(lower, other)));
}
