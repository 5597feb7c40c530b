import { stripVTControlCharacters } from 'node:util';
import 'expect-java/vitest';

/** The message, without colour, of the error that an assertion throws. */
export function failureOf(assertion: () => unknown): string {
  try {
    assertion();
  } catch (error) {
    return stripVTControlCharacters((error as Error).message);
  }
  throw new Error('The assertion passed.');
}
