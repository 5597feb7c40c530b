import { copyFileSync, writeFileSync } from 'node:fs';
import { build, defineConfig, type Options } from 'tsup';
import { parserVersion } from './src/syntax/cache/version.js';
import { entries, entry } from './tsup.entries.js';
import { parserBundle } from './tsup.parser.js';

/**
 * Declares the types once, as CommonJS, which an ES module can import too. A class with private members is
 * the same type only where it comes from the same declaration.
 */
async function declareTypes(): Promise<void> {
  // `npm run typecheck` does the checking.
  await build({
    config: false,
    entry,
    format: 'cjs',
    dts: { only: true, compilerOptions: { noCheck: true } },
  });
  for (const name of Object.keys(entry)) {
    // Vitest's entry point must augment the types that `import` resolves to.
    if (name === 'vitest') copyFileSync('dist/vitest.d.cts', 'dist/vitest.d.ts');
    else writeFileSync(`dist/${name}.d.ts`, `export * from './${name}.cjs';\n`);
  }
}

const PRELUDE = "'use strict'; const importMetaUrl = require('node:url').pathToFileURL(__filename).href;";

/** Builds dist/load-engine.cjs. */
const loader: Options = {
  entry: { 'load-engine': 'src/start/load-engine.ts' },
  format: 'cjs',
  target: 'node20',
  minifyWhitespace: true,
  minifySyntax: true,
  // Node prints the line that an uncaught error comes from.
  esbuildOptions: (options) => void (options.lineLimit = 100),
  // tsup's own shim takes a `document`, as in jsdom, for a sign that there is no file system.
  define: { 'import.meta.url': 'importMetaUrl' },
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
    for (const step of [loader, engine, entries]) await build({ config: false, ...step });
    copyFileSync('src/vitest.cjs', 'dist/vitest.cjs');
    await declareTypes();
  },
});
