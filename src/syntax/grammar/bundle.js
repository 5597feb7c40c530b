// The entry point of dist/java-parser.cjs (see bundling/parser.ts). load.ts gives its types.
import { defineRules as arrays } from 'java-parser/src/productions/arrays.js';
import { defineRules as statements } from 'java-parser/src/productions/blocks-and-statements.js';
import { defineRules as classes } from 'java-parser/src/productions/classes.js';
import { defineRules as expressions } from 'java-parser/src/productions/expressions.js';
import { defineRules as interfaces } from 'java-parser/src/productions/interfaces.js';
import { defineRules as literals } from 'java-parser/src/productions/lexical-structure.js';
import { defineRules as names } from 'java-parser/src/productions/names.js';
import { defineRules as packages } from 'java-parser/src/productions/packages-and-modules.js';
import { defineRules as types } from 'java-parser/src/productions/types-values-and-variables.js';

export const chapters = [
  literals,
  types,
  names,
  classes,
  packages,
  interfaces,
  arrays,
  statements,
  expressions,
];
export { tokens } from 'java-parser/src/tokens.js';
export { EOF } from './stand-ins.js';
