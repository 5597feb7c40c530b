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
  return known !== undefined ? known : workOut(answers, query, query, type, undefined);
}

/** The same for each of many keys. */
export function answerFor<T, Key>(query: Query<T, Key>, type: TypeElement, key: Key): T {
  const answers = tableIn<T>(type.answers(), query);
  const known = answers.get(key);
  return known !== undefined ? known : workOut(answers, key, query, type, key);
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

/** How many queries may wait for each other on the stack. */
const MOST_NESTED = 20;
let nested = 0;

function workOut<T, Key>(
  answers: Map<unknown, unknown>,
  place: unknown,
  query: Query<T, Key>,
  type: TypeElement,
  key: Key,
): T {
  if (nested >= MOST_NESTED) return workOutLazily(answers, place, query, type, key);
  nested++;
  try {
    const found = query(type, key);
    answers.set(place, found);
    return found;
  } finally {
    nested--;
  }
}

/** As a lazy value, so that a query that climbs a deep hierarchy does not run out of stack. */
function workOutLazily<T, Key>(
  answers: Map<unknown, unknown>,
  place: unknown,
  query: Query<T, Key>,
  type: TypeElement,
  key: Key,
): T {
  return new Lazy(FOREVER, () => {
    const found = query(type, key);
    answers.set(place, found);
    return found;
  }).get();
}
