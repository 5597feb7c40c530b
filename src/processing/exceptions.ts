import { types } from 'node:util';
import { describeValue } from '../model/arguments.js';

/** Thrown for a file that cannot be read or written. */
export class IOException extends Error {
  override readonly name: string = 'IOException';
}

/** Thrown for a file that the `Filer` will not make or read: one that was made before, or has an illegal name. */
export class FilerException extends IOException {
  override readonly name = 'FilerException';
}

/** Thrown by `getResource` for a file that is not in an input location. */
export class FileNotFoundException extends IOException {
  override readonly name = 'FileNotFoundException';
}

/** Thrown on reading a file that is not in an output location. */
export class NoSuchFileException extends IOException {
  override readonly name = 'NoSuchFileException';
}

/** Thrown on reading a file that is for writing and the reverse, and on using a compilation that has ended. */
export class IllegalStateException extends Error {
  override readonly name = 'IllegalStateException';
}

/** Thrown by `compile` when a processor throws. Its stack and `cause` are those of what was thrown. */
export class ProcessorError extends Error {
  override readonly name = 'ProcessorError';

  constructor(
    /** The name of the processor. */
    readonly processor: string,
    /** The number of the round, from 1. */
    readonly round: number,
    method: string,
    cause: unknown,
  ) {
    super(`${processor} threw in round ${round}, in ${method}(): ${summaryOf(cause)}`, { cause });
    const frames = String((cause as Error | null)?.stack).match(/^\s+at .*/gm);
    if (frames) this.stack = [`${this.name}: ${this.message}`, ...frames].join('\n');
  }
}

function summaryOf(thrown: unknown): string {
  return types.isNativeError(thrown) ? String(thrown) : describeValue(thrown);
}
