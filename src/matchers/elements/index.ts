import { toHaveAnnotation } from '../annotations/to-have-annotation.js';
import { toBeDeprecated } from './to-be-deprecated.js';
import { toBeFunctionalInterface } from './to-be-functional-interface.js';
import { toHaveConstantValue } from './to-have-constant-value.js';
import { toHaveDirective } from './to-have-directive.js';
import { toHaveDocComment } from './to-have-doc-comment.js';
import { toHaveKind } from './to-have-kind.js';
import { toHaveMember, toHaveMembers } from './to-have-members.js';
import { toHaveModifiers } from './to-have-modifiers.js';
import { toHaveOrigin } from './to-have-origin.js';
import { toHaveParameterTypes } from './to-have-parameter-types.js';
import { toHavePermittedSubclasses } from './to-have-permitted-subclasses.js';
import { toHaveRecordComponents } from './to-have-record-components.js';
import { toHaveReturnType } from './to-have-return-type.js';
import { toHaveThrownTypes } from './to-have-thrown-types.js';
import { toHide } from './to-hide.js';
import { toOverride } from './to-override.js';

/** The matchers on elements. */
export const elementMatchers = {
  toHaveAnnotation,
  toBeDeprecated,
  toBeFunctionalInterface,
  toHaveConstantValue,
  toHaveDirective,
  toHaveDocComment,
  toHaveKind,
  toHaveMember,
  toHaveMembers,
  toHaveModifiers,
  toHaveOrigin,
  toHaveParameterTypes,
  toHavePermittedSubclasses,
  toHaveRecordComponents,
  toHaveReturnType,
  toHaveThrownTypes,
  toHide,
  toOverride,
};
