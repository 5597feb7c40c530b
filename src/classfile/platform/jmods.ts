import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { ClassContainer } from '../class-file.js';
import { ArchiveContainer, type ArchivedClasses } from '../containers/archive-container.js';
import { Archive } from '../containers/archive.js';
import { kindOf, reading } from '../containers/files.js';

/** The modules in a JDK's `jmods` folder, each opened on first need; null if the JDK has none. */
export function openJmods(home: string): ClassContainer[] | null {
  const folder = join(home, 'jmods');
  if (kindOf(join(folder, 'java.base.jmod')) === null) return null;
  return reading(folder, () => readdirSync(folder))
    .filter((file) => file.endsWith('.jmod'))
    .map((file) => basename(file, '.jmod'))
    .sort()
    .map((name) => jmodContainer(join(folder, `${name}.jmod`), name, name));
}

/** The classes of a jmod, which is opened on first need. */
export function jmodContainer(path: string, location: string, moduleName: string | null): ClassContainer {
  return new ArchiveContainer(location, () => openJmod(path), moduleName);
}

function openJmod(path: string): ArchivedClasses {
  const archive = new Archive(path);
  const entryNames = new Map<string, string>();
  for (const entry of archive.names()) {
    const name = /^classes\/(.+)\.class$/.exec(entry)?.[1];
    if (name) entryNames.set(name, entry);
  }
  return { archive, entryNames };
}
