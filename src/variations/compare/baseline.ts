import type { GeneratedFile } from '../../processing/generated-file.js';
import { compiles, type Build, type Driver, type Outcome, type Run } from '../build.js';
import { linesOf, nameOf, type Line } from './output.js';

/** How a file differs from that of a baseline. One that is missing on a side has no lines there. */
export interface Difference {
  readonly name: string;
  readonly before: readonly Line[] | null;
  readonly after: readonly Line[] | null;
}

/** What of a run is compared. */
export interface Scope {
  readonly ignoresLineEnds?: boolean;
}

/** Two things that a processor writes in random order come out the same in all of these once in 32 times. */
const REPEATS = 5;

/** The runs of a build that others are compared with. What differs among them is left out of every comparison. */
export class Baseline {
  /** What came of running it again. */
  readonly repeats: Outcome[] = [];
  readonly #lines = new WeakMap<GeneratedFile, readonly Line[]>();

  constructor(
    readonly run: Run,
    private readonly build: Build,
    private readonly driver: Driver,
    private readonly ignore: readonly RegExp[],
  ) {}

  /** Runs it again, often enough to see what is random, and at least once, to see what has changed with the time. */
  async repeat(): Promise<void> {
    do this.repeats.push(await this.driver.run(this.build));
    while (this.repeats.length < REPEATS && compiles(this.repeats.at(-1)!));
  }

  /** Whether every run of it has generated files of the same names. */
  get hasSteadyFiles(): boolean {
    return this.#wavering().every(({ before, after }) => before && after);
  }

  /** Whether what counts of its output holds something like `12:30:59`. */
  get showsTimeOfDay(): boolean {
    return this.run.files.some((file) => this.#linesOf(file).some(({ text }) => /\d:\d\d:\d\d/.test(text)));
  }

  /** The names of the files that differ among its runs. */
  unsteadyFiles(): string[] {
    return [...new Set(this.#wavering().map(({ name }) => name))];
  }

  /** Every difference between the first run and another. */
  allDifferences(other: Run, { ignoresLineEnds }: Scope = {}): Difference[] {
    const [ours, theirs] = [this.#byName(this.run), this.#byName(other)];
    const linesIn = (file?: GeneratedFile): readonly Line[] | null =>
      file ? (ignoresLineEnds ? this.#linesOf(file).map(withoutReturn) : this.#linesOf(file)) : null;
    return [...new Set([...ours.keys(), ...theirs.keys()])].sort().flatMap((name) => {
      const [first, second] = [ours.get(name), theirs.get(name)];
      if (first && second && Buffer.compare(first.bytes, second.bytes) === 0) return [];
      const [before, after] = [linesIn(first), linesIn(second)];
      return before && after && changedLines(before, after)?.length === 0 ? [] : { name, before, after };
    });
  }

  /** The differences that its own runs do not show too. */
  differences(other: Run, scope?: Scope): Difference[] {
    const wavering = this.#wavering();
    const hasSteadyFiles = this.hasSteadyFiles;
    return this.allDifferences(other, scope).filter(({ name, before, after }) => {
      if (!before || !after) return hasSteadyFiles;
      const own = wavering.filter((one) => one.name === name);
      if (own.length === 0) return true;
      const stamps = this.#stampedLines(own);
      return stamps !== null && (changedLines(before, after)?.some((line) => !stamps.includes(line)) ?? true);
    });
  }

  /** The lines that are new in every run, as a time stamp is; null if the file differs in some other way. */
  #stampedLines(differences: readonly Difference[]): number[] | null {
    const changed = differences.map(({ before, after }) => before && after && changedLines(before, after));
    const [lines] = changed;
    const isAlways =
      changed.length === this.repeats.length && changed.every((one) => `${one}` === `${lines}`);
    const isNew = (line: number): boolean =>
      new Set(differences.map(({ after }) => after![line]!.key)).size === differences.length;
    return lines && isAlways && lines.every(isNew) ? lines : null;
  }

  #wavering(): Difference[] {
    return this.repeats.flatMap((repeat) => (repeat.kind === 'ran' ? this.allDifferences(repeat) : []));
  }

  #byName({ files }: Run): Map<string, GeneratedFile> {
    return new Map(files.map((file) => [nameOf(file), file]));
  }

  #linesOf(file: GeneratedFile): readonly Line[] {
    if (!this.#lines.has(file)) this.#lines.set(file, linesOf(file, this.ignore));
    return this.#lines.get(file)!;
  }
}

/** The indexes of the lines that differ; null if there are more on one side. */
function changedLines(before: readonly Line[], after: readonly Line[]): number[] | null {
  if (before.length !== after.length) return null;
  return before.flatMap(({ key }, i) => (key === after[i]!.key ? [] : i));
}

function withoutReturn({ key, text }: Line): Line {
  return { key: key.replace(/\r$/, ''), text: text.replace(/\r$/, '') };
}
