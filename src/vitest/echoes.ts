/** How many runs in a row may follow from changes during a run: to one file, and to any. */
const [MOST_FOR_A_FILE, MOST_IN_ALL] = [3, 8];

/**
 * Keeps watch mode from running for ever. A file that changes during a run was saved by a person, or written by a
 * test, and only a test does so every time.
 */
export class Echoes {
  readonly #noted = new Set<string>();
  #streaks = new Map<string, number>();
  #streak = 0;

  /** Notes that a file changed during a run. */
  note(path: string): void {
    this.#noted.add(path);
  }

  /** Of the files that have changed since the last call, one that is worth another run. */
  firstToFollow(changed: readonly string[]): string | undefined {
    const edited = changed.find((path) => !this.#noted.has(path));
    const echoes = edited === undefined ? changed : [];
    this.#noted.clear();
    this.#streaks = new Map(echoes.map((path) => [path, (this.#streaks.get(path) ?? 0) + 1]));
    this.#streak = echoes.length > 0 ? this.#streak + 1 : 0;
    if (this.#streak > MOST_IN_ALL) return undefined;
    return edited ?? echoes.find((path) => this.#streaks.get(path)! <= MOST_FOR_A_FILE);
  }
}
