import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { herd } from './fixtures.mjs';
import { run, scratch } from './processes.js';

export const SUITE_FILES = 10;

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const PLAIN = "import { expect, test } from 'vitest';\ntest('plain', () => expect(1 + 1).toBe(2));";

const withJava = (name: string) => `import { expect, test } from 'vitest';
import { compile } from '${join(ROOT, 'dist/index.js')}';
import '${join(ROOT, 'dist/vitest.js')}';
test('java', () => expect(compile(${JSON.stringify(herd(name))}).type('zoo.${name}<String>')).toBeSubtypeOf('java.util.Collection'));`;

// Vitest leaves an installed package untransformed, and is told to treat dist/ likewise.
const CONFIG = 'export default { test: { server: { deps: { external: [/\\/dist\\//] } } } };';

/** Makes a folder in which Vitest can run. */
export function vitestProject(name: string): string {
  const folder = join(scratch, name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'vitest.config.mjs'), CONFIG);
  return folder;
}

export const runVitest = (folder: string, ...args: string[]) =>
  run(process.execPath, [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--silent', ...args], folder);

/** Writes a Vitest suite of small files, with Java in them if there is a prefix for its classes. Gives a way to time it. */
export function suite(prefix: string | null): () => number {
  const folder = vitestProject(`suite-${prefix}`);
  for (let i = 0; i < SUITE_FILES; i++)
    writeFileSync(join(folder, `${i}.test.mjs`), prefix ? withJava(prefix + i) : PLAIN);
  return () => runVitest(folder).wall;
}
