import { LimitError, LIMITS } from '../../source/limits.js';
import type { TypeMirror } from './type-mirror.js';

/** The part of an identity that stands for a list of types. Its length bounds a type that keeps growing. */
export function identityOfAll(types: readonly TypeMirror[]): string {
  let identity = '';
  for (const type of types) identity += `${type.identity},`;
  if (identity.length > LIMITS.typeLength) {
    throw new LimitError(
      `A type grew past ${LIMITS.typeLength} characters: its class passes ever larger type arguments to its supertypes`,
    );
  }
  return identity;
}
