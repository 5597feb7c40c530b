import { readdirSync, readFileSync } from 'node:fs';
import { checksum } from '../../source/checksum.js';
import { packageFile } from '../../source/package-file.js';
import { BUNDLE } from '../grammar/load.js';

/**
 * A digest of all the code that decides what a text parses to, so that no version number can be forgotten.
 * The build puts its result in place of this file (see tsup.config.ts).
 */
export function parserVersion(): string {
  const layer = readdirSync(packageFile('src/syntax'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .sort()
    .map((name) => `src/syntax/${name}`);
  const files = [...layer, 'src/source/limits.ts', 'src/source/releases.ts', BUNDLE];
  return checksum(files.map((file) => checksum(readFileSync(packageFile(file)))).join());
}
