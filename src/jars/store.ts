import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../javac/jvm/temporary.js';
import { perWorker } from '../javac/jvm/worker.js';
import { digestOf, textOf } from '../javac/projects/files.js';
import { attempt, DiskCache } from '../source/disk-cache.js';
import type { Artifact } from './artifact.js';
import { checksumIn, checksumOf } from './checksums.js';
import { DownloadError } from './download-error.js';

/** The path of a jar in the local Maven repository, unless it is missing or damaged. Nothing is written there. */
export function inLocalRepository(root: string, { path, isSnapshot }: Artifact): string | undefined {
  const jar = join(root, path);
  const isSound = (): boolean => {
    // `mvn install` writes no checksum.
    const published = isSnapshot ? undefined : checksumIn(textOf(`${jar}.sha1`) ?? '');
    return published ? published === checksumOf(readFileSync(jar), 'sha1') : statSync(jar).size > 0;
  };
  return existsSync(jar) && attempt(isSound) ? jar : undefined;
}

/** The jars that were downloaded from one repository. Without a cache on disk, they last as long as this worker. */
export class JarStore {
  readonly #cache = DiskCache.openOrInHome();
  readonly #temporary = perWorker('temporary jars', (): { cache?: DiskCache } => ({}));

  /** Two repositories may have different jars under the same coordinates, so `origin` keeps them apart. */
  constructor(private readonly origin: string) {}

  /** The path of a jar, if it is as it was stored. */
  find(artifact: Artifact): string | undefined {
    const name = this.#nameOf(artifact);
    const holder = [this.#cache, this.#temporary.cache].find((cache) => cache?.hasFolder(name));
    return holder?.pathOf(join(name, artifact.fileName));
  }

  /** Keeps a jar, and gives its path. */
  add(artifact: Artifact, bytes: Buffer): string {
    const [name, files] = [this.#nameOf(artifact), new Map([[artifact.fileName, bytes]])];
    if (this.#cache?.writeFolder(name, files)) return this.#cache.pathOf(join(name, artifact.fileName));
    const temporary = (this.#temporary.cache ??= new DiskCache(temporaryFolder()));
    if (temporary.writeFolder(name, files)) return temporary.pathOf(join(name, artifact.fileName));
    throw new DownloadError(
      `mavenJars has nowhere to keep ${artifact.fileName}. Name a folder that only you can write to in EXPECT_JAVA_CACHE.`,
    );
  }

  #nameOf({ path }: Artifact): string {
    return join('jars', digestOf([this.origin, path]));
  }
}
