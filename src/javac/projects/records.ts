import { join } from 'node:path';
import { DiskCache } from '../../source/disk-cache.js';
import { perWorker } from '../jvm/worker.js';
import { digestOf } from './files.js';

/** Raised when what is stored changes its shape or meaning. */
const FORMAT = 1;

/** What a run of a build tool gave, kept for other workers and later runs. Without a cache, this worker alone keeps it. */
export class StoredRecord<T> {
  readonly #cache = DiskCache.openOrInHome();
  readonly #digest: string;
  readonly #name: string;

  /** `key` is all that the value depends on, as JSON. */
  constructor(key: unknown) {
    this.#digest = digestOf([FORMAT, key]);
    this.#name = join('projects', `${this.#digest}.record`);
  }

  /** The value; null if there is none, or it is damaged. */
  read(): T | null {
    const text = unstored().get(this.#name) ?? this.#cache?.read(this.#name, this.#digest)?.toString();
    return text === undefined ? null : (JSON.parse(text) as T);
  }

  /** Replaces the value. */
  write(value: T): void {
    const text = JSON.stringify(value);
    if (this.#cache?.write(this.#name, this.#digest, Buffer.from(text))) unstored().delete(this.#name);
    else unstored().set(this.#name, text);
  }
}

const unstored = (): Map<string, string> => perWorker('build records', () => new Map());
