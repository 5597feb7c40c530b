export { compileWithJavac } from './compile-with-javac.js';
export { JavacError } from './javac-error.js';
export type { JavacOptions } from './options.js';
export { precompile } from './precompile.js';
export { BuildError } from './projects/build-error.js';
export { mavenArtifacts } from './projects/maven/maven-artifacts.js';
