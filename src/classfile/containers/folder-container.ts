import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isIdentifier } from '../../syntax/lexer/token.js';
import type { ClassContainer, ClassFile } from '../class-file.js';
import { MODULE_INFO, splitClassName } from '../internal-names.js';
import { checkEntrySize } from './archive.js';
import { automaticNameOf } from './automatic-module.js';
import { kindOf, reading, versionOf } from './files.js';
import { loadClass } from './load-class.js';

const EXTENSION = '.class';

interface Listing {
  readonly folders: ReadonlySet<string>;
  readonly classes: ReadonlySet<string>;
}

const NOTHING: Listing = { folders: new Set(), classes: new Set() };

/**
 * A folder of class files. Every name is looked up in a listing before it becomes part of a path, so case
 * counts on every file system, and no name leads out of the folder.
 */
export class FolderContainer implements ClassContainer {
  readonly #listings = new Map<string, Listing>();
  #packages: Set<string> | undefined;

  constructor(readonly location: string) {}

  packages(): ReadonlySet<string> {
    return (this.#packages ??= new Set(this.#packagesFrom('', [])));
  }

  classesIn(packageName: string): readonly string[] {
    return [...this.#listing(packageName).classes].filter((name) => name !== MODULE_INFO);
  }

  read(name: string): ClassFile | null {
    const [packageName, fileName] = splitClassName(name);
    if (name.startsWith('/') || !this.#listing(packageName).classes.has(fileName)) return null;
    const path = join(this.location, name + EXTENSION);
    return loadClass(name, path, versionOf(path), () =>
      reading(path, () => {
        checkEntrySize(statSync(path).size);
        return readFileSync(path);
      }),
    );
  }

  moduleName(): string | null {
    return this.read(MODULE_INFO)?.module?.name ?? automaticNameOf(this.location);
  }

  *#packagesFrom(packageName: string, realAncestors: readonly string[]): Generator<string> {
    const path = join(this.location, packageName);
    const realPath = reading(path, () => realpathSync.native(path));
    // A link may lead back to a folder above it.
    if (realAncestors.includes(realPath)) return;
    if (this.classesIn(packageName).length > 0) yield packageName;
    for (const folder of this.#listing(packageName).folders) {
      yield* this.#packagesFrom(subpackage(packageName, folder), [...realAncestors, realPath]);
    }
  }

  #listing(packageName: string): Listing {
    let current = '';
    for (const folder of packageName === '' ? [] : packageName.split('/')) {
      if (!this.#listingOfExisting(current).folders.has(folder)) return NOTHING;
      current = subpackage(current, folder);
    }
    return this.#listingOfExisting(current);
  }

  #listingOfExisting(packageName: string): Listing {
    if (!this.#listings.has(packageName))
      this.#listings.set(packageName, list(join(this.location, packageName)));
    return this.#listings.get(packageName)!;
  }
}

function subpackage(packageName: string, folder: string): string {
  return packageName === '' ? folder : `${packageName}/${folder}`;
}

function list(path: string): Listing {
  const listing = { folders: new Set<string>(), classes: new Set<string>() };
  for (const entry of reading(path, () => readdirSync(path, { withFileTypes: true }))) {
    const { name } = entry;
    const kind = entry.isFile() ? 'file' : kindOf(join(path, name));
    if (kind === 'folder' && isIdentifier(name)) listing.folders.add(name);
    if (kind === 'file' && name.endsWith(EXTENSION)) listing.classes.add(name.slice(0, -EXTENSION.length));
  }
  return listing;
}
