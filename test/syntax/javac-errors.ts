import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SourceFile } from '../../src/source/source-file.js';
import { parseJava } from './support.js';

const PLACES = {
  unit: (source) => source,
  member: (source) => `class\tA\t{ ${source} }`,
  expression: (source) => `class\tA\t{\tint\tx\t= ${source} ; }`,
  statement: (source) => `class\tA\t{\tA()\t{ ${source} } }`,
};

const rowsOf = (name: string) =>
  readFileSync(new URL(name, import.meta.url), 'utf8')
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((row) => row.split('\t'));

/** Sources with javac's first error, or else its first warning, and with ours where that differs. */
export const CASES = [
  // Each space becomes a line break, so that a line number says at which token an error stands.
  ...rowsOf('javac-errors.tsv').flatMap(([place, source, javac17, javac25, ours17, ours25]) => {
    const text = `${PLACES[place](source).replaceAll(' ', '\n')}\n\n`;
    return [
      { release: 17, place, source, text, javac: javac17, ours: ours17 },
      { release: 25, place, source, text, javac: javac25 || javac17, ours: ours25 },
    ];
  }),
  // These are placed by their offsets.
  ...rowsOf('javac-levels.tsv').map(([release, source, javac, ours]) => ({
    release: Number(release),
    place: 'file',
    source,
    text: source.replaceAll('\\n', '\n'),
    javac,
    ours,
  })),
];

function firstOf(found: { code: string; at: number }[], { place, text }): string {
  const first = found.find(({ code }) => !code.startsWith('warn.')) ?? found[0];
  if (!first) return 'none';
  return `${first.code}@${place === 'file' ? first.at : new SourceFile('', text).lineAt(first.at)}`;
}

/** What our parser reports first. */
export function ourAnswer(each): string {
  const { unit, problems } = parseJava(each.text, 'build', each.release);
  const all = [...problems, ...(unit?.warnings ?? [])];
  return firstOf(
    all.map(({ code, at }) => ({ code: code.replace(/compiler\.(err\.)?/, ''), at })),
    each,
  );
}

/** What the parser of a JDK reports first, for each case. */
export function askParser(jdk: string, cases): string[] {
  const program = fileURLToPath(new URL('ParseErrors.java', import.meta.url));
  const input = cases.map(({ release, text }) => `${release} ${text}`).join('\0');
  const output = execFileSync(join(jdk, 'bin/java'), ['-XX:TieredStopAtLevel=1', program], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return output.split(/\r?\n/, cases.length).map((line, i) => {
    const found = [...line.matchAll(/(\S+)@(-?\d+)/g)].map(([, code, at]) => ({ code, at: Number(at) }));
    return firstOf(found, cases[i]);
  });
}
