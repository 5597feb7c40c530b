import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { filesBelow } from '../conformance/harness/cases.js';

/** A folder for each release, with the examples of its manual and their stored files. */
export const FIXTURES = fileURLToPath(new URL('fixtures', import.meta.url));

/** The file with the digest of each of these folders. */
export const DIGESTS = fileURLToPath(new URL('digests.json', import.meta.url));

/** The files of a release, as `0.1.0/readme-1.ts`. */
export const filesOf = (version: string): string[] =>
  filesBelow(join(FIXTURES, version), '')
    .filter((file) => statSync(file).isFile())
    .map((file) => relative(FIXTURES, file).replaceAll(sep, '/'))
    .sort();

export const textOf = (name: string): string => readFileSync(join(FIXTURES, name), 'utf8');

export function digestOf(version: string): string {
  const files = filesOf(version).map((name) => [name, textOf(name)]);
  return createHash('sha256').update(JSON.stringify(files)).digest('hex');
}
