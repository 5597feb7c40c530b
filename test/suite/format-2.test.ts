import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { needsJdk } from '../support/needs.js';
import { options } from './stamper.js';
import { filesIn, folderWith, runSuite } from './support.js';

// Users keep such folders for ever, so format-2/ must never be stored anew. A change that fails here needs a new format.

needsJdk();

const STORED = fileURLToPath(new URL('format-2', import.meta.url));

function copy(): string {
  const folder = folderWith({});
  cpSync(STORED, folder, { recursive: true });
  return folder;
}

test('format 2 is read', async () => {
  expect(await runSuite(copy(), options)).toEqual({ plain: 'passed', stamped: 'passed' });
});

test('format 2 is written', async () => {
  const folder = copy();
  for (const name of ['plain', 'stamped']) rmSync(join(folder, name, 'expected'), { recursive: true });
  await runSuite(folder, options, { update: true });
  expect(filesIn(folder)).toEqual(filesIn(STORED));
});
