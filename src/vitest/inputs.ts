import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve, sep } from 'node:path';
import type { Input } from '../source/inputs.js';

/** The files that tests depend on: every Java source, and what the tests have said that they read. */
export class Inputs {
  readonly #folder = mkdtempSync(join(tmpdir(), 'expect-java-watch-'));
  readonly #whole = new Set<string>();
  /** The file in which the workers list their inputs. */
  readonly list = join(this.#folder, 'inputs');

  constructor() {
    writeFileSync(this.list, '');
  }

  /** Takes in what the workers have listed since the last call, and gives those paths. */
  collect(): string[] {
    const lines = new Set(readFileSync(this.list, { encoding: 'utf8', flag: 'a+' }).split('\n').slice(0, -1));
    writeFileSync(this.list, '');
    return [...lines].map((line) => {
      const [path, files] = JSON.parse(line) as Input;
      if (files === 'all') this.#whole.add(path);
      return path;
    });
  }

  /** Whether a change to a file can change a test's result. */
  includes(file: string): boolean {
    // Editors keep their swap files and backups beside the real ones.
    if (/^[.#]|~$/.test(basename(file))) return false;
    const path = resolve(file) + sep;
    return file.endsWith('.java') || [...this.#whole].some((input) => path.startsWith(input + sep));
  }

  /** Removes the list. */
  dispose(): void {
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
