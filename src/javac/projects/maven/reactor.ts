// The POMs of a build as they lie on disk. Only Maven can say what they mean; this finds where to start it.
import { readdirSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { kindOf } from '../../../classfile/containers/files.js';
import { ancestry, textOf } from '../files.js';
import { parseXml, tagsAt, textAt, type Tag } from './xml.js';

const MODULES = ['modules/module', 'subprojects/subproject'].flatMap((path) => [
  path,
  `profiles/profile/${path}`,
]);

/** A POM file. */
export interface Pom {
  readonly file: string;
  readonly folder: string;
  readonly project: Tag;
}

/** The POM that a path names, or that is in the folder that it names; null if there is none. */
export function pomAt(path: string): Pom | null {
  const named = kindOf(path) === 'folder' ? join(path, 'pom.xml') : path;
  if (kindOf(named) !== 'file') return null;
  const folder = realpathSync.native(dirname(named));
  const file = join(folder, named.slice(dirname(named).length));
  try {
    return { file, folder, project: parseXml(textOf(file)!) };
  } catch {
    // Maven will say what is wrong with it.
    return { file, folder, project: { name: 'project', children: [], text: '' } };
  }
}

/** The modules that a POM lists, in any profile. If one of Maven 4 lists none, they are those in its subfolders. */
export function modulesOf({ folder, project }: Pom): Pom[] {
  const listed = MODULES.flatMap((path) => tagsAt(project, path)).map(({ text }) => text);
  const discovers =
    listed.length === 0 &&
    textAt(project, 'packaging') === 'pom' &&
    textAt(project, 'modelVersion') !== '4.0.0';
  const paths = discovers ? readdirSync(folder).map((name) => join(name, 'pom.xml')) : listed;
  return paths.flatMap((path) => pomAt(resolve(folder, path)) ?? []);
}

/** A POM, its modules, and theirs. */
export function reactorOf(root: Pom): Pom[] {
  return closure(root, modulesOf);
}

/** A POM and the parents that it has on disk. */
export function lineageOf(pom: Pom): Pom[] {
  return closure(pom, ({ folder, project }) => {
    const path = textAt(project, 'parent/relativePath') ?? '..';
    const parent = path && tagsAt(project, 'parent').length > 0 && pomAt(resolve(folder, path));
    return parent ? [parent] : [];
  });
}

/** The POMs whose builds include a module, from the widest to the module itself. They lie above it, or are its parents. */
export function aggregatorsOf(module: Pom): Pom[] {
  const candidates = [
    ...ancestry(module.folder).flatMap((folder) => pomAt(folder) ?? []),
    ...lineageOf(module),
  ];
  return [...new Map(candidates.map((pom) => [pom.file, pom])).values()]
    .map((pom) => ({ pom, files: reactorOf(pom).map(({ file }) => file) }))
    .filter(({ files }) => files.includes(module.file))
    .sort((a, b) => b.files.length - a.files.length)
    .map(({ pom }) => pom);
}

function closure(start: Pom, next: (pom: Pom) => Pom[]): Pom[] {
  const found = new Map([[start.file, start]]);
  for (const pom of found.values()) {
    for (const other of next(pom)) if (!found.has(other.file)) found.set(other.file, other);
  }
  return [...found.values()];
}
