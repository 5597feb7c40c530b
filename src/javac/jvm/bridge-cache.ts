import { cpSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheFolder } from '../../source/cache-folder.js';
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

  /** Whether the entry exists, with the classes that were stored. */
  isIntact(): boolean {
    try {
      return readFileSync(join(this.folder, CHECKSUM), 'utf8') === checksumOf(this.folder);
    } catch {
      return false;
    }
  }

  /** Copies a build in. The rename makes it appear whole, so workers need no lock. */
  store(built: string): void {
    const staging = `${this.folder}-${crypto().randomUUID()}`;
    attempt(() => {
      if (this.isIntact()) return;
      cpSync(built, staging, { recursive: true });
      writeFileSync(join(staging, CHECKSUM), checksumOf(built));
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

function attempt(action: () => void): void {
  try {
    action();
  } catch {
    // The disk is read-only or full, or another worker was first.
  }
}

function checksumOf(folder: string): string {
  const classes = join(folder, 'expectjava');
  return digest(readdirSync(classes).map((name) => join(classes, name)));
}

function digest(files: readonly string[], salt = ''): string {
  const hash = crypto().createHash('sha256').update(salt);
  for (const file of files.toSorted()) hash.update(readFileSync(file));
  return hash.digest('hex').slice(0, 32);
}
