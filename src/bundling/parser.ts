import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { Options } from 'tsup';

const sources = dirname(createRequire(import.meta.url).resolve('java-parser'));

/** Stands in for the tables of java-parser's lexer, which syntax/ replaces, and which are slow to build. */
const NO_UNICODE_SETS = 'export const firstIdentChar = [], restIdentChar = [];';

const STAND_INS = 'src/syntax/grammar/stand-ins.ts';

const grammarOnly: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'java-parser-grammar',
  setup(build) {
    // The package exports only an entry point that builds its lexer and parser at once.
    build.onResolve({ filter: /^java-parser\/src\// }, ({ path }) => ({
      path: join(sources, path.slice('java-parser/src/'.length)),
    }));
    build.onResolve({ filter: /^(chevrotain|lodash)/ }, () => ({ path: resolve(STAND_INS) }));
    build.onResolve({ filter: /unicodesets/ }, ({ path }) => ({ path, namespace: 'left-out' }));
    build.onLoad({ filter: /./, namespace: 'left-out' }, () => ({ contents: NO_UNICODE_SETS }));
  },
};

/** Builds dist/java-parser.cjs: java-parser's rules and token types in one file that needs no other. */
export const parserBundle: Options = {
  entry: { 'java-parser': 'src/syntax/grammar/bundle.js' },
  format: 'cjs',
  target: 'node20',
  noExternal: [/./],
  minifyWhitespace: true,
  minifySyntax: true,
  sourcemap: true,
  // Node prints the line that an uncaught error comes from. The sources are those of the pinned packages.
  esbuildOptions: (options) => void Object.assign(options, { lineLimit: 100, sourcesContent: false }),
  banner: { js: '/*! java-parser, bundled. See THIRD-PARTY-NOTICES.md. */' },
  esbuildPlugins: [grammarOnly],
};
