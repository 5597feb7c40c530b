import { answer } from '../model/element/answers.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import { type TypeElement, type ValueMember } from '../model/element/type-element.js';
import { errorTypeIn } from '../model/type/type-mirror.js';
import { erasure } from '../types/erasure.js';
import { hasSameErasure } from '../types/signatures.js';

/** The earlier method or constructor of its class that a method cannot be told from; null if there is none (JLS 8.4). */
export function originalOf(method: ExecutableElement): ExecutableElement | null {
  const { enclosing, name, site } = method.info;
  if (!site || enclosing.membersNamed(name).length < 2) return null;
  return answer(duplicatesIn, enclosing).get(method) ?? null;
}

/** The methods that a class declares, all or of one name, less those that repeat an earlier one. */
export function distinctMethods(type: TypeElement, name?: string): readonly ExecutableElement[] {
  const methods = type.methods(name);
  if (methods.length < 2 || !type.info.site) return methods;
  const duplicates = answer(duplicatesIn, type);
  return duplicates.size === 0 ? methods : methods.filter((method) => !duplicates.has(method));
}

function duplicatesIn(type: TypeElement): ReadonlyMap<ExecutableElement, ExecutableElement> {
  const duplicates = new Map<ExecutableElement, ExecutableElement>();
  const byErasure = new Map<string, ExecutableElement>();
  for (const member of type.info.members.get()) {
    if (member.kind !== 'METHOD' && member.kind !== 'CONSTRUCTOR') continue;
    if (!mayRepeat(member, type.membersNamed(member.info.name))) continue;
    const { parameterTypes } = member.asType().signature;
    const key = `${member.info.name} ${parameterTypes.map((parameter) => erasure(parameter).identity).join()}`;
    const earlier = byErasure.get(key);
    if (!earlier) byErasure.set(key, member);
    else if (!parameterTypes.some(errorTypeIn)) duplicates.set(member, earlier);
  }
  return duplicates;
}

/** Among a few namesakes it is cheaper to compare each pair than to make keys. */
const FEW = 16;

function mayRepeat(method: ExecutableElement, namesakes: readonly ValueMember[]): boolean {
  if (namesakes.length > FEW) return true;
  for (let i = 0; i < namesakes.length; i++) {
    const other = namesakes[i]!;
    if (other === method || (other.kind !== 'METHOD' && other.kind !== 'CONSTRUCTOR')) continue;
    if (other.arity === method.arity && hasSameErasure(other.asType(), method.asType())) return true;
  }
  return false;
}
