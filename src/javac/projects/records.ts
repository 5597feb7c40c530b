import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheFolder } from '../../source/cache-folder.js';
import { crypto, os } from '../builtins.js';
import { perWorker } from '../jvm/worker.js';
import { digestOf, textOf } from './files.js';

/** Raised when what is stored changes its shape or meaning. */
const FORMAT = 1;

/** What a run of a build tool gave, kept for other workers and later runs. Without a cache, this worker alone keeps it. */
export class StoredRecord<T> {
  readonly #name: string;
  readonly #file: string | null;

  /** `key` is all that the value depends on, as JSON. */
  constructor(key: unknown) {
    this.#name = digestOf([FORMAT, key]);
    const folder = recordFolder();
    this.#file = folder && join(folder, `${this.#name}.json`);
  }

  /** The value; null if there is none, or it is damaged. */
  read(): T | null {
    const text = unstored().get(this.#name) ?? (this.#file && textOf(this.#file));
    try {
      const { value, digest } = JSON.parse(text ?? '') as { value: T; digest: string };
      return digest === digestOf(value) ? value : null;
    } catch {
      return null;
    }
  }

  /** Replaces the value. */
  write(value: T): void {
    const text = JSON.stringify({ value, digest: digestOf(value) });
    if (this.#file && store(this.#file, text)) unstored().delete(this.#name);
    else unstored().set(this.#name, text);
  }
}

const unstored = (): Map<string, string> => perWorker('build records', () => new Map());

function recordFolder(): string | null {
  const { EXPECT_JAVA_CACHE: setting, XDG_CACHE_HOME: caches } = process.env;
  if (setting === 'off') return null;
  // A run of Maven costs too much to go uncached for want of a node_modules.
  const root =
    cacheFolder(setting, process.cwd()) ?? join(caches || join(os().homedir(), '.cache'), 'expect-java');
  return join(root, 'projects');
}

function store(file: string, text: string): boolean {
  const staging = `${file}.${crypto().randomUUID()}`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(staging, text);
    renameSync(staging, file);
    return true;
  } catch {
    // The disk is read-only or full.
    return false;
  }
}
