import { types } from 'node:util';
import { isAsymmetricMatcher, type Asymmetric } from '../arguments.js';

/** A RegExp or an asymmetric matcher, which stands for many texts. */
export type TextPattern = RegExp | Asymmetric;

/** Whether a value is a RegExp or an asymmetric matcher. */
export function isTextPattern(value: unknown): value is TextPattern {
  return types.isRegExp(value) || isAsymmetricMatcher(value);
}

/** Whether a text fits a pattern. A global RegExp keeps no state from one use to the next. */
export function fitsPattern(text: string, pattern: TextPattern): boolean {
  return types.isRegExp(pattern) ? text.search(pattern) >= 0 : pattern.asymmetricMatch(text);
}

/** A pattern or a plain text, for a message. */
export function describePattern(pattern: string | TextPattern): string {
  if (typeof pattern === 'string') return JSON.stringify(pattern);
  return 'sample' in pattern ? `${pattern} ${String(pattern.sample)}` : String(pattern);
}
