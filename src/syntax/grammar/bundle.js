// The entry point of dist/java-parser.cjs (see tsup.parser.ts). load.ts gives its types.
export { default as JavaParser } from 'java-parser/src/parser.js';
export { tokens } from 'java-parser/src/tokens.js';
export { EOF } from 'chevrotain';
