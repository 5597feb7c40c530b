import type { Message } from '../messages/message.js';
import type { SourceFile } from '../source/source-file.js';

/** An error or a warning, at a place in some file. */
export interface Fault {
  readonly at: number;
  readonly message: Message;
  /** The package that it follows from, if that cannot be found. */
  readonly missingPackage?: string | undefined;
}

/** The faults of declarations, or of code. Like javac, it keeps one error for each position. */
export class Log {
  readonly #faults = new Map<SourceFile, Map<number | string, Fault>>();
  #hasErrors = false;

  /** Whether an error has been reported. */
  get hasErrors(): boolean {
    return this.#hasErrors;
  }

  /** Whether nothing has been reported. */
  get isEmpty(): boolean {
    return this.#faults.size === 0;
  }

  /** Takes a fault in a file. */
  report(file: SourceFile, fault: Fault): void {
    const { kind, code } = fault.message;
    this.#hasErrors ||= kind === 'ERROR';
    const faults = this.#faults.get(file) ?? new Map<number | string, Fault>();
    this.#faults.set(file, faults);
    const place = kind === 'ERROR' ? fault.at : `${fault.at} ${code}`;
    if (!faults.has(place)) faults.set(place, fault);
  }

  /** The faults in a file, in the order of its text. */
  faultsIn(file: SourceFile): Fault[] {
    return [...(this.#faults.get(file)?.values() ?? [])].sort((a, b) => a.at - b.at);
  }
}
