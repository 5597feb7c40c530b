import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { declaredValues, typeErrors } from './type-errors.js';

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

/** Defines the tests of the types, for the folder of the installed projects. */
export function describeTypes(folder: string) {
  describe('the declarations', () => {
    const project = join(folder, 'newer');

    test.for(['', '/javac', '/matchers', '/vitest', '/vitest/plugin', '/jest'])(
      'expect-java%s declares just the values that it exports',
      (entry) => {
        const built = read(
          project,
          'node_modules/expect-java/dist',
          `${entry.slice(1).replace('/', '-') || 'index'}.js`,
        );
        const exported = /^export \{([^}]*)\}/m.exec(built)![1].match(/\w+(?=,|\s*$)/g);
        const declared = declaredValues(project, `expect-java${entry}`);
        expect(declared.sort()).toEqual(exported.sort());
      },
    );

    test('declares no internals', () => {
      const dist = join(project, 'node_modules/expect-java/dist');
      const types = readdirSync(dist)
        .filter((file) => /\.d\.c?ts$/.test(file))
        .map((file) => read(dist, file));
      const internal =
        /(?<=^(?:declare (?:abstract )?class|interface|type) )(?:\w+Info|Lazy|Clock|Universe|Program|Unit|Scope|Site|SourceFile|JavaLevel|Outcome)\b/gm;
      expect(types.join('\n').match(internal)).toBeNull();
    });
  });

  describe('tsc accepts right calls and rejects wrong ones', () => {
    const NODE16 = { module: 'node16' };
    const BUNDLER = { module: 'esnext', moduleResolution: 'bundler' };
    const NODE10 = { module: 'commonjs', moduleResolution: 'node10' };
    const VITEST = "import 'expect-java/vitest'; import { expect } from 'vitest';";
    const JEST = "import 'expect-java/jest';";
    const IMPORTED = `${JEST} import { expect } from '@jest/globals';`;

    test.for([
      ['Vitest 3', 'older', 'mts', VITEST, NODE16],
      ['Vitest 4', 'newer', 'ts', VITEST, BUNDLER],
      [
        "Vitest 4's globals",
        'newer',
        'mts',
        "import 'expect-java/vitest';",
        { ...NODE16, types: ['node', 'vitest/globals'] },
      ],
      ['Vitest 5', 'newest', 'mts', VITEST, NODE16],
      ["Jest 29's globals", 'older', 'ts', JEST, { ...NODE10, types: ['node', 'jest'] }],
      ["Jest 30's globals", 'newer', 'cts', JEST, { ...NODE16, types: ['node', 'jest'] }],
      ['@jest/globals 29', 'older', 'cts', IMPORTED, NODE16],
      ['@jest/globals 30', 'newer', 'mts', IMPORTED, NODE16],
    ] as const)('with %s', ([, name, extension, imports, options]) => {
      const project = join(folder, name);
      const file = `types/calls.${extension}`;
      writeFileSync(join(project, file), `${imports}\n${read(project, 'types/calls.txt')}`);
      expect(typeErrors(project, [file], options)).toBe('');
    });

    test.for(['older', 'newer', 'newest'])(
      'with the plugin of the %s Vitest, which brings the matchers',
      (name) => {
        expect(typeErrors(join(folder, name), ['types/plugin.mts'], NODE16)).toBe('');
      },
    );

    test('across entry points and module systems', () => {
      expect(typeErrors(join(folder, 'newer'), ['types/entries.mts'], NODE16)).toBe('');
    });
  });
}
