import { appendFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** The variable through which a watcher names the file where tests list what they read, a line of JSON each. */
export const INPUTS_VARIABLE = 'EXPECT_JAVA_INPUTS';

/** A file or folder that a test reads, and which of the files below it count. */
export type Input = readonly [path: string, files: 'java' | 'all'];

/** Tells a watcher, if there is one, that a test depends on a path, which need not exist. It never throws. */
export function noteInput(path: string, files: Input[1]): void {
  const list = process.env[INPUTS_VARIABLE];
  try {
    if (list) appendFileSync(list, `${JSON.stringify([resolve(path), files])}\n`);
  } catch {
    // The watcher has gone.
  }
}
