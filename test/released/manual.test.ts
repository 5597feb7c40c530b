import { readdirSync, readFileSync } from 'node:fs';
import { describe } from 'vitest';
import { needsJdk } from '../support/needs.js';

// The examples in the manual of version 0.1.0. Users have copied them, so they must pass without an edit.
const folder = new URL('examples/', import.meta.url);

describe.each(readdirSync(folder).map((name) => [name]))('%s', async (name) => {
  if (readFileSync(new URL(name, folder), 'utf8').startsWith('// needs a JDK')) needsJdk();
  await import(`./examples/${name.replace(/\.ts$/, '')}.ts`);
});
