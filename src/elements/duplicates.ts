import { answer } from '../model/element/answers.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import { type TypeElement, type ValueMember } from '../model/element/type-element.js';
import { errorTypeIn } from '../model/type/type-mirror.js';
import { erasure } from '../types/erasure.js';
import { hasSameErasure } from '../types/signatures.js';

type Duplicates = ReadonlyMap<ExecutableElement, ExecutableElement>;

/** The methods and constructors of a source class that cannot be told from an earlier one, each with that (JLS 8.4). */
export function duplicatesOf(type: TypeElement): Duplicates {
  return answer(findDuplicates, type);
}

/** The methods that a class declares, all or of one name, less those that repeat an earlier one. */
export function distinctMethods(type: TypeElement, name?: string): readonly ExecutableElement[] {
  const methods = type.methods(name);
  if (methods.length < 2 || !type.isFromSource) return methods;
  const duplicates = duplicatesOf(type);
  return duplicates.size === 0 ? methods : methods.filter((method) => !duplicates.has(method));
}

function findDuplicates(type: TypeElement): Duplicates {
  const suspects = type.info.members.get().filter(mayRepeat) as ExecutableElement[];
  if (suspects.length === 0) return NO_DUPLICATES;
  const duplicates = new Map<ExecutableElement, ExecutableElement>();
  const byErasure = new Map<string, ExecutableElement>();
  for (const method of suspects) {
    const { parameterTypes } = method.asType().signature;
    const key = `${method.info.name} ${parameterTypes.map((parameter) => erasure(parameter).identity).join()}`;
    const earlier = byErasure.get(key);
    if (!earlier) byErasure.set(key, method);
    else if (!parameterTypes.some(errorTypeIn)) duplicates.set(method, earlier);
  }
  return duplicates;
}

const NO_DUPLICATES: Duplicates = new Map();

/** Among a few namesakes it is cheaper to compare each pair than to make keys. */
const FEW = 16;

function mayRepeat(method: ValueMember): boolean {
  if (method.kind !== 'METHOD' && method.kind !== 'CONSTRUCTOR') return false;
  const namesakes = method.info.enclosing.membersNamed(method.info.name);
  if (namesakes.length > FEW) return true;
  for (const other of namesakes) {
    if (other === method || (other.kind !== 'METHOD' && other.kind !== 'CONSTRUCTOR')) continue;
    if (other.arity === method.arity && hasSameErasure(other.asType(), method.asType())) return true;
  }
  return false;
}
