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

/** Builds dist/engine.cjs and its loader. */
const library: Options = {
  entry: { engine: 'src/engine.ts', 'load-engine': 'src/start/load-engine.ts' },
  format: 'cjs',
  target: 'node20',
  minifyWhitespace: true,
  minifySyntax: true,
  // Node prints the line that an uncaught error comes from.
  esbuildOptions: (options) => void (options.lineLimit = 100),
  // tsup's own shim takes a `document`, as in jsdom, for a sign that there is no file system.
  define: { 'import.meta.url': 'importMetaUrl' },
  banner: { js: "'use strict'; const importMetaUrl = require('node:url').pathToFileURL(__filename).href;" },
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
    await build({ config: false, ...library });
    await build({ config: false, ...entries });
    copyFileSync('src/vitest.cjs', 'dist/vitest.cjs');
    await declareTypes();
  },
});
