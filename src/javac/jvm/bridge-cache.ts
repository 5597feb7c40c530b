import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { attempt, DiskCache, filesIn, remove } from '../../source/disk-cache.js';
import { crypto } from '../builtins.js';
import type { Launch } from './launch.js';

/**
 * The name of the archive of javac's classes, in the folder of the compiled bridge. The JVM checks its content, but
 * crashes on one that is too short.
 */
export const ARCHIVE = 'javac.jsa';

const MOST_ENTRIES = 4;

/** The compiled bridge for one JDK, kept between runs. Nothing here throws: without it, a start is only slower. */
export class BridgeCache {
  readonly folder: string;

  private constructor(
    private readonly cache: DiskCache,
    private readonly name: string,
  ) {
    this.folder = cache.pathOf(name);
  }

  /** The entry for a JDK and the bridge's sources; null if there is no cache. */
  static open(
    { env, cwd }: Pick<Launch, 'env' | 'cwd'>,
    jdk: string,
    sources: readonly string[],
  ): BridgeCache | null {
    const cache = DiskCache.open(env.EXPECT_JAVA_CACHE ?? '', cwd);
    return cache && new BridgeCache(cache, join('javac', nameFor(jdk, sources)));
  }

  /** Whether the entry exists, as it was stored, and no other user can have written any of it. */
  isIntact(): boolean {
    return this.cache.hasFolder(this.name, ARCHIVE);
  }

  /** Copies the entry to a folder, and tells whether that worked. */
  copyTo(folder: string): boolean {
    const copy = (): boolean => {
      for (const file of this.cache.filesOf(this.name))
        cpSync(file, join(folder, relative(this.folder, file)));
      return true;
    };
    return this.isIntact() && (attempt(copy) ?? false);
  }

  /** Copies a build in. */
  store(built: string): void {
    if (this.isIntact()) return;
    attempt(() => {
      const files = new Map(filesIn(built).map((file) => [relative(built, file), readFileSync(file)]));
      if (this.cache.writeFolder(this.name, files, ARCHIVE)) this.#prune();
    });
  }

  #prune(): void {
    const root = dirname(this.folder);
    const others = readdirSync(root)
      .map((name) => join(root, name))
      .filter((path) => !path.startsWith(this.folder));
    others.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
    others.slice(MOST_ENTRIES - 1).forEach(remove);
  }
}

function nameFor(jdk: string, sources: readonly string[]): string {
  const hash = crypto().createHash('sha256').update(jdk);
  for (const file of sources.toSorted()) hash.update(readFileSync(file));
  return hash.digest('hex').slice(0, 32);
}
