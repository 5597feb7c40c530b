import type { TypeMirror } from '../../model/type/type-mirror.js';
import { isExactly } from '../../types/hierarchy.js';
import { isAsymmetricMatcher } from '../arguments.js';
import { count, fullName, namesApart, shortName } from '../../types/explain/names.js';
import { expectedAndReceived, lines, listText, printMatcher, type Paragraph } from '../format.js';
import type { Call, Verdict } from '../matcher.js';
import { requireResolved } from '../missing.js';
import { typeOperand } from '../operands.js';
import { relate } from './relation.js';

/** What one type of a declaration has to be: a type as `toBeExactTypeOf` takes it, or an asymmetric matcher. */
export interface TypePattern {
  readonly text: string;
  /** Null if the type fits; else the end of a sentence about it, as in `is int, not long`. */
  objection(actual: TypeMirror): string | null;
}

/** Reads one expected type. */
export function typePattern(call: Call, value: unknown): TypePattern {
  if (isAsymmetricMatcher(value)) {
    const text = printMatcher(value);
    const objection = (actual: TypeMirror): string | null =>
      call.equals(requireResolved(call, actual), value)
        ? null
        : `is ${shortName(actual)}, which does not match ${text}`;
    return { text, objection };
  }
  const expected = typeOperand(call, value);
  const objection = (actual: TypeMirror): string | null =>
    relate(call, isExactly, actual, expected).holds
      ? null
      : `is ${namesApart(actual, expected).join(', not ')}`;
  return { text: fullName(expected), objection };
}

/** The types of a declaration, and those that are expected of it. */
export interface TypeLists {
  /** What one of them is called, as in `parameter type`. */
  readonly noun: string;
  readonly actual: readonly TypeMirror[];
  readonly expected: readonly TypePattern[];
  /** What follows the reason: remarks, and then the declaration. */
  context(): readonly Paragraph[];
}

/** Compares the types one by one. */
export function orderedVerdict(call: Call, lists: TypeLists): Verdict {
  const { noun, actual, expected } = lists;
  for (const type of actual) requireResolved(call, type);
  if (actual.length !== expected.length)
    return verdict(lists, [`It has ${count(actual.length, noun)}, not ${expected.length}.`]);
  const objections = actual.map((type, i) => expected[i]!.objection(type));
  const at = objections.findIndex(Boolean);
  return verdict(
    lists,
    at < 0 ? [] : [`${noun[0]!.toUpperCase()}${noun.slice(1)} ${at + 1} ${objections[at]}.`],
  );
}

/** Compares the types in any order. */
export function unorderedVerdict(call: Call, lists: TypeLists): Verdict {
  const { actual, expected } = lists;
  for (const type of actual) requireResolved(call, type);
  const fits = expected.map((pattern) => actual.map((type) => !pattern.objection(type)));
  const partners = pairUp(fits);
  const lacking = expected.filter((_, i) => !partners.includes(i)).map(({ text }) => text);
  const surplus = actual.filter((_, i) => partners[i] === undefined).map(fullName);
  return verdict(lists, [
    ...(lacking.length ? [`It lacks ${listText(lacking)}.`] : []),
    ...(surplus.length ? [`It ${lacking.length ? 'has' : 'also has'} ${listText(surplus)}.`] : []),
  ]);
}

/** For each column, a row of its own that fits it. A matcher may fit several, so a row gives way where it can. */
function pairUp(fits: readonly (readonly boolean[])[]): (number | undefined)[] {
  const partners: (number | undefined)[] = [];
  const place = (row: number, tried: Set<number>): boolean =>
    fits[row]!.some((isFit, column) => {
      if (!isFit || tried.has(column)) return false;
      const rival = partners[column];
      if (rival !== undefined && !place(rival, tried.add(column))) return false;
      partners[column] = row;
      return true;
    });
  fits.forEach((_, row) => place(row, new Set()));
  return partners;
}

function verdict({ noun, actual, expected, context }: TypeLists, objections: readonly string[]): Verdict {
  const pass = objections.length === 0;
  const label = `${pass ? 'not ' : ''}the ${noun}s`;
  return {
    pass,
    explain: () => [
      expectedAndReceived(label, listText(expected.map(({ text }) => text)), listText(actual.map(fullName))),
      pass ? `It has ${actual.length ? `just those ${noun}s` : count(0, noun)}.` : lines(...objections),
      ...context(),
    ],
  };
}
