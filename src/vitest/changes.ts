import { readFileSync } from 'node:fs';
import { checksum } from '../source/checksum.js';

/** Tells real changes from those that leave a file as it was, such as a generator's test makes on every run. */
export class Changes {
  /** The checksum of each file when it was last looked at; null if it did not exist. */
  readonly #known = new Map<string, string | null>();
  readonly #touched = new Set<string>();

  /** Notes what a watcher saw. */
  note(event: 'add' | 'change' | 'unlink', path: string): void {
    if (event === 'add' && !this.#known.has(path) && !this.#touched.has(path)) this.#known.set(path, null);
    this.#touched.add(path);
  }

  /** The files that are not as they were at the last call. */
  take(): string[] {
    const changed = [...this.#touched].filter((path) => {
      const [before, now] = [this.#known.get(path), stateOf(path)];
      if (now === null) this.#known.delete(path);
      else this.#known.set(path, now);
      return now !== before;
    });
    this.#touched.clear();
    return changed;
  }
}

function stateOf(path: string): string | null {
  try {
    return checksum(readFileSync(path));
  } catch {
    return null;
  }
}
