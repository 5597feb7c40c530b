import { build, defineConfig, type Options } from 'tsup';
import { parserVersion } from './src/syntax/cache/version.js';
import { storeBytecode } from './src/bundling/bytecode.js';
import { entries, IMPORT_META, PRELUDE } from './src/bundling/entries.js';
import { parserBundle } from './src/bundling/parser.js';
import { declareTypes } from './src/bundling/types.js';

/** Builds dist/load-engine.cjs. */
const loader: Options = {
  entry: { 'load-engine': 'src/start/load-engine.ts' },
  format: 'cjs',
  target: 'node20',
  minifyWhitespace: true,
  minifySyntax: true,
  sourcemap: true,
  // Node prints the line that an uncaught error comes from.
  esbuildOptions: (options) => void (options.lineLimit = 100),
  define: IMPORT_META,
  banner: { js: PRELUDE },
};

/** Builds dist/engine.cjs. It is a CommonJS module, but run as a script it gives the function that defines one. */
const engine: Options = {
  ...loader,
  entry: { engine: 'src/engine.ts' },
  banner: {
    js: [
      "((define) => typeof module === 'undefined' || module === globalThis.module ? define : define(module, require, __filename))",
      '(function (module, require, __filename) {',
      PRELUDE,
    ].join('\n'),
  },
  footer: { js: '});' },
  esbuildPlugins: [
    {
      name: 'parser-version',
      setup(build) {
        build.onLoad({ filter: /cache.version\.ts$/ }, () => ({
          contents: `export const parserVersion = () => '${parserVersion()}';`,
        }));
      },
    },
  ],
};

// Each step reads what the one before it has built.
export default defineConfig({
  ...parserBundle,
  clean: true,
  async onSuccess() {
    for (const step of [loader, engine, ...entries]) await build({ config: false, ...step });
    storeBytecode();
    await declareTypes();
  },
});
