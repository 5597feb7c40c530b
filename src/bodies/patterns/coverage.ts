import type { TypeElement } from '../../model/element/type-element.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { LimitError, LIMITS } from '../../source/limits.js';
import type { Pattern } from '../../syntax/tree.js';
import { asSuper } from '../../types/supertypes.js';
import type { Facts } from '../facts.js';
import { classTypesOf } from '../type-queries.js';
import { leavesOf, sealedAround } from './sealed.js';
import { matchesAll } from './switches.js';

/** What a case asks of one value. Null matches anything. */
type Test = Pattern | VariableElement | null;

/** What a case asks of each of several values: at first the selector, later the components of records. */
type Row = readonly Test[];

/** Values that no row matches, as the text of a pattern for each. */
type Gap = readonly string[];

/** How many missing cases a message names. */
export const NAMED = 5;

/** Splits the values of the first column into kinds that the rows treat alike, and goes on with each kind. */
export class Coverage {
  #steps = 0;
  /** The classes that are standing in for one that is not covered. */
  readonly #standingIn = new Set<TypeElement>();

  constructor(private readonly facts: Facts) {}

  /** Some of the values of these types that no row matches; none if the rows cover them all. */
  gaps(types: readonly TypeMirror[], rows: readonly Row[]): Gap[] {
    if (++this.#steps > LIMITS.coverageSteps)
      throw new LimitError(
        `Cannot decide whether a switch is exhaustive in ${LIMITS.coverageSteps} steps: give it a default`,
      );
    if (rows.some((row) => row.every((test, i) => this.#isTotal(test, types[i]!)))) return [];
    const [type, ...rest] = types;
    if (!type) return [[]];
    const total = rows.filter(([test]) => this.#isTotal(test!, type));
    const unsplit = (): Gap[] => this.#after(anyOf(type), rest, total);
    if (total.length === rows.length && (rows.length > 0 || rest.length > 0)) return unsplit();
    // One bound of an intersection that is covered is enough.
    let fewest: Gap[] | undefined;
    for (const bound of classTypesOf(type)) {
      const leaves = leavesOf(bound.asElement(), type);
      // javac looks below a sealed class only if some pattern does, whatever an unrelated interface may cover.
      const isEntered = this.#testedTypes(rows).some((tested) => asSuper(tested, bound.asElement()));
      const gaps = this.#split(type, leaves, rest, isEntered ? rows : total, total);
      if (!isEntered && gaps.length === 0) continue;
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
      const matchesLeaf = (row: Row): boolean => isTotal.has(row) || this.#isTotal(row[0]!, leaf.rawType());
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
      } else {
        const count = gaps.length;
        addKind(anyOf(leaf.rawType()), matchesLeaf);
        const isPermitted = !classTypesOf(type).some((bound) => bound.asElement() === leaf);
        if (gaps.length > count && isPermitted && this.#hasStandIn(leaf, rest, rows)) gaps.length = count;
      }
    }
    return gaps.slice(0, NAMED + 1);
  }

  /** javac takes a permitted class for covered where an abstract sealed one with a subclass of it is. The JLS does not. */
  #hasStandIn(leaf: TypeElement, rest: readonly TypeMirror[], rows: readonly Row[]): boolean {
    return sealedAround(leaf, this.#testedTypes(rows)).some((other) => {
      if (this.#standingIn.has(other)) return false;
      this.#standingIn.add(other);
      const isCovered = this.gaps([other.rawType(), ...rest], rows).length === 0;
      this.#standingIn.delete(other);
      return isCovered;
    });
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

  #testedTypes(rows: readonly Row[]): TypeMirror[] {
    return rows.flatMap(([test]) =>
      test ? ('asType' in test ? test.asType() : (this.facts.types.get(test) ?? [])) : [],
    );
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

/** The text of a pattern for every value of a type. */
export function anyOf(type: TypeMirror): string {
  return `${type.kind === 'DECLARED' ? type.asElement().getSimpleName() : type} _`;
}
