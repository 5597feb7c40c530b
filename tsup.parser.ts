import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Options } from 'tsup';

const sources = dirname(createRequire(import.meta.url).resolve('java-parser'));

/** Stand-ins for the parts of java-parser that syntax/ replaces, and that take most of its start-up time. */
const LEFT_OUT = new Map([
  ['./unicodesets.js', 'export const firstIdentChar = [], restIdentChar = [];'],
  ['chevrotain-allstar', 'export class LLStarLookaheadStrategy {}'],
]);

/** Builds dist/java-parser.cjs: java-parser's grammar and Chevrotain in one file that needs no other. */
export const parserBundle: Options = {
  entry: { 'java-parser': 'src/syntax/grammar/bundle.js' },
  format: 'cjs',
  target: 'node20',
  noExternal: [/./],
  minifyWhitespace: true,
  minifySyntax: true,
  banner: { js: '/*! java-parser, Chevrotain and lodash, bundled. See THIRD-PARTY-NOTICES.md. */' },
  esbuildPlugins: [
    {
      name: 'java-parser-grammar',
      setup(build) {
        // The package exports only an entry point that builds its lexer and parser at once.
        build.onResolve({ filter: /^java-parser\/src\// }, ({ path }) => ({
          path: join(sources, path.slice('java-parser/src/'.length)),
        }));
        build.onResolve({ filter: /unicodesets|allstar/ }, ({ path }) => ({ path, namespace: 'left-out' }));
        build.onLoad({ filter: /./, namespace: 'left-out' }, ({ path }) => ({
          contents: LEFT_OUT.get(path),
        }));
      },
    },
  ],
};
