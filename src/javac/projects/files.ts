import { readFileSync, rmSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { crypto } from '../builtins.js';
import { temporaryFolder } from '../jvm/temporary.js';

/** A folder and those above it, nearest first. */
export function ancestry(folder: string): string[] {
  return folder === dirname(folder) ? [folder] : [folder, ...ancestry(dirname(folder))];
}

/** Whether a path is a folder or lies in it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The text of a file; null if it cannot be read. */
export function textOf(file: string): string | null {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return null;
  }
}

/** A digest of a value's JSON, fit for a file name. */
export function digestOf(value: unknown): string {
  return crypto().createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 32);
}

/** Gives `work` an empty folder, and removes it afterwards, also if this process is killed. */
export async function withScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = temporaryFolder();
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
