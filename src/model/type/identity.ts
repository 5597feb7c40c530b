import { LimitError, LIMITS } from '../../source/limits.js';
import type { TypeMirror } from './type-mirror.js';

const CAUSE = 'its class passes ever larger type arguments to its supertypes';

/** The depth of a type that is made of some others. */
export function depthAbove(parts: readonly TypeMirror[]): number {
  let depth = 0;
  // By index, for the same reason as below.
  for (let i = 0; i < parts.length; i++) depth = Math.max(depth, parts[i]!.depth + 1);
  if (depth > LIMITS.typeDepth) throw new LimitError(`A type grew past ${LIMITS.typeDepth} levels: ${CAUSE}`);
  return depth;
}

/** The part of an identity that stands for a list of types. Its length bounds a type that keeps growing. */
export function identityOfAll(types: readonly TypeMirror[]): string {
  // By index: every type that is made comes through here, and a profile shows it.
  let identity = types[0]?.identity ?? '';
  for (let i = 1; i < types.length; i++) identity += `,${types[i]!.identity}`;
  if (identity.length > LIMITS.typeLength) {
    throw new LimitError(`A type grew past ${LIMITS.typeLength} characters: ${CAUSE}`);
  }
  return identity;
}
