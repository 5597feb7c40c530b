import { DOC_ERRORS } from './doc-comments.js';
import { ANNOTATIONS } from './errors/annotations.js';
import { EXPRESSIONS } from './errors/expressions.js';
import { FLOW } from './errors/flow.js';
import { HIERARCHY } from './errors/hierarchy.js';
import { LIMITS } from './errors/limits.js';
import { MEMBERS } from './errors/members.js';
import { MODULES } from './errors/modules.js';
import { NAMES } from './errors/names.js';
import { STATEMENTS } from './errors/statements.js';

/**
 * The wording of each error, by javac's code less `compiler.err.`. A code has one entry: a text with numbered places,
 * or several by name. `'limit.code/enum'` picks a named one, and `'limit.code'` the one named `usual`.
 *
 * Users' tests match parts of these texts, so add to a text and do not reword it.
 */
export const ERRORS = {
  ...NAMES,
  ...MEMBERS,
  ...HIERARCHY,
  ...ANNOTATIONS,
  ...MODULES,
  ...LIMITS,
  ...EXPRESSIONS,
  ...STATEMENTS,
  ...FLOW,
  ...DOC_ERRORS,
} as const;
