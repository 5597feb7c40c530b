import { toBeAssignableTo } from './to-be-assignable-to.js';
import { toBeExactTypeOf } from './to-be-exact-type-of.js';
import { toBeSameTypeAs } from './to-be-same-type-as.js';
import { toBeSubsignatureOf } from './to-be-subsignature-of.js';
import { toBeSubtypeOf } from './to-be-subtype-of.js';
import { toBeSupertypeOf } from './to-be-supertype-of.js';
import { toContainType } from './to-contain-type.js';
import { toHaveErasure } from './to-have-erasure.js';
import { toHaveTypeArguments } from './to-have-type-arguments.js';

/** The matchers on types. */
export const typeMatchers = {
  toBeAssignableTo,
  toBeExactTypeOf,
  toBeSameTypeAs,
  toBeSubsignatureOf,
  toBeSubtypeOf,
  toBeSupertypeOf,
  toContainType,
  toHaveErasure,
  toHaveTypeArguments,
};
