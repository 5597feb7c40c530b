import type { SourceClass } from '../binder/unit.js';
import { overrides, verdictAmongNamesakes } from '../elements/overriding.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import { ancestorsOf, superclassChain } from '../types/ancestry.js';
import { memberType } from '../types/member-type.js';
import { isReturnTypeSubstitutable } from '../types/return-types.js';

import { inheritedNamesakes, isIncomplete } from './namesakes.js';
import { checkOverride } from './override-rules.js';

/** That a concrete class implements every abstract method, and that each implementation fits (JLS 8.1.1.1, 8.4.8). */
export function checkImplementations(source: SourceClass): void {
  const { unit, element, tree } = source;
  const abstractMethods = ancestorsOf(element).flatMap((ancestor) =>
    ancestor.has(Flag.ABSTRACT) || ancestor.kind === 'ENUM' || ancestor === element
      ? ancestor.methods().filter((method) => method.has(Flag.ABSTRACT))
      : [],
  );
  const pairs = abstractMethods.map((method) => ({
    method,
    implementation: implementationOf(method, element),
  }));

  // An enum is abstract if each of its constants has a body in which to implement what is missing.
  const hasBodies = element.kind === 'ENUM' && element.has(Flag.SEALED);
  const missing = element.has(Flag.ABSTRACT)
    ? undefined
    : pairs.find((pair) => !isImplemented(element, pair.method, pair.implementation));
  if (missing && !hasBodies && !isIncomplete(element)) {
    const seen = memberType(element.asType(), missing.method);
    const signature = `${missing.method.getSimpleName()}(${seen.getParameterTypes().join(',')})`;
    unit.error(
      tree.keywordAt,
      'does.not.override.abstract',
      element.getSimpleName() ? element : 'This body',
      signature,
      missing.method.getEnclosingElement(),
    );
  }
  for (const constant of missing && hasBodies ? tree.members : []) {
    if (constant.kind === 'enumConstant' && !constant.body)
      unit.error(constant.at, 'abstract.cant.be.instantiated', constant.name, missing!.method);
  }

  for (const { method, implementation } of pairs) {
    const isAlike = implementation?.getEnclosingElement().isInterface === element.isInterface;
    if (implementation && implementation !== method && isAlike) checkOverride(source, implementation, method);
  }
}

/** The nearest method of a class or its superclasses that overrides a method, which may be that method itself. */
function implementationOf(method: ExecutableElement, type: TypeElement): ExecutableElement | null {
  for (const owner of superclassChain(type)) {
    const matches = owner
      .methods(method.getSimpleName())
      .filter((other) => other === method || verdictAmongNamesakes(other, method, type).holds);
    if (matches.length) return matches.find((other) => !other.has(Flag.ABSTRACT)) ?? matches[0]!;
  }
  return null;
}

function isImplemented(
  type: TypeElement,
  method: ExecutableElement,
  implementation: ExecutableElement | null,
): boolean {
  const fits = (other: ExecutableElement): boolean =>
    isReturnTypeSubstitutable(memberType(type.asType(), other), memberType(type.asType(), method));
  if (implementation && fits(implementation)) return !implementation.has(Flag.ABSTRACT);
  // Of the interfaces' methods, it takes a default that no other overrides in turn.
  const rivals = inheritedNamesakes(type, method.getSimpleName()).filter(
    (other) => other.getEnclosingElement().isInterface,
  );
  const isBelow = (lower: ExecutableElement, upper: ExecutableElement): boolean =>
    overrides(lower, upper, lower.getEnclosingElement());
  return rivals.some(
    (other) =>
      other.isDefault() &&
      isBelow(other, method) &&
      fits(other) &&
      !rivals.some((lower) => isBelow(lower, other)),
  );
}
