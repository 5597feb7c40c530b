// The entry point of dist/engine.cjs, the one file of code behind all the public entry points (see bundling/entries.ts).
export * as index from './index.js';
export * as javac from './javac/index.js';
export * as matchers from './matchers/index.js';
export * as suite from './suite/index.js';
export { onDiskCacheOpened } from './syntax/cache/cached.js';
