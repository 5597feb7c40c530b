import type { Addition, Wanted } from '../../lombok/addition.js';
import { fits } from '../../lombok/addition.js';
import { additionsTo, findAddition, firstConstructor, ownAddition } from '../../lombok/additions.js';
import { leftToLombok } from '../../lombok/mending.js';
import type { Element } from '../../model/element/element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { IllegalArgumentException } from '../../model/exceptions.js';
import { Flag } from '../../model/flags.js';
import { declarationOf } from '../explain/declaration.js';
import { paragraphs } from '../format.js';
import type { Call } from '../matcher.js';
import type { MemberPattern } from './member-pattern.js';

/** What a test asks of the members of a class, and what was found without Lombok. */
interface Question {
  readonly patterns: readonly MemberPattern[];
  readonly members: readonly Element[];
  readonly lacking: readonly MemberPattern[];
  readonly hasSurplus: boolean;
  readonly inherited: boolean;
  readonly exact: boolean;
}

/** Throws if the answer to a question about members may be another once Lombok has run. */
export function requireSameWithLombok(call: Call, type: TypeElement, question: Question): void {
  const { patterns, members, lacking, hasSurplus, inherited, exact } = question;
  const added = (pattern: MemberPattern): Addition | undefined =>
    (inherited ? findAddition : ownAddition)(type, wantedBy(pattern));
  const refuse = (what: string, addition: Addition): never => {
    const cause = `${call.name} cannot decide whether ${type} has ${what}. ${leftToLombok(addition)}`;
    throw new IllegalArgumentException(paragraphs([cause, declarationOf(type)]));
  };
  if (hasSurplus || lacking.some((pattern) => !added(pattern))) return;
  for (const pattern of lacking) refuse(pattern.text, added(pattern)!);

  const replacement = firstConstructor(type);
  const isDefault = (member: Element): boolean => member.kind === 'CONSTRUCTOR' && member.has(Flag.MANDATED);
  const lost =
    replacement &&
    patterns.find((pattern) => members.filter(pattern.matches).every(isDefault) && !added(pattern));
  if (lost) refuse(lost.text, replacement);

  const isNamed = (addition: Addition): boolean =>
    patterns.some((pattern) => fits(addition, type, wantedBy(pattern)));
  const unnamed = exact && additionsTo(type).find((addition) => !isNamed(addition));
  if (unnamed) refuse('no other members', unnamed);
}

function wantedBy({ name, parameterTypes }: MemberPattern): Wanted {
  return parameterTypes
    ? { sorts: ['method'], name, parameterTypes: parameterTypes() }
    : { sorts: ['method', 'field', 'class'], name };
}
