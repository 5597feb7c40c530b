import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { errorTypeIn } from '../model/type/type-mirror.js';
import { erasure } from '../types/erasure.js';
import { memberIndexOf } from './member-index.js';

/** The earlier method or constructor of its class that a method cannot be told from; null if there is none (JLS 8.4). */
export function originalOf(method: ExecutableElement): ExecutableElement | null {
  const { enclosing, name, site } = method.info;
  if (!site || enclosing.membersNamed(name).length < 2) return null;
  return memberIndexOf(method.universe).ask(duplicatesNamed, enclosing, name).get(method) ?? null;
}

/** The methods that a class declares, all or of one name, less those that repeat an earlier one. */
export function distinctMethods(type: TypeElement, name?: string): ExecutableElement[] {
  const methods = type.methods(name);
  return type.info.site && methods.length > 1 ? methods.filter((method) => !originalOf(method)) : methods;
}

function duplicatesNamed(type: TypeElement, name: string): Map<ExecutableElement, ExecutableElement> {
  const duplicates = new Map<ExecutableElement, ExecutableElement>();
  const byErasure = new Map<string, ExecutableElement>();
  for (const member of type.membersNamed(name)) {
    if (member.kind !== 'METHOD' && member.kind !== 'CONSTRUCTOR') continue;
    const { parameterTypes } = member.asType().signature;
    const key = parameterTypes.map((parameter) => erasure(parameter).identity).join();
    const earlier = byErasure.get(key);
    if (!earlier) byErasure.set(key, member);
    else if (!parameterTypes.some(errorTypeIn)) duplicates.set(member, earlier);
  }
  return duplicates;
}
