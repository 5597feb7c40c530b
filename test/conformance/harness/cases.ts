import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';

/** A file of Java. */
export interface Source {
  path: string;
  content: string;
}

const SETTINGS = [
  'release',
  'classpath',
  'modulepath',
  'inspect',
  'precompile',
  'without',
  'patch',
  'model',
  'pairs',
  'share',
] as const;

/** The settings of a case, each a list of words. README.md gives their meanings. */
export type Settings = Partial<Record<(typeof SETTINGS)[number], string[]>>;

/** A program to put to both compilers. */
export interface Case {
  name: string;
  settings: Settings;
  sources: Source[];
  /** Sources that javac compiles to class files first. */
  library: Source[];
}

const LIBRARY = 'library/';

/** Pairs each title that the pattern captures with the text below it, after the text above the first. */
function sections(text: string, title: RegExp): { head: string; parts: [string, string][] } {
  const [head = '', ...rest] = text.split(title);
  return { head, parts: rest.flatMap((name, i) => (i % 2 ? [] : [[name, rest[i + 1] ?? '']])) };
}

function parseSettings(name: string, text: string): Settings {
  const settings: Settings = {};
  for (const [, word, values = ''] of text.matchAll(/^(\w+): (.*)$/gm)) {
    const key = SETTINGS.find((known) => known === word);
    if (!key) throw new Error(`${name} has the unknown setting "${word}". Known: ${SETTINGS.join(', ')}`);
    settings[key] = [...(settings[key] ?? []), ...values.trim().split(/\s+/)];
  }
  return settings;
}

function parseCase(name: string, text: string, inherited: Settings): Case {
  const { head, parts } = sections(text, /^=== (\S+) ===\n/m);
  const settings = { ...inherited, ...parseSettings(name, head) };
  const files = parts.map(([path, content]) => ({ path, content }));
  const outside = files.find(({ path }) => /^[/\\]|(^|[/\\])\.\.([/\\]|$)/.test(path));
  if (outside) throw new Error(`${name} has a file outside its folder: ${outside.path}`);
  const isLibrary = ({ path }: Source) => settings.precompile !== undefined && path.startsWith(LIBRARY);
  const sources = files.filter((file) => !isLibrary(file));
  if (sources.length === 0) throw new Error(`${name} has no source. Start one with a line "=== A.java ===".`);
  const library = files.filter(isLibrary).map((file) => ({ ...file, path: file.path.slice(LIBRARY.length) }));
  return { name, settings, sources, library };
}

/** Parses the text of a .cases file: one case, or several that each start with a line "### name". */
export function parseCases(group: string, text: string): Case[] {
  const { head, parts } = sections(text, /^### (.+)\n/m);
  if (parts.length === 0) return [parseCase(group, head, {})];
  const twice = parts.find(([name], i) => parts.findIndex(([other]) => other === name) !== i);
  if (twice) throw new Error(`${group} has two cases named ${twice[0]}`);
  const shared = parseSettings(group, head);
  return parts.map(([name, body]) => parseCase(`${group}/${name}`, body, shared));
}

/** Reads the cases of a .cases file. */
export const readCases = (file: string): Case[] =>
  parseCases(basename(file, '.cases'), readFileSync(file, 'utf8'));

/** The given file, or the files with the ending anywhere below the given folder. */
export function filesBelow(place: string, ending: string): string[] {
  if (!statSync(place).isDirectory()) return [place];
  const names = readdirSync(place, { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => name.endsWith(ending))
    .sort()
    .map((name) => join(place, name));
}

/** Changes whenever the text of the case does. */
export const digestOf = ({ settings, sources, library }: Case): string =>
  createHash('sha256')
    .update(JSON.stringify([settings, sources, library]))
    .digest('hex')
    .slice(0, 16);

/** The names of the installed jars that the case needs. */
export const jarsOf = ({ settings }: Case): string[] => [
  ...(settings.classpath ?? []),
  ...(settings.modulepath ?? []),
];

/** The release that the case names; undefined if it takes the default. */
export const releaseOf = ({ settings }: Case): number | undefined =>
  settings.release && Number(settings.release[0]);

/** The same program at a release, with other settings changed as well. */
export function atRelease(testCase: Case, release: number, more: Settings = {}): Case {
  const settings = { ...testCase.settings, ...more, release: [String(release)] };
  return { ...testCase, name: `${testCase.name} @${release}`, settings };
}
