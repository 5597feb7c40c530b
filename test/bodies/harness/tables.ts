import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { filesBelow } from '../../conformance/harness/cases.js';
import { isSyntaxError } from './agreement.js';
import type { Fault, Program } from './program.js';

/** Many small variants of one program, of which only the verdict is compared. README.md has the format. */
export interface Table {
  name: string;
  release?: number;
  /** Holds the rows in the place of `@@`. Without one, each row is a program. */
  frame: string;
  rows: string[];
}

/** Where the tables of the corpus are. */
export const TABLES = fileURLToPath(new URL('../tables', import.meta.url));

const IMPORTS =
  'import java.io.*; import java.util.*; import java.util.function.*; import java.util.stream.*;';
const ROWS_A_PROGRAM = 200;

/** Reads the tables of a file, or of all files in a folder. */
export function readTables(place: string): Table[] {
  return filesBelow(place, '.table').flatMap((file) =>
    readFileSync(file, 'utf8')
      .split(/^### /m)
      .slice(1)
      .flatMap((text) => parse(basename(file, '.table'), text)),
  );
}

function parse(family: string, text: string): Table[] {
  const [head, ...lines] = text.split(/\r?\n/).filter(Boolean);
  const [name, ...releases] = head.split(' ');
  const lists = new Map<string, string>();
  const frame: string[] = [];
  const rows: string[] = [];
  for (const line of lines) {
    const [, list, choices] = /^([A-Z]\w*) = (.*)/.exec(line) ?? [];
    if (list) lists.set(list, choices);
    else if (line.startsWith('> ')) frame.push(line.slice(2));
    else rows.push(...expand(line, lists));
  }
  return (releases.length ? releases.map(Number) : [undefined]).map((release) => ({
    name: `${family}/${name}${release ? `@${release}` : ''}`,
    release,
    frame: frame.join('\n'),
    rows,
  }));
}

/** Every way to choose in each `«a | b»` or `«List»`. */
function expand(line: string, lists: Map<string, string>): string[] {
  const start = line.indexOf('«');
  if (start < 0) return [line];
  const choices = [''];
  let [end, depth] = [start + 1, 0];
  for (const [piece] of line.slice(end).matchAll(/ \| |./g)) {
    end += piece.length;
    depth += Number(piece === '«') - Number(piece === '»');
    if (depth < 0) break;
    if (depth === 0 && piece === ' | ') choices.push('');
    else choices.push(choices.pop() + piece);
  }
  const list = choices.length === 1 && lists.get(choices[0]);
  const texts = list ? [`«${list}»`] : choices;
  return texts.flatMap((text) => expand(line.slice(0, start) + text + line.slice(end), lists));
}

function programOf({ name, release, frame }: Table, rows: string[]): Program {
  const text = frame.includes('@@')
    ? frame.replace('@@', () => `\n${rows.join('\n')}\n`)
    : `${frame}\n${rows[0]}`;
  const sources = text.split(/\s*\/\/\/\s*(?=package )/).map((part, index) => ({
    path: `${/^[^{]*public \w+ (\w+)/.exec(part)?.[1] ?? `F${index}`}.java`,
    content: part.replace(/^(package [\w.]+;)?/, (start) => `${start}${IMPORTS}`),
  }));
  return { name, release, sources };
}

/** The first error in each row, or null. Rows that pass are compiled again, since an error hides those of later phases. */
export async function judge(table: Table, faultsOf: (program: Program) => Fault[] | Promise<Fault[]>) {
  const verdicts: (Fault | null)[] = table.rows.map(() => null);
  const size = table.frame.includes('@@') ? ROWS_A_PROGRAM : 1;
  const numbered = (index: number) => table.rows[index].replaceAll('§', `${index}`);
  const judgeAll = async (indexes: number[]): Promise<void> => {
    const program = programOf(table, indexes.map(numbered));
    const faults = await faultsOf(program);
    if (faults.length === 0) return;
    if (indexes.length === 1) return void (verdicts[indexes[0]] = faults[0]);
    const { path, content } = program.sources.find(({ content }) =>
      content.includes(`\n${numbered(indexes[0])}\n`),
    );
    const firstLine = content.split('\n').indexOf(numbered(indexes[0])) + 1;
    // After a syntax error, a parser may see others in rows that have none.
    for (const fault of faults.some(isSyntaxError) ? faults.slice(0, 1) : faults) {
      const index = fault.file === path ? indexes[fault.line - firstLine] : undefined;
      if (index !== undefined) verdicts[index] ??= fault;
    }
    const rest = indexes.filter((index) => !verdicts[index]);
    // An error that is in no row, such as a crash, is tracked down by halving.
    const parts = rest.length < indexes.length ? [rest] : [rest.splice(rest.length >> 1), rest];
    for (const part of parts) if (part.length) await judgeAll(part);
  };
  const [stray] = size > 1 ? await faultsOf(programOf(table, [])) : [];
  if (stray) return verdicts.fill({ ...stray, code: 'threw' });
  for (let start = 0; start < table.rows.length; start += size)
    await judgeAll([...table.rows.keys()].slice(start, start + size));
  return verdicts;
}

/** Changes whenever the table does. */
export const digestOf = ({ release, frame, rows }: Table): string =>
  createHash('sha256')
    .update(JSON.stringify([release, frame, rows]))
    .digest('hex')
    .slice(0, 8);

/** What is recorded of a table: which rows javac refuses, as a digit for each, and the rows in which we differ. */
export interface TableRecord {
  digest: string;
  refused: string;
  differences: string[];
}

/** The file of the records. */
export const RECORDS = `${TABLES}/recorded.json`;

/** The records, by the names of their tables. */
export const readRecords = (): Record<string, TableRecord> =>
  existsSync(RECORDS) ? JSON.parse(readFileSync(RECORDS, 'utf8')) : {};

/** The rows in which our verdict is not javac's, each after its grade. */
export function differencesIn({ rows }: Table, refused: string, ours: (Fault | null)[]): string[] {
  return rows.flatMap((row, index) => {
    if (ours[index]?.code === 'threw') return `threw: ${row}`;
    if (Number(!!ours[index]) === Number(refused[index])) return [];
    return `${ours[index] ? 'refused' : 'missed'}: ${row}`;
  });
}
