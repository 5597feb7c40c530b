import type { ERRORS } from './errors.js';
import type { WARNINGS } from './warnings.js';

/** What fills a place in a text. A function is called only if the message is shown. */
export type Detail = { toString(): string } | (() => string);

/** The keys and texts of one entry of a table. */
type Rows<Code extends string, Entry> = Entry extends string
  ? [Code, Entry]
  : {
      [Name in keyof Entry & string]: [Name extends 'usual' ? Code : `${Code}/${Name}`, Entry[Name]];
    }[keyof Entry & string];

/** The number of places in each text of a table, by its key. */
type Places<Table> = {
  [Row in { [Code in keyof Table & string]: Rows<Code, Table[Code]> }[keyof Table & string] as Row[0]]: Count<
    Row[1]
  >;
};

type Count<Text, Seen extends unknown[] = []> = Text extends `${string}{${Seen['length']}}${string}`
  ? Count<Text, [...Seen, unknown]>
  : Seen['length'];

/** So many details. No arguments fit a choice between keys that take different numbers. */
type Details<N, Each = N> = Each extends unknown ? ([N] extends [Each] ? Tuple<N> : never) : never;

type Tuple<N, Items extends Detail[] = []> = Items['length'] extends N ? Items : Tuple<N, [...Items, Detail]>;

type ErrorPlaces = Places<typeof ERRORS>;
type WarningPlaces = Places<typeof WARNINGS>;

/** Names the text of an error. */
export type ErrorKey = keyof ErrorPlaces;

/** Names the text of a warning. */
export type WarningKey = keyof WarningPlaces;

/** One detail for each place in the text of an error. */
export type ErrorDetails<Key extends ErrorKey> = Detail[] & Details<ErrorPlaces[Key]>;

/** One detail for each place in the text of a warning. */
export type WarningDetails<Key extends WarningKey> = Detail[] & Details<WarningPlaces[Key]>;

/** The keys of the errors that take so many details. */
export type ErrorKeyOf<N extends number> = {
  [Key in ErrorKey]: ErrorPlaces[Key] extends N ? Key : never;
}[ErrorKey];
