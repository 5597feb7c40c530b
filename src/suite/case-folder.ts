import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { sourceFile } from '../compilation/source-files.js';
import type { NamedSource } from '../compilation/sources.js';
import { decode } from '../source/decode.js';
import { readSettings, type CaseSettings } from './case-settings.js';

/** The folder of a case that holds what it must generate. */
export const EXPECTED = 'expected';
const RESOURCES = 'resources';
const SETTINGS = 'case.json';

/** What a case gives the compiler. */
export interface CaseInputs extends CaseSettings {
  readonly sources: readonly NamedSource[];
  readonly resources: ReadonlyMap<string, Uint8Array>;
}

/** The names of a suite's cases, in order. */
export function caseNames(suite: string): string[] {
  return visibleNames(suite).filter((name) => isFolder(join(suite, name)));
}

/** Reads the inputs of a case: its own sources, and those directly in the suite's folder, which all cases share. */
export function readCase(suite: string, name: string): CaseInputs {
  const folder = join(suite, name);
  const own = visibleNames(folder)
    .filter((entry) => entry !== EXPECTED && entry !== RESOURCES)
    .flatMap((entry) => filesAt(folder, entry));
  if (!own.some(isJava))
    throw new Error(`The case ${folder} has no .java file outside ${EXPECTED}/ and ${RESOURCES}/.`);
  const shared = visibleNames(suite).filter((entry) => !isFolder(join(suite, entry)));
  const resources = existsSync(join(folder, RESOURCES)) ? filesAt(folder, RESOURCES) : [];
  const settings = join(folder, SETTINGS);
  return {
    sources: [...own, ...shared.map((entry) => `../${entry}`)].filter(isJava).map((path) => ({
      path: path.replace(/^\.\.\//, ''),
      content: withLineFeeds(sourceFile(join(folder, path)).content),
    })),
    resources: new Map(
      resources.map((path) => [
        path.slice(RESOURCES.length + 1),
        normalized(readFileSync(join(folder, path))),
      ]),
    ),
    ...readSettings(settings, existsSync(settings) ? (textOf(readFileSync(settings)) ?? '') : '{}'),
  };
}

/** The text of a stored file, whatever its byte-order mark and line endings; null if it is not text. */
export function textOf(bytes: Uint8Array): string | null {
  const isUtf16 = /^(fffe|feff)$/.test(Buffer.from(bytes.subarray(0, 2)).toString('hex'));
  if (!isUtf16 && bytes.includes(0)) return null;
  try {
    return withLineFeeds(decode(bytes, ''));
  } catch {
    return null;
  }
}

function normalized(bytes: Uint8Array): Uint8Array {
  const text = textOf(bytes);
  return text === null ? bytes : Buffer.from(text);
}

function withLineFeeds(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

/** The file at a relative path, or the files below it. */
function filesAt(root: string, path: string): string[] {
  if (!isFolder(join(root, path))) return [path];
  return visibleNames(join(root, path)).flatMap((name) => filesAt(root, `${path}/${name}`));
}

function visibleNames(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .sort();
}

/** Whether there is a folder at a path. */
export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

function isJava(path: string): boolean {
  return path.endsWith('.java');
}
