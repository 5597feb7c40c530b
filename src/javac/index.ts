export { compileWithJavac } from './compile-with-javac.js';
export { JavacError } from './javac-error.js';
export type { JavacOptions } from './options.js';
export { precompile } from './precompile.js';
