import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ClassContainer } from '../classfile/class-file.js';
import { Archive } from '../classfile/containers/archive.js';
import { kindOf } from '../classfile/containers/files.js';
import type { FileData } from './file-objects.js';
import type { ResourceFinder } from './filer.js';

/** Looks among the given resources, whatever the location, and then on the class path. */
export function resourceFinder(
  given: ReadonlyMap<string, FileData>,
  classPath: readonly ClassContainer[],
): ResourceFinder {
  return (location, path) => given.get(path) ?? (location === 'CLASS_PATH' ? firstIn(classPath, path) : null);
}

function firstIn(classPath: readonly ClassContainer[], path: string): Uint8Array | null {
  for (const { location: entry } of classPath) {
    if (kindOf(entry) === 'folder') {
      if (kindOf(join(entry, path)) === 'file') return readFileSync(join(entry, path));
    } else {
      const archive = new Archive(entry);
      if ([...archive.names()].includes(path)) return archive.read(path);
    }
  }
  return null;
}
