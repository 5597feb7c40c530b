// The tests that the decisions of many constructs are made of.
import { words } from '../lexer/token.js';
import { closest } from './cst.js';
import type { Test } from './rule.js';
import { NOWHERE } from './token-stream.js';

/** Whether the next token, or the one so many places after it, has a text. */
export function is(text: string, ahead = 0): Test {
  return (stream, i) => stream.text(i + ahead) === text;
}

/** Enters unless one of some tokens is next, so that a fault is found inside, where it can be named. */
export function until(closers: string): Test {
  const set = words(closers);
  // As in javac, the end of the file ends members and statements, but is a fault inside other lists.
  return (stream, i) => (stream.has(i) ? !set.has(stream.text(i)) : !set.has('}') || set.has(','));
}

/** A choice just after an opening bracket. When bodies are skipped, it goes to the closing one. */
export function skippable(test: Test): Test {
  return (stream, i, context) => {
    const closer = context.skipsBodies ? stream.closer(i - 1) : NOWHERE;
    if (closer === NOWHERE) return test(stream, i, context);
    context.skipTo(closer);
    return false;
  };
}

/**
 * Takes a bracket that holds all the rest of a chain, as in `else { if`. The chain, whose rule is named, then goes on
 * in a loop rather than nesting, and `closesLink` takes the closing brackets at its end.
 */
export function opensLink(chain: string, test: Test): Test {
  return (stream, i, context) => {
    if (!test(stream, i, context)) return false;
    const node = closest(context.node, chain);
    context.openLinks.set(node, (context.openLinks.get(node) ?? 0) + 1);
    return true;
  };
}

/** Takes a closing bracket for each that `opensLink` has taken in this chain. */
export const closesLink: Test = (_stream, _i, { node, openLinks }) => {
  const open = openLinks.get(node);
  if (open === undefined) return false;
  if (open > 1) openLinks.set(node, open - 1);
  else openLinks.delete(node);
  return true;
};
