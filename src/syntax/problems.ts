import { LIMITS } from '../source/limits.js';
import type { SyntaxProblem } from './tree.js';

/** A problem whose code is `compiler.err.` and then `key`. */
export function problem(key: string, message: string, at: number): SyntaxProblem {
  return { code: `compiler.err.${key}`, message, at };
}

/** Thrown for a problem after which parsing cannot go on. It never leaves this layer. */
export class Refusal extends Error {
  constructor(readonly problem: SyntaxProblem) {
    super(problem.message);
  }
}

/** Ends parsing with a problem. */
export function refuse(key: string, message: string, at: number): never {
  throw new Refusal(problem(key, message, at));
}

/** The problem of code that is nested past the limit. */
export function tooDeep(at: number): SyntaxProblem {
  return problem(
    'limit.nesting',
    `the code is nested too deeply; the limit is ${LIMITS.nestingDepth} levels`,
    at,
  );
}

/** The message for `STR."..."`, which only previews had. */
export const NO_TEMPLATES =
  'string templates are a preview feature that was withdrawn, and no release has them';

/** Quotes a piece of source for a message, cut short if it is long. */
export function quote(text: string): string {
  const shown = /^.{0,30}/u.exec(text)![0];
  return `'${shown}${shown.length < text.length ? '...' : ''}'`;
}
