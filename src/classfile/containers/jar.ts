import { basename } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { ClassContainer } from '../class-file.js';
import { ArchiveContainer } from './archive-container.js';
import { Archive } from './archive.js';
import { automaticModuleName } from './automatic-module.js';
import { readManifest } from './manifest.js';

const CLASS_ENTRY = /^\/?(?:META-INF\/versions\/([1-9]\d*)\/)?(.+)\.class$/;

/** A jar as one release of Java sees it. */
export interface Jar {
  readonly container: ClassContainer;
  /** The paths that its manifest adds to the class path. They need not exist. */
  readonly classPath: readonly string[];
}

/** Reads a jar's directory and manifest. */
export function openJar(path: string, release: number): Jar {
  const archive = new Archive(path);
  const manifest = readManifest(archive);
  const isMultiRelease = manifest.get('multi-release')?.toLowerCase() === 'true';
  const newest = isMultiRelease ? release : 0;
  return {
    container: new ArchiveContainer(
      path,
      () => ({ archive, entryNames: classEntries(archive, newest) }),
      automaticModuleName(basename(path), manifest.get('automatic-module-name')),
    ),
    classPath: (manifest.get('class-path')?.match(/\S+/g) ?? []).flatMap((url) => localPath(url, path) ?? []),
  };
}

/** For each class, its entry of the highest version up to `newest`. The jar's root is version 0. */
function classEntries(archive: Archive, newest: number): Map<string, string> {
  const entryNames = new Map<string, string>();
  const versions = new Map<string, number>();
  for (const entry of archive.names()) {
    const [, folder, name] = CLASS_ENTRY.exec(entry) ?? [];
    const version = Number(folder ?? 0);
    if (name === undefined || version > newest || version < (versions.get(name) ?? 0)) continue;
    entryNames.set(name, entry);
    if (version > 0) versions.set(name, version);
  }
  return entryNames;
}

/** Resolves a URL in `Class-Path` against its jar; null unless it names a file on this machine. */
function localPath(url: string, jar: string): string | null {
  try {
    const base = pathToFileURL(jar);
    const resolved = new URL(url, base);
    return resolved.host === base.host ? fileURLToPath(resolved) : null;
  } catch {
    return null;
  }
}
