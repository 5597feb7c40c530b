import { readdirSync, realpathSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { BoundedCache } from '../source/bounded-cache.js';
import { type ClassContainer, ClassPathError } from './class-file.js';
import { kindOf, reading, versionOf } from './containers/files.js';
import { FolderContainer } from './containers/folder-container.js';
import { type Jar, openJar } from './containers/jar.js';

const jars = new BoundedCache<string, Jar>(512);

/**
 * Opens jars and class folders as they now are on disk, in the order in which javac searches them.
 * An entry may be `folder/*` for the jars in a folder, or several paths joined by `path.delimiter`.
 * Throws a `ClassPathError` for an entry that is missing, or is a damaged jar.
 */
export function openClassPath(entries: readonly string[], release: number): ClassContainer[] {
  const containers = new Map<string, ClassContainer>();
  // A stack, so that what a manifest adds comes straight after its jar.
  const pending = pathsIn(entries).reverse();
  for (let path = pending.pop(); path !== undefined; path = pending.pop()) {
    const realPath = realPathOf(path);
    if (containers.has(realPath)) continue;
    const entry = openEntry(path, release);
    if (!entry) continue;
    containers.set(realPath, entry.container);
    for (const added of entry.classPath.toReversed()) if (isSearchable(added)) pending.push(added);
  }
  return [...containers.values()];
}

/** The absolute paths that the entries of a class path or module path stand for. */
export function pathsIn(entries: readonly string[]): string[] {
  return entries.flatMap(splitEntry).flatMap(expandWildcard);
}

const isNamedAsArchive = (path: string): boolean => /\.(jar|zip)$/i.test(path);

/** Of what a manifest names, javac passes over all that is missing or no archive, but not a damaged jar. */
function isSearchable(path: string): boolean {
  const kind = kindOf(path);
  return kind === 'folder' || (kind === 'file' && isNamedAsArchive(path));
}

/** `group:artifact:version`, perhaps with a type and a classifier. */
const COORDINATES = /^[\w.-]+:[\w.-]+(:[\w-]+){0,2}:v?\d[\w.+-]*(:[\w-]+){0,2}$/;

/** Where `:` also parts paths, the error would otherwise be about a folder with the name of the group. */
function refuseCoordinates(entry: string): void {
  const isMissing = (path: string): boolean => kindOf(path) === null;
  if (!COORDINATES.test(entry) || isNamedAsArchive(entry) || !isMissing(entry)) return;
  if (!entry.split(':').some(isMissing)) return;
  throw new ClassPathError(
    `The class-path entry ${entry} does not exist. It looks like Maven coordinates, and a class path takes files: ` +
      `pass await mavenJars('${entry}'), which is exported from expect-java.`,
  );
}

function splitEntry(entry: string): string[] {
  refuseCoordinates(entry);
  // A path may itself hold the delimiter. A list that was read from a file may end in a line break.
  const paths = kindOf(entry) === null ? entry.trim().split(delimiter) : [entry];
  return paths.filter((path) => path !== '').map((path) => resolve(path));
}

function expandWildcard(path: string): string[] {
  if (basename(path) !== '*' || kindOf(path) !== null) return [path];
  const folder = dirname(path);
  if (kindOf(folder) !== 'folder') {
    throw new ClassPathError(`The class-path entry ${path} names a folder that does not exist.`);
  }
  return reading(folder, () => readdirSync(folder))
    .filter((name) => name.endsWith('.jar') || name.endsWith('.JAR'))
    .sort()
    .map((name) => join(folder, name))
    .filter((jar) => kindOf(jar) !== null);
}

/** The path of an entry with its links followed. Throws a `ClassPathError` if there is nothing there. */
export function realPathOf(path: string): string {
  if (kindOf(path) !== null) return reading(path, () => realpathSync.native(path));
  const hint = path.includes('*') ? ' The only wildcard is a last * on its own, as in lib/*.' : '';
  throw new ClassPathError(`The class-path entry ${path} does not exist.${hint}`);
}

/** Null for a file that neither is an archive nor is named as one, such as a `.pom`: javac passes over those. */
export function openEntry(path: string, release: number): Jar | null {
  const kind = kindOf(path);
  if (kind === 'folder') return { container: new FolderContainer(path), classPath: [] };
  if (kind !== 'file')
    throw new ClassPathError(`The class-path entry ${path} is neither a jar nor a folder.`);
  try {
    return jars.get(`${release} ${versionOf(path)}`, () => openJar(path, release));
  } catch (error) {
    if (isNamedAsArchive(path)) throw error;
    return null;
  }
}
