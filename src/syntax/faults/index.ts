import { DECLARATION_CHECKS } from './declarations.js';
import { EXPRESSION_CHECKS } from './expressions.js';
import { PARAMETER_CHECKS } from './parameters.js';
import { STATEMENT_CHECKS } from './statements.js';
import { SWITCH_CHECKS } from './switches.js';
import { TYPE_CHECKS } from './types.js';
import { UNIT_CHECKS } from './units.js';

/** No two of these may check a rule at the same moment. */
export const ALL_CHECKS = [
  UNIT_CHECKS,
  DECLARATION_CHECKS,
  PARAMETER_CHECKS,
  TYPE_CHECKS,
  STATEMENT_CHECKS,
  SWITCH_CHECKS,
  EXPRESSION_CHECKS,
];

/** What to check as a rule of the grammar begins. */
export const BEFORE = new Map(ALL_CHECKS.flatMap(({ before }) => Object.entries(before)));

/** What to check once a rule of the grammar has ended. */
export const AFTER = new Map(ALL_CHECKS.flatMap(({ after }) => Object.entries(after)));
