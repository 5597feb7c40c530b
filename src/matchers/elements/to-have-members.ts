import { whyNotInherited } from '../../elements/inheritance.js';
import { allMembers } from '../../elements/members.js';
import type { Element } from '../../model/element/element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { Flag } from '../../model/flags.js';
import { didYouMean, nearest } from '../../source/suggest.js';
import { ancestorsOf } from '../../types/ancestry.js';
import { booleanOption, listArguments, optionsArgument, requireSome } from '../arguments.js';
import { declarationOf } from '../explain/declaration.js';
import { elementName, kindName } from '../../types/explain/names.js';
import { explainInheritanceBar } from '../explain/signatures.js';
import { expectedAndReceived, lines, listing, listText } from '../format.js';
import { defineMatcher, type Call, type Verdict } from '../matcher.js';
import { requireKnownSupertypes } from '../missing.js';
import { A_CLASS } from '../receivers.js';
import { requireSameWithLombok } from './lombok-members.js';
import { memberPattern, type MemberPattern } from './member-pattern.js';

const MOST_EXPLAINED = 3;

/** A class declares a member; with `inherited`, declares or inherits it. */
export const toHaveMember = defineMatcher({
  name: 'toHaveMember',
  receiver: A_CLASS,
  parameters: ['expected', 'options'],
  judge: (type, [member, options], call) =>
    judgeMembers(call, type, [member], optionsArgument(call.name, options, ['inherited'])),
});

/** `toHaveMember` for each of some members; with `exact`, the class declares no others. */
export const toHaveMembers = defineMatcher({
  name: 'toHaveMembers',
  receiver: A_CLASS,
  parameters: ['...expected'],
  judge: (type, args, call) =>
    judgeMembers(call, type, ...listArguments(call.name, args, ['inherited', 'exact'])),
});

function judgeMembers(
  call: Call,
  type: TypeElement,
  given: readonly unknown[],
  options: { inherited?: unknown; exact?: unknown },
): Verdict {
  const inherited = booleanOption(call.name, 'inherited', options.inherited) ?? false;
  const exact = booleanOption(call.name, 'exact', options.exact) ?? false;
  requireSome(call.name, given, exact);
  const declared = type.getEnclosedElements();
  const members = inherited ? [...new Set([...declared, ...allMembers(type)])] : declared;
  const patterns = given.map((value) => memberPattern(call, type, value, members));
  const lacking = patterns.filter((pattern) => !members.some(pattern.matches));
  if (inherited && lacking.length > 0) requireKnownSupertypes(call, type);

  const isExpected = (member: Element): boolean => patterns.some((pattern) => pattern.matches(member));
  const surplus = exact ? declared.filter((member) => !member.has(Flag.MANDATED) && !isExpected(member)) : [];
  const pass = lacking.length + surplus.length === 0;
  requireSameWithLombok(call, type, {
    patterns,
    members,
    lacking,
    hasSurplus: surplus.length > 0,
    inherited,
    exact,
  });
  const label = `${pass ? 'not ' : ''}${exact ? 'just ' : ''}the member${given.length === 1 ? '' : 's'}`;
  const found = (): Element[] => members.filter(isExpected);
  return {
    pass,
    explain: () => [
      expectedAndReceived(label, listText(patterns.map(({ text }) => text)), String(type)),
      lines(
        ...lacking.slice(0, MOST_EXPLAINED).map((pattern) => whyLacking(type, pattern, members)),
        lacking.length > MOST_EXPLAINED &&
          `It also lacks ${listText(lacking.slice(MOST_EXPLAINED).map(({ text }) => text))}.`,
        listing('It also declares:', surplus.map(describe)),
        lacking.length > 0 && !exact && listing('It declares:', declared.map(describe)),
        pass && (listing('It has:', found().map(describe)) || 'It declares no members.'),
      ),
      declarationOf((pass && given.length === 1 && found()[0]) || type),
    ],
  };
}

function describe(member: Element): string {
  return `${member.has(Flag.MANDATED) ? 'implicit ' : ''}${kindName(member)} ${elementName(member)}`;
}

function whyLacking(type: TypeElement, pattern: MemberPattern, members: readonly Element[]): string {
  const above = ancestorsOf(type)
    .slice(1)
    .flatMap((ancestor) => ancestor.getEnclosedElements())
    .find((member) => member.kind !== 'CONSTRUCTOR' && pattern.matches(member));
  if (above) {
    const bar = whyNotInherited(above, type);
    if (bar) return explainInheritanceBar(bar, above);
    return !allMembers(type).some(pattern.matches)
      ? `${elementName(above)} is overridden in ${type}.`
      : `It does not declare ${pattern.text}, but inherits ${elementName(above)}: pass { inherited: true }.`;
  }
  const namesakes = members.filter((member) => member.getSimpleName() === pattern.name).map(elementName);
  const names = members.map((member) => member.getSimpleName());
  return `It has no ${pattern.text}.${didYouMean(namesakes.length ? namesakes.slice(0, 3) : nearest(pattern.name, names))}`;
}
