import { DECLARATION_RULES } from './declarations.js';
import { EXPRESSION_RULES } from './expressions.js';
import { PARAMETER_RULES } from './parameters.js';
import { STATEMENT_RULES } from './statements.js';
import { TYPE_RULES } from './types.js';

const ALL = [DECLARATION_RULES, PARAMETER_RULES, TYPE_RULES, STATEMENT_RULES, EXPRESSION_RULES];

/** What to check as a rule of the grammar begins. */
export const BEFORE = new Map(ALL.flatMap(({ before }) => Object.entries(before)));

/** What to check once a rule of the grammar has ended. */
export const AFTER = new Map(ALL.flatMap(({ after }) => Object.entries(after)));
