import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { checksum, CHECKSUM_LENGTH } from './checksum.js';
import { isOwnFile, isSafeToCreate, isSafeToRunFrom } from './trust.js';

/** The file that vouches for the others in an entry that is a folder. */
const SEAL = 'checksum';
/** In milliseconds. */
const LONGEST_WRITE = 3_600_000;

/**
 * All that is kept between runs: syntax trees, bytecode, the compiled bridge, what builds said, and jars. An entry is
 * a file or a folder. It appears whole or not at all, so workers need no lock. One that is damaged, or that another
 * user could have written, is only a miss. Nothing here throws.
 */
export class DiskCache {
  /** No other user can change a folder that is ours, so each is checked once. */
  readonly #trustedFolders = new Set<string>();
  readonly #sweptFolders = new Set<string>();

  constructor(readonly root: string) {}

  /**
   * The cache in the folder that `setting` names, or else in the nearest node_modules. Null if it is off, if there is
   * none, or if another user could write to it.
   */
  static open(setting = process.env.EXPECT_JAVA_CACHE, cwd = process.cwd()): DiskCache | null {
    if (setting === 'off') return null;
    return ifSafe(setting ? resolve(cwd, setting) : inNearestModules(cwd));
  }

  /** The same, or else the cache in the user's home: for what costs too much to go uncached. */
  static openOrInHome(): DiskCache | null {
    return process.env.EXPECT_JAVA_CACHE === 'off' ? null : (DiskCache.open() ?? ifSafe(inHome()));
  }

  /** Where an entry lies. Its name is a relative path, which the caller has checked. */
  pathOf(name: string): string {
    return this.root + sep + name;
  }

  /** The content of a file that was written with this very key. */
  read(name: string, key: string): Buffer | undefined {
    return attempt(() => this.#readSealed(this.pathOf(name), key));
  }

  /** Replaces a file, and tells whether that worked. */
  write(name: string, key: string, content: Buffer): boolean {
    const path = this.pathOf(name);
    return this.#stage(path, (staging) => {
      create(staging, sealed(content, key));
      renameSync(staging, path);
    });
  }

  /** Whether a folder is as it was written. Of the file named `bySize`, only the size is compared. */
  hasFolder(name: string, bySize?: string): boolean {
    const folder = this.pathOf(name);
    const isIntact = (): boolean => {
      const paths = this.filesOf(name);
      if (!paths.every((path) => this.#isTrusted(path))) return false;
      const marks = paths.map((path) => {
        const file = relative(folder, path);
        return markOf(file, file === bySize ? statSync(path).size : readFileSync(path));
      });
      return this.#readSealed(join(folder, SEAL), marks.sort().join()) !== undefined;
    };
    return attempt(isIntact) ?? false;
  }

  /** The paths of what was written to a folder. */
  filesOf(name: string): string[] {
    const folder = this.pathOf(name);
    return attempt(() => filesIn(folder).filter((path) => path !== join(folder, SEAL))) ?? [];
  }

  /** Makes a folder of files, given by their relative paths, and tells whether it is now there. */
  writeFolder(name: string, files: ReadonlyMap<string, Buffer>, bySize?: string): boolean {
    const folder = this.pathOf(name);
    const marks = [...files].map(([file, bytes]) => markOf(file, file === bySize ? bytes.length : bytes));
    this.#stage(folder, (staging) => {
      for (const [file, bytes] of files) create(join(staging, file), bytes);
      create(join(staging, SEAL), sealed(Buffer.alloc(0), marks.sort().join()));
      // Another worker may have been first, and may be using its folder.
      if (existsSync(folder) && !this.hasFolder(name, bySize)) remove(folder);
      renameSync(staging, folder);
    });
    return this.hasFolder(name, bySize);
  }

  #readSealed(path: string, key: string): Buffer | undefined {
    if (!this.#isTrusted(path)) return undefined;
    const stored = readFileSync(path);
    const [body, label] = [stored.subarray(0, -CHECKSUM_LENGTH), labelOf(key)];
    const isSound =
      body.subarray(-label.length).equals(label) && stored.toString('latin1', body.length) === checksum(body);
    return isSound ? body.subarray(0, -label.length) : undefined;
  }

  #isTrusted(file: string): boolean {
    return isOwnFile(file) && this.#isTrustedFolder(dirname(file));
  }

  #isTrustedFolder(folder: string): boolean {
    if (!this.#trustedFolders.has(folder) && isSafeToRunFrom(folder)) this.#trustedFolders.add(folder);
    return this.#trustedFolders.has(folder);
  }

  /** Has an entry built under another name beside its place, from where a rename can move it in one step. */
  #stage(path: string, buildAndMove: (staging: string) => void): boolean {
    if (!this.#isTrustedFolder(dirname(path)) && !isSafeToCreate(dirname(path))) return false;
    if (!this.#sweptFolders.has(dirname(path))) removeAbandoned(dirname(path));
    this.#sweptFolders.add(dirname(path));
    const staging = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}.part`;
    try {
      buildAndMove(staging);
      return true;
    } catch {
      // The disk is read-only or full, or another worker was first.
      remove(staging);
      return false;
    }
  }
}

/** The files in a folder and below it. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name),
  );
}

/** Removes a file or folder, if it can. */
export function remove(path: string): void {
  attempt(() => rmSync(path, { recursive: true, force: true }));
}

/** The result of work on files that the cache can do without; undefined if the system refuses it. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === undefined) throw error;
    return undefined;
  }
}

/** Removes the half-built entries of processes that were killed. The number of a process may be in use again. */
function removeAbandoned(folder: string): void {
  for (const name of attempt(() => readdirSync(folder)) ?? []) {
    const [path, pid] = [join(folder, name), /\.(\d+)-\w*\.part$/.exec(name)?.[1]];
    const isOld = (): boolean => Date.now() - statSync(path).mtimeMs > LONGEST_WRITE;
    if (pid && (!attempt(() => process.kill(Number(pid), 0)) || attempt(isOld))) remove(path);
  }
}

function ifSafe(folder: string | undefined): DiskCache | null {
  return folder !== undefined && isSafeToCreate(folder) ? new DiskCache(folder) : null;
}

function inNearestModules(cwd: string): string | undefined {
  for (let folder = cwd; ; folder = dirname(folder)) {
    if (existsSync(join(folder, 'node_modules')))
      return join(folder, 'node_modules', '.cache', 'expect-java');
    if (folder === dirname(folder)) return undefined;
  }
}

function inHome(): string | undefined {
  const { homedir } = createRequire(import.meta.url)('node:os') as typeof import('node:os');
  return attempt(() => resolve(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'expect-java'));
}

/** The content comes first, since V8 copies bytecode that is not aligned. */
function sealed(content: Buffer, key: string): Buffer {
  const body = Buffer.concat([content, labelOf(key)]);
  return Buffer.concat([body, Buffer.from(checksum(body))]);
}

/** JSON keeps unpaired surrogates apart, which would all be the same in UTF-8. */
const labelOf = (key: string): Buffer => Buffer.from(`\n${JSON.stringify(key)}`);

const markOf = (file: string, content: Buffer | number): string =>
  `${file} ${typeof content === 'number' ? content : checksum(content)}`;

/** The file and its folders are closed to other users, whatever the umask. */
function create(path: string, content: Buffer): void {
  if (!existsSync(dirname(path))) mkdirSync(dirname(path), { recursive: true, mode: 0o755 });
  writeFileSync(path, content, { flag: 'wx', mode: 0o644 });
}
