import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { Options } from 'tsup';

/** In CommonJS. tsup's own shim takes a `document`, as in jsdom, for a sign that there is no file system. */
export const IMPORT_META = { 'import.meta.url': 'importMetaUrl' };

/** What a file that is built with `IMPORT_META` starts with. */
export const PRELUDE =
  "'use strict'; const importMetaUrl = require('node:url').pathToFileURL(__filename).href;";

/** The source file of each namespace that src/engine.ts exports. */
const PARTS = new Map(
  Object.entries({
    index: 'src/index.ts',
    javac: 'src/javac/index.ts',
    matchers: 'src/matchers/index.ts',
    suite: 'src/suite/index.ts',
  }).map(([part, file]) => [resolve(file), part]),
);

/** The public entry points. */
export const entry = {
  index: 'src/index.ts',
  vitest: 'src/vitest.ts',
  'vitest-plugin': 'src/vitest/plugin.ts',
  jest: 'src/jest.ts',
  matchers: 'src/matchers/index.ts',
  javac: 'src/javac/index.ts',
};

/** A module with the exports of one part, taken from the engine, which must have been built. */
function facade(part: string, format: string | undefined): string {
  const names = Object.keys(createRequire(import.meta.url)(resolve('dist/engine.cjs'))[part]);
  // To import a CommonJS file, Node would first scan it for its exports.
  const required = format === 'esm' ? 'createRequire(import.meta.url)' : 'require';
  return `import { createRequire } from 'node:module';
    export const { ${names.join(', ')} } = ${required}('./load-engine.cjs').engine.${part};`;
}

const thin: Options = {
  entry,
  target: 'node20',
  splitting: false,
  external: ['./load-engine.cjs'],
  esbuildPlugins: [
    {
      name: 'engine-facades',
      setup(build) {
        build.onLoad({ filter: /index\.ts$/ }, ({ path }) => {
          const part = PARTS.get(path);
          return part ? { contents: facade(part, build.initialOptions.format) } : undefined;
        });
      },
    },
  ],
};

/** Builds the public entry points as thin files over dist/engine.cjs. */
export const entries: Options[] = [
  { ...thin, format: 'esm' },
  { ...thin, format: 'cjs', define: IMPORT_META, banner: { js: PRELUDE } },
];
