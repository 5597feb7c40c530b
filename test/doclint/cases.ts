import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const GROUPS = ['reference', 'syntax', 'html'];
export const RELEASES = [17, 25];

const FOLDER = fileURLToPath(new URL('cases/', import.meta.url));
const ANSWER = /^ {4}> ([\d,]+) (.*)$/;

/** One line of a file of cases: some Java, and what javac says of it. */
export interface Case {
  text: string;
  path: string;
  firstLine: number;
  /** By release. */
  answers: Record<number, string[]>;
}

/** One compilation. README.md describes the format of its file. */
export interface Family {
  name: string;
  file: string;
  cases: Case[];
  sources: Record<string, string>;
}

function javaOf(text: string, number: number): string {
  const java = text.startsWith(': ') ? `/** ${text.slice(2)} */ int m§(int a) { return a; }` : text;
  return java.replaceAll('§', String(number)).replaceAll('¶', '\n');
}

function read(name: string): Family {
  const family = { name, file: FOLDER + name, cases: [], sources: {} };
  let path;
  for (const text of readFileSync(family.file, 'utf8').trimEnd().split('\n')) {
    const [, releases, answer] = ANSWER.exec(text) ?? [];
    if (answer) {
      for (const release of releases.split(',')) family.cases.at(-1).answers[release].push(answer);
      continue;
    }
    const isHeader = text.startsWith('--- ');
    if (isHeader) family.sources[(path = text.slice(4))] = '';
    const firstLine = family.sources[path].split('\n').length;
    family.cases.push({ text, path, firstLine, answers: { 17: [], 25: [] } });
    if (!isHeader) family.sources[path] += `${javaOf(text, family.cases.length)}\n`;
  }
  return family;
}

export const families = () => readdirSync(FOLDER).map(read);

/** What doclint found in a compilation. */
export const findingsOf = ({ diagnostics }) =>
  diagnostics.filter(({ code }) => code.endsWith('.proc.messager'));

/** The findings of one group, as the answers to each case. */
export function answersOf({ cases }: Family, group: string, compilation): string[][] {
  const answers = cases.map(() => []);
  for (const { file, line, column, kind, message } of findingsOf(compilation)) {
    const index = cases.findLastIndex(({ path, firstLine }) => path === file && firstLine <= line);
    const place = `${line - cases[index].firstLine + 1}:${column}`;
    answers[index].push(`${group} ${kind.toLowerCase()} ${place} ${message.split('\n')[0].trimEnd()}`);
  }
  return answers;
}
