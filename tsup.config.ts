import { copyFileSync, writeFileSync } from 'node:fs';
import { build, defineConfig, type Options } from 'tsup';
import { parserBundle } from './tsup.parser.js';

const entry = {
  index: 'src/index.ts',
  vitest: 'src/vitest.ts',
  jest: 'src/jest.ts',
  matchers: 'src/matchers/index.ts',
  javac: 'src/javac/index.ts',
};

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

const library: Options = {
  entry,
  format: ['esm', 'cjs'],
  target: 'node20',
  clean: ['!java-parser.cjs'],
  // The entry points share one copy of the engine.
  splitting: true,
  // With this, Rollup makes the CommonJS chunks. Sucrase would turn each `?.` into a call.
  treeshake: true,
  esbuildOptions(options, { format }) {
    if (format !== 'cjs') return;
    // tsup's own shim takes a `document`, as in jsdom, for a sign that there is no file system.
    options.define = { ...options.define, 'import.meta.url': 'importMetaUrl' };
    options.banner = { js: "const importMetaUrl = require('node:url').pathToFileURL(__filename).href;" };
  },
  async onSuccess() {
    copyFileSync('src/vitest.cjs', 'dist/vitest.cjs');
    await declareTypes();
  },
};

export default defineConfig([parserBundle, library]);
