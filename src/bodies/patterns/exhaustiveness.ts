import type { TypeElement } from '../../model/element/type-element.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import { Flag } from '../../model/flags.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { LimitError } from '../../source/limits.js';
import type { Pattern } from '../../syntax/tree.js';
import { isCastable } from '../../types/casting.js';
import type { Facts } from '../facts.js';
import { enumConstantOf, isPattern, isUnguarded, matchesAll, type SwitchNode } from './switches.js';

/** What a case asks of one value. Null matches anything. */
type Test = Pattern | VariableElement | null;

/** What a case asks of each of several values: at first the selector, later the components of records. */
type Row = readonly Test[];

/** Values that no row matches, as the text of a pattern for each. */
type Gap = readonly string[];

/** How many missing cases a message names. */
const NAMED = 5;

/** The problem is NP-hard, though no switch that people write comes near this many steps. */
const MAX_STEPS = 1_000_000;

/** The cases that a switch with no `default` lacks, in words; null if it is exhaustive (JLS 14.11.1.1). */
export function missingCases(node: SwitchNode, facts: Facts): string | null {
  const selector = facts.types.get(node.selector);
  if (!selector) return null;
  const rows = node.cases
    .filter((one) => isUnguarded(one, facts))
    .flatMap(({ labels }) =>
      labels.flatMap((label) => (isPattern(label) ? label : (enumConstantOf(label, facts) ?? []))),
    )
    .map((test) => [test]);
  const gaps = new Coverage(facts).gaps([selector], rows).map(([text]) => text!);
  if (gaps.length === 0) return null;
  if (gaps[0] === anyOf(selector)) return 'default';
  return (
    gaps
      .slice(0, NAMED)
      .map((text) => `case ${text}`)
      .join(', ') + (gaps.length > NAMED ? ', ...' : '')
  );
}

/** Splits the values of the first column into kinds that the rows treat alike, and goes on with each kind. */
class Coverage {
  #steps = 0;

  constructor(private readonly facts: Facts) {}

  gaps(types: readonly TypeMirror[], rows: readonly Row[]): Gap[] {
    if (++this.#steps > MAX_STEPS)
      throw new LimitError(
        `Cannot decide whether a switch is exhaustive in ${MAX_STEPS} steps: give it a default`,
      );
    if (rows.some((row) => row.every((test, i) => this.#isTotal(test, types[i]!)))) return [];
    const [type, ...rest] = types;
    if (!type) return [[]];
    const total = rows.filter(([test]) => this.#isTotal(test!, type));
    const unsplit = (): Gap[] => this.#after(anyOf(type), rest, total);
    if (total.length === rows.length && (rows.length > 0 || rest.length > 0)) return unsplit();
    // One bound of an intersection that is covered is enough.
    let fewest: Gap[] | undefined;
    for (const element of classesOf(type)) {
      const leaves = leavesOf(element, type);
      if (leaves.length === 0 && rows.length === 0) continue;
      const gaps = this.#split(type, leaves, rest, rows, total);
      if (!fewest || gaps.length < fewest.length) fewest = gaps;
    }
    return fewest ?? unsplit();
  }

  #split(
    type: TypeMirror,
    leaves: readonly TypeElement[],
    rest: readonly TypeMirror[],
    rows: readonly Row[],
    total: readonly Row[],
  ): Gap[] {
    const gaps: Gap[] = [];
    const isTotal = new Set(total);
    // Kinds that the same rows match have the same gaps.
    const known = new Map<string, Gap[]>();
    const addKind = (text: string, matches: (row: Row) => boolean): void => {
      const indexes = rows.flatMap((row, index) => (matches(row) ? [index] : []));
      const key = indexes.join();
      if (!known.has(key))
        known.set(
          key,
          this.gaps(
            rest,
            indexes.map((index) => rows[index]!.slice(1)),
          ),
        );
      gaps.push(...known.get(key)!.map((gap) => [text, ...gap]));
    };
    for (const leaf of leaves) {
      if (gaps.length > NAMED) break;
      const matchesLeaf = (row: Row): boolean => isTotal.has(row) || this.#isTotal(row[0]!, leaf.rawType);
      const constants =
        leaf.kind === 'ENUM' ? leaf.getEnclosedElements().filter(({ kind }) => kind === 'ENUM_CONSTANT') : [];
      const named = new Set<unknown>(rows.map(([test]) => test));
      if (rows.some(([test]) => this.#takesApart(test!, leaf))) {
        gaps.push(...this.#components(leaf, rest, rows, matchesLeaf));
      } else if (constants.some((constant) => named.has(constant))) {
        // Only the selector itself is compared with constants, so there is no other column.
        const qualifier =
          type.kind === 'DECLARED' && type.asElement() === leaf ? '' : `${leaf.getSimpleName()}.`;
        const missing = rows.some(matchesLeaf) ? [] : constants.filter((constant) => !named.has(constant));
        gaps.push(...missing.slice(0, NAMED + 1).map((constant) => [qualifier + constant.getSimpleName()]));
      } else addKind(anyOf(leaf.rawType), matchesLeaf);
    }
    return gaps.slice(0, NAMED + 1);
  }

  /** Puts the components of a record in the place of the first column. */
  #components(
    record: TypeElement,
    rest: readonly TypeMirror[],
    rows: readonly Row[],
    matchesAny: (row: Row) => boolean,
  ): Gap[] {
    const first = rows.map(([test]) => test!).find((test) => this.#takesApart(test, record));
    const types = (first?.kind === 'recordPattern' && this.facts.components.get(first)) || [];
    const expanded = rows.flatMap((row): Row[] => {
      const [test = null, ...others] = row;
      if (test?.kind === 'recordPattern')
        return this.#takesApart(test, record) ? [[...test.components, ...others]] : [];
      return matchesAny(row) ? [[...types.map(() => null), ...others]] : [];
    });
    return this.gaps([...types, ...rest], expanded).map((gap) => [
      `${record.getSimpleName()}(${gap.slice(0, types.length).join(', ')})`,
      ...gap.slice(types.length),
    ]);
  }

  #after(text: string, rest: readonly TypeMirror[], rows: readonly Row[]): Gap[] {
    return this.gaps(
      rest,
      rows.map((row) => row.slice(1)),
    ).map((gap) => [text, ...gap]);
  }

  #isTotal(test: Test, type: TypeMirror): boolean {
    if (!test || test.kind === 'anyPattern') return true;
    const pattern = test.kind === 'typePattern' && this.facts.types.get(test);
    return !!pattern && matchesAll(pattern, type);
  }

  #takesApart(test: Test, record: TypeElement): boolean {
    const type = test?.kind === 'recordPattern' ? this.facts.types.get(test) : undefined;
    return type?.kind === 'DECLARED' && type.asElement() === record;
  }
}

/** The classes that bound a type. */
function classesOf(type: TypeMirror): TypeElement[] {
  if (type.kind === 'TYPEVAR') return classesOf(type.getUpperBound());
  if (type.kind === 'INTERSECTION') return type.getBounds().flatMap(classesOf);
  return type.kind === 'DECLARED' ? [type.asElement()] : [];
}

/** The classes below an abstract sealed one that a value of a type can have; any other class is its own. */
function leavesOf(top: TypeElement, type: TypeMirror): TypeElement[] {
  const all = new Set([top]);
  const leaves: TypeElement[] = [];
  for (const element of all) {
    const isAbstract = element.isInterface || element.has(Flag.ABSTRACT);
    if (!isAbstract || !element.has(Flag.SEALED) || element.kind === 'ENUM') leaves.push(element);
    else
      for (const subclass of element.getPermittedSubclasses().map((one) => one.asElement())) {
        if (isCastable(type, subclass.asType())) all.add(subclass);
      }
  }
  return leaves;
}

function anyOf(type: TypeMirror): string {
  return `${type.kind === 'DECLARED' ? type.asElement().getSimpleName() : type} _`;
}
