import { copyFileSync, writeFileSync } from 'node:fs';
import { build, defineConfig, type Options } from 'tsup';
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

/** Builds dist/engine.cjs and its loader, and then the entry points over them. */
const library: Options = {
  entry: { engine: 'src/engine.ts', 'load-engine': 'src/start/load-engine.ts' },
  format: 'cjs',
  target: 'node20',
  clean: ['!java-parser.cjs'],
  // tsup's own shim takes a `document`, as in jsdom, for a sign that there is no file system.
  define: { 'import.meta.url': 'importMetaUrl' },
  banner: { js: "'use strict'; const importMetaUrl = require('node:url').pathToFileURL(__filename).href;" },
  async onSuccess() {
    await build({ config: false, ...entries });
    copyFileSync('src/vitest.cjs', 'dist/vitest.cjs');
    await declareTypes();
  },
};

export default defineConfig([parserBundle, library]);
