import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { wrongArgument } from '../model/arguments.js';
import { decode, SourceError, isPlainUtf8 } from '../source/decode.js';
import { noteInput } from '../source/inputs.js';
import { LIMITS } from '../source/limits.js';
import { checkOptions } from './options.js';
import { servedFile } from './served-url.js';
import type { NamedSource } from './sources.js';

/** How to read source files. */
export interface ReadOptions {
  /** For files that are neither UTF-8 nor UTF-16: `windows-1252`, `shift_jis`, or another label of `TextDecoder`. */
  readonly encoding?: string;
}

const MAX_BYTES_A_CHARACTER = 4;

/** Reads one source file from disk. */
export function sourceFile(path: string | URL, options?: ReadOptions | string): NamedSource {
  const file = pathArgument('sourceFile', path);
  noteInput(file, 'all');
  return read(file, encodingArgument('sourceFile', options));
}

/** Reads the `.java` files in and below a folder, in the order of their paths. */
export function sourceDir(path: string | URL, options?: ReadOptions | string): NamedSource[] {
  const folder = pathArgument('sourceDir', path);
  const encoding = encodingArgument('sourceDir', options);
  noteInput(folder, 'java');
  const files = javaFilesIn(folder, new Set());
  if (files.length === 0) throw new SourceError(`There is no .java file in or below ${folder}.`);
  return files.map((file) => read(file, encoding));
}

function read(path: string, encoding: string | undefined): NamedSource {
  const stats = onDisk(path, () => statSync(path));
  if (!stats.isFile()) throw new SourceError(`${path} is not a file. Use sourceDir for a folder.`);
  if (stats.size > LIMITS.sourceLength * MAX_BYTES_A_CHARACTER) {
    throw new SourceError(
      `${path} has ${stats.size} bytes; the limit of a source is ${LIMITS.sourceLength} characters.`,
    );
  }
  const text = encoding === undefined ? onDisk(path, () => readFileSync(path, 'utf8')) : null;
  if (text !== null && isPlainUtf8(text)) return { path, content: text };
  const bytes = onDisk(path, () => readFileSync(path));
  return { path, content: decode(bytes, path, encoding) };
}

/** `seen` holds the real paths of the folders so far, since links may lead in a circle. */
function javaFilesIn(folder: string, seen: Set<string>): string[] {
  const realPath = onDisk(folder, () => realpathSync(folder));
  if (seen.has(realPath)) return [];
  seen.add(realPath);
  // Editors and macOS leave hidden files such as `._A.java` beside the real ones.
  const names = onDisk(folder, () => readdirSync(folder)).filter((name) => !name.startsWith('.'));
  return names.sort().flatMap((name) => {
    const path = join(folder, name);
    if (onDisk(path, () => statSync(path, { throwIfNoEntry: false }))?.isDirectory())
      return javaFilesIn(path, seen);
    return name.endsWith('.java') ? [path] : [];
  });
}

function onDisk<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason =
      code === 'ENOENT' ? 'it does not exist' : code === 'ENOTDIR' ? 'it is not a folder' : message;
    throw new SourceError(`Cannot read ${path}: ${reason}.`, { cause });
  }
}

/** Checks a path or a file URL that was passed to the function `where`. */
export function pathArgument(where: string, path: unknown): string {
  if (typeof path === 'string' && path !== '') return path;
  if ((path as URL | null)?.protocol === 'file:') return fileURLToPath((path as URL).href);
  const served = servedFile(path);
  if (served !== null) return served;
  throw wrongArgument(where, 'a path or a file URL', path);
}

function encodingArgument(where: string, options: ReadOptions | string | undefined): string | undefined {
  if (options === undefined || typeof options === 'string') return options;
  checkOptions(where, options, {
    encoding: ['the name of an encoding', (value) => typeof value === 'string'],
  });
  return options.encoding;
}
