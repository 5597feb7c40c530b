import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** The contents of a jar, by name. */
type Entries = Record<string, Uint8Array>;

/** Loaded on first need, as few builds need a jar written. */
const fflate = (): typeof import('fflate') => createRequire(import.meta.url)('fflate') as never;

/** The entries of a jar whose names `isWanted` accepts. */
export function readJar(file: string, isWanted: (name: string) => boolean): Entries {
  return fflate().unzipSync(readFileSync(file), { filter: ({ name }) => isWanted(name) });
}

/** Writes a jar without compression. The same entries give the same bytes. */
export function writeJar(file: string, entries: Entries): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, fflate().zipSync(entries, { level: 0, mtime: '2000-01-02' }));
}
