import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { cacheFolder } from '../../source/cache-folder.js';
import { isSafeToRunFrom } from '../../source/trust.js';
import { crypto } from '../builtins.js';
import type { Launch } from './launch.js';

/** The name of the archive of javac's classes, in the folder of the compiled bridge. */
export const ARCHIVE = 'javac.jsa';

const CHECKSUM = 'checksum';
const MOST_ENTRIES = 4;
const REMOVAL = { recursive: true, force: true };

/** The compiled bridge for one JDK, kept between runs. Nothing here throws: without it, a start is only slower. */
export class BridgeCache {
  private constructor(readonly folder: string) {}

  /** The entry for a JDK and the bridge's sources; null if there is no cache. */
  static open(
    { env, cwd }: Pick<Launch, 'env' | 'cwd'>,
    jdk: string,
    sources: readonly string[],
  ): BridgeCache | null {
    const root = cacheFolder(env.EXPECT_JAVA_CACHE, cwd);
    return root === null ? null : new BridgeCache(join(root, 'javac', digest(sources, jdk)));
  }

  /** Whether the entry exists, as it was stored, and no other user can have written any of it. */
  isIntact(): boolean {
    try {
      const isAsStored = readFileSync(join(this.folder, CHECKSUM), 'utf8') === checksumOf(this.folder);
      return isAsStored && filesIn(this.folder).every(isSafeToRunFrom);
    } catch {
      return false;
    }
  }

  /** Copies the entry to a folder, and tells whether that worked. */
  copyTo(folder: string): boolean {
    return this.isIntact() && attempt(() => copyFiles(this.folder, folder));
  }

  /** Copies a build in. The rename makes it appear whole, so workers need no lock. */
  store(built: string): void {
    const staging = `${this.folder}-${crypto().randomUUID()}`;
    attempt(() => {
      if (this.isIntact()) return;
      copyFiles(built, staging);
      writeFileSync(join(staging, CHECKSUM), checksumOf(built), { mode: 0o644 });
      if (!this.isIntact()) rmSync(this.folder, REMOVAL);
      renameSync(staging, this.folder);
      this.#prune();
    });
    attempt(() => rmSync(staging, REMOVAL));
  }

  #prune(): void {
    const root = dirname(this.folder);
    const others = readdirSync(root)
      .map((name) => join(root, name))
      .filter((path) => !path.startsWith(this.folder));
    others.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
    for (const stale of others.slice(MOST_ENTRIES - 1)) rmSync(stale, REMOVAL);
  }
}

/** The files in a folder and below it. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name),
  );
}

/** The copies are closed to other users, whatever the umask. */
function copyFiles(from: string, to: string): void {
  for (const file of filesIn(from)) {
    const copy = join(to, relative(from, file));
    mkdirSync(dirname(copy), { recursive: true, mode: 0o755 });
    writeFileSync(copy, readFileSync(file), { mode: 0o644 });
  }
}

function attempt(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    // The disk is read-only or full, or another worker was first.
    return false;
  }
}

/** The JVM checks the content of the archive, but crashes on one that is too short. */
function checksumOf(folder: string): string {
  const classes = filesIn(folder).filter((file) => file.endsWith('.class'));
  return digest(classes, String(statSync(join(folder, ARCHIVE), { throwIfNoEntry: false })?.size));
}

function digest(files: readonly string[], salt = ''): string {
  const hash = crypto().createHash('sha256').update(salt);
  for (const file of files.toSorted()) hash.update(readFileSync(file));
  return hash.digest('hex').slice(0, 32);
}
