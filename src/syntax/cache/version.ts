import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LIMITS } from '../../source/limits.js';
import { packageFile } from '../../source/package-file.js';
import { BUNDLE } from '../grammar/load.js';

/** The files that hold this layer's code: the built file that this function is in, or else its sources. */
function codeFiles(): string[] {
  const self = fileURLToPath(import.meta.url);
  if (!self.endsWith('.ts')) return [self];
  const layer = dirname(dirname(self));
  return readdirSync(layer, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .sort()
    .map((name) => join(layer, name));
}

/** A digest of all that decides what a text parses to, so that no version number can be forgotten. */
export function parserVersion(): string {
  // Node's version stands for its Unicode tables, which say what an identifier is.
  const hash = createHash('sha256').update(JSON.stringify([LIMITS, process.versions.unicode]));
  for (const file of [...codeFiles(), packageFile(BUNDLE)]) hash.update(readFileSync(file));
  return hash.digest('hex');
}
