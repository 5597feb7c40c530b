import type { Rule, Rules } from '../grammar/rule.js';
import { ANNOTATIONS } from './annotations.js';
import { CASTS } from './casts.js';
import { CLASSES } from './classes.js';
import { CREATIONS } from './creations.js';
import { ENUMS } from './enums.js';
import { EXPRESSIONS } from './expressions.js';
import { IFS } from './ifs.js';
import { IMPORTS } from './imports.js';
import { LAMBDAS } from './lambdas.js';
import { LITERALS } from './literals.js';
import { LOOPS } from './loops.js';
import { MEMBERS } from './members.js';
import { METHODS } from './methods.js';
import { MODIFIER_RULES } from './modifiers.js';
import { MODULES } from './modules.js';
import { NAMES } from './names.js';
import { OPERATORS } from './operators.js';
import { PARAMETERS } from './parameters.js';
import { PATTERNS } from './patterns.js';
import { PRIMARIES } from './primaries.js';
import { STATEMENTS } from './statements.js';
import { SWITCHES } from './switches.js';
import { TRIES } from './tries.js';
import { TYPES } from './types.js';
import { UNITS } from './units.js';
import { VARIABLES } from './variables.js';

/** Each construct, by the name of its file here and in `build/`. No two of them may speak of one rule. */
export const CONSTRUCTS: Readonly<Record<string, Rules>> = {
  annotations: ANNOTATIONS,
  casts: CASTS,
  classes: CLASSES,
  creations: CREATIONS,
  enums: ENUMS,
  expressions: EXPRESSIONS,
  ifs: IFS,
  imports: IMPORTS,
  lambdas: LAMBDAS,
  literals: LITERALS,
  loops: LOOPS,
  members: MEMBERS,
  methods: METHODS,
  modifiers: MODIFIER_RULES,
  modules: MODULES,
  names: NAMES,
  operators: OPERATORS,
  parameters: PARAMETERS,
  patterns: PATTERNS,
  primaries: PRIMARIES,
  statements: STATEMENTS,
  switches: SWITCHES,
  tries: TRIES,
  types: TYPES,
  units: UNITS,
  variables: VARIABLES,
};

/** All that is ours about the grammar, by rule. */
export const RULES: ReadonlyMap<string, Rule> = new Map(
  Object.values(CONSTRUCTS).flatMap((rules) => Object.entries(rules)),
);
