import { compilationMatchers, type CompilationMatchers } from './compilation/index.js';
import type { ElementMatchers } from './elements/signatures.js';
import { elementMatchers } from './elements/index.js';
import type { TypeMatchers } from './types/signatures.js';
import { typeMatchers } from './types/index.js';
import { toBeRobust, type VariationMatchers } from './variations/to-be-robust.js';

export type { DiagnosticQuery } from './compilation/index.js';
export type { Asymmetric } from './arguments.js';
export type { ExpectedElement, ExpectedModifier, ExpectedValues } from './elements/signatures.js';
export type { Matcher, MatcherContext, MatcherResult } from './matcher.js';
export type { ExpectedType, ExpectedTypeOrMatcher } from './types/signatures.js';
export { equalityTester } from './snapshot/equality.js';
export { serializer, type Serializer } from './snapshot/serializer.js';

/** All the matchers, as methods of an assertion that give `R`. It is merged into each runner's own interface. */
export interface JavaMatchers<R = void>
  extends TypeMatchers<R>, ElementMatchers<R>, CompilationMatchers<R>, VariationMatchers<R> {}

/** All the matchers, for `expect.extend`. */
export const matchers = {
  ...typeMatchers,
  ...elementMatchers,
  ...compilationMatchers,
  toBeRobust,
};
