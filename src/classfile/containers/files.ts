import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { ClassPathError } from '../class-file.js';

/** Runs an operation on a file, and turns whatever goes wrong into a `ClassPathError` that names it. */
export function reading<T>(place: string, operation: () => T): T {
  try {
    return operation();
  } catch (cause) {
    const { name, message } = cause as Error;
    if (name === 'ClassPathError') throw cause;
    throw new ClassPathError(`Cannot read ${place}: ${message.replace(/\.$/, '')}.`, { cause });
  }
}

/** What is at a path, following links; null if nothing can be reached there. */
export function kindOf(path: string): 'file' | 'folder' | 'other' | null {
  try {
    const stats = statSync(path);
    return stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other';
  } catch {
    return null;
  }
}

/** A text that stands for a file as it is now. It changes when the file is written or replaced. */
export function versionOf(path: string): string {
  const { ino, size, mtimeMs, ctimeMs } = reading(path, () => statSync(path));
  return `${ino} ${size} ${mtimeMs} ${ctimeMs} ${path}`;
}

/** The bytes of a file between two positions. Throws if it ends before the second. */
export function readPart(path: string, start: number, end: number): Buffer {
  const bytes = Buffer.allocUnsafe(end - start);
  const descriptor = openSync(path, 'r');
  try {
    if (readSync(descriptor, bytes, 0, bytes.length, start) < bytes.length)
      throw new Error('it is cut short');
    return bytes;
  } finally {
    closeSync(descriptor);
  }
}
