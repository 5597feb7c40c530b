import { FOREVER, Lazy } from '../lazy.js';
import type { TypeElement } from './type-element.js';

/** Works out something about a class, and perhaps about a key such as a name. It may ask the same of classes above, and never gives undefined. */
export type Query<T, Key = void> = (type: TypeElement, key: Key) => T;

/** What compilations share about a class of the platform, while none of their sources is in a package of it. */
export interface SharedFacts {
  readonly internalName: string;
  /** Plain data, by query. It holds nothing of any compilation. */
  readonly answers: Map<unknown, unknown>;
}

/** The answer to a query, which is worked out once until sources are added. */
export function answer<T>(query: Query<T>, type: TypeElement): T {
  const answers = type.answers();
  const known = answers.get(query) as T | undefined;
  return known !== undefined ? known : workOut({ answers, place: query, query, type, key: undefined });
}

/** The same for each of many keys. */
export function answerFor<T, Key>(query: Query<T, Key>, type: TypeElement, key: Key): T {
  const answers = tableIn<T>(type.answers(), query);
  const known = answers.get(key);
  return known !== undefined ? known : workOut({ answers, place: key, query, type, key });
}

/** `answer`, for plain data. About a class of the platform, it is kept for every compilation. */
export function sharedAnswer<T>(query: Query<T>, type: TypeElement): T {
  const { shared } = type;
  if (!shared) return answer(query, type);
  let known = shared.answers.get(query) as T | undefined;
  if (known === undefined) shared.answers.set(query, (known = query(type)));
  return known;
}

/** Where all compilations keep one sort of answer about a class, by key. Only the platform may bound the keys. */
export function sharedTable<T>({ answers }: SharedFacts, sort: unknown): Map<unknown, T> {
  return tableIn(answers, sort);
}

function tableIn<T>(answers: Map<unknown, unknown>, sort: unknown): Map<unknown, T> {
  let table = answers.get(sort) as Map<unknown, T> | undefined;
  if (!table) answers.set(sort, (table = new Map()));
  return table;
}

interface Question<T, Key> {
  readonly answers: Map<unknown, unknown>;
  readonly place: unknown;
  readonly query: Query<T, Key>;
  readonly type: TypeElement;
  readonly key: Key;
}

/** As a lazy value, so that a query that climbs a deep hierarchy does not run out of stack. */
function workOut<T, Key>(question: Question<T, Key>): T {
  return Lazy.about(FOREVER, question, note).get();
}

function note<T, Key>({ answers, place, query, type, key }: Question<T, Key>): T {
  const found = query(type, key);
  answers.set(place, found);
  return found;
}
