import { realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';

/** One of these stands between two names in a path: in a Java literal a backslash is doubled. */
const SEPARATOR = String.raw`(?:/|\\{1,2})`;
/** The folders that javac/jvm/temporary.ts makes. */
const OWN_FOLDER = String.raw`expect-java-\w{6}(?<separator>${SEPARATOR})(?:run-[\da-f]{8}-[\da-f]{4}|classes-\w{6})`;
const REST = String.raw`(?<rest>(?:\k<separator>[^\s/\\"']+)*)`;

/**
 * Where a text names this library's temporary folder, as a path or a URI, and what to write there instead. The rest of
 * such a path gets forward slashes, so that it is the same on Windows.
 */
export function temporaryPaths(text: string): { start: number; end: number; text: string }[] {
  if (!text.includes('expect-java-')) return [];
  const parents = [resolve(tmpdir()), realPathOf(tmpdir())].map(spellingsOf).join('|');
  const pattern = new RegExp(`(?:${parents})?${OWN_FOLDER}${REST}`, 'gi');
  return [...text.matchAll(pattern)].map(({ 0: match, index, groups }) => ({
    start: index,
    end: index + match.length,
    text: `__TEMPORARY__${groups!.rest!.replaceAll(groups!.separator!, '/')}`,
  }));
}

/** The JVM follows links, and on Windows writes out short names such as `RUNNER~1`. */
function realPathOf(folder: string): string {
  try {
    return realpathSync.native(folder);
  } catch {
    return folder;
  }
}

/** A pattern for a folder and the separator after it. In a URI, a drive has a slash before it. */
function spellingsOf(folder: string): string {
  const names = folder.replace(/[/\\]$/, '').split(/[/\\]/);
  const spelled = names.map((name) => [...name].map(spellingsOfCharacter).join('') + SEPARATOR).join('');
  return /^\w:/.test(folder) ? `/?${spelled}` : spelled;
}

/** As it is, escaped as in a URI, or escaped as in a Java literal or a properties file. */
function spellingsOfCharacter(character: string): string {
  if (/\w/.test(character)) return character;
  const units = character.split('').map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const inUri = Buffer.from(character).toString('hex').replace(/../g, '%$&');
  return `(?:\\\\?${units.join('')}|${inUri}|${units.map((unit) => `\\${unit}`).join('')})`;
}
