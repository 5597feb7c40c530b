import { whyNotInherited } from '../elements/inheritance.js';
import { findAddition } from '../lombok/additions.js';
import { leftToLombok } from '../lombok/mending.js';
import type { Element } from '../model/element/element.js';
import { CONSTRUCTOR_NAME, type ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import type { ExecutableType } from '../model/type/executable-type.js';
import { didYouMean, nearest } from '../source/suggest.js';
import { ancestorsOf, superclassChain } from '../types/ancestry.js';
import { memberType } from '../types/member-type.js';
import { isSubsignature } from '../types/signatures.js';
import { ambiguous, listed, LookupError } from './lookup-error.js';
import { parameterMatcher } from './select-parameters.js';

/** The sorts of member that can share a name. */
export type MemberSort = 'field' | 'method' | 'component';

/** The member of a class, declared or inherited, that has a name and, if they are given, these parameters. */
export function selectMember(
  type: TypeElement,
  name: string,
  parameters: string | undefined,
  { only, prefer }: { only?: MemberSort | undefined; prefer?: MemberSort | undefined },
): Element {
  const executables = executablesOf(type, name);
  if (parameters !== undefined) {
    const matching = executables.filter(parameterMatcher(type, parameters));
    if (matching.length) return theNearest(`${type}#${name}(${parameters})`, type, matching);
    if (executables.length === 0) throw noMember(type, name, 'method');
    throw new LookupError(
      `${type} has no ${name}(${parameters}). It has:${listed(executables.map((one) => one.reference))}`,
    );
  }

  const other =
    only === 'method'
      ? undefined
      : otherMembersOf(type, name).find((member) => !only || sortOf(member) === only);
  // `ArrayList#size` means the method, not the private field behind it.
  const isInternal =
    other && !other.isFromSource && other.kind === 'FIELD' && !other.has(Flag.PUBLIC | Flag.PROTECTED);
  const methodWins =
    !other ||
    prefer === 'method' ||
    isInternal ||
    (other.getEnclosingElement() !== type && declaredIn(type, executables).length > 0);
  if (executables.length && (only ? only === 'method' : methodWins))
    return theNearest(`${type}#${name}`, type, executables);
  if (other) return other;
  throw noMember(type, name, only);
}

function sortOf({ kind }: Element): MemberSort | null {
  if (kind === 'RECORD_COMPONENT') return 'component';
  return kind === 'FIELD' || kind === 'ENUM_CONSTANT' ? 'field' : null;
}

/** A class, its superclasses, and then its interfaces: the order in which a member wins over its namesakes. */
function ownersOf(type: TypeElement): TypeElement[] {
  return [...new Set([...superclassChain(type), ...ancestorsOf(type)])];
}

function inheritedBy<E extends Element>(
  type: TypeElement,
  declaredBy: (owner: TypeElement) => readonly E[],
): E[] {
  return ownersOf(type).flatMap((owner) =>
    declaredBy(owner).filter((member) => owner === type || !whyNotInherited(member, type)),
  );
}

function otherMembersOf(type: TypeElement, name: string): Element[] {
  const members = inheritedBy<Element>(type, (owner) => {
    const memberClass = owner.info.memberType(name);
    return [...owner.membersNamed(name).filter(sortOf), ...(memberClass ? [memberClass] : [])];
  });
  return [...members, ...type.getTypeParameters().filter((parameter) => parameter.getSimpleName() === name)];
}

function executablesOf(type: TypeElement, name: string): ExecutableElement[] {
  const methods: ExecutableElement[] = [];
  const signatureOf = (method: ExecutableElement): ExecutableType => memberType(type.asType(), method);
  for (const method of inheritedBy(type, (owner) => owner.methods(name))) {
    const replaces = (nearer: ExecutableElement): boolean =>
      nearer.getEnclosingElement() !== method.getEnclosingElement() &&
      isSubsignature(signatureOf(nearer), signatureOf(method));
    if (!methods.some(replaces)) methods.push(method);
  }
  const isConstructor = name === CONSTRUCTOR_NAME || (name === type.getSimpleName() && methods.length === 0);
  return isConstructor ? (type.membersNamed(CONSTRUCTOR_NAME) as ExecutableElement[]) : methods;
}

function declaredIn(type: TypeElement, executables: readonly ExecutableElement[]): ExecutableElement[] {
  return executables.filter((executable) => executable.getEnclosingElement() === type);
}

/** As in Javadoc, what the class declares comes before what it inherits. */
function theNearest(
  selector: string,
  type: TypeElement,
  candidates: readonly ExecutableElement[],
): ExecutableElement {
  const declared = declaredIn(type, candidates);
  const best = declared.length ? declared : candidates;
  if (best.length > 1)
    throw ambiguous(
      selector,
      candidates.map((candidate) => candidate.reference),
    );
  return best[0]!;
}

function noMember(type: TypeElement, name: string, sort = 'member'): LookupError {
  const namesOf = (members: readonly Element[]): string[] => [
    ...new Set(members.map((member) => member.getSimpleName())),
  ];
  const all = namesOf(inheritedBy(type, (owner) => owner.getEnclosedElements())).filter(
    (other) => other !== name,
  );
  const own = namesOf(type.getEnclosedElements());
  const hint = didYouMean(nearest(name, all)) || (own.length ? ` It declares:${listed(own)}` : '');
  const added = findAddition(type, { sorts: ['method', 'field', 'class'], name });
  return new LookupError(`${type} has no ${sort} ${name}.${added ? ` ${leftToLombok(added)}` : hint}`);
}
