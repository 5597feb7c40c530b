import { lstatSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { severityOf } from '../matchers/compilation/diagnostic-lists.js';
import { clip, paragraphs } from '../matchers/format.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { GeneratedFile } from '../processing/generated-file.js';
import { withPlaceholders } from '../processing/placeholders.js';
import { EXPECTED, textOf } from './case-folder.js';
import { differenceFrom, storedForm, type Comparison } from './comparison.js';

/** A file below `expected/` that is not as the compilation would have it. */
export interface Mismatch {
  readonly path: string;
  /** What it should hold; null if it should not exist. */
  readonly bytes: Uint8Array | null;
  readonly explanation: string;
}

/** The file that lists the diagnostics that are on no line of an input. */
export const DIAGNOSTICS = 'diagnostics.txt';
const ORIGINS = 'origins.txt';
const RESOURCE = /^(CLASS|SOURCE)_OUTPUT\//;
const HIDDEN = /(^|\/)\./;

/** What `expected/` should hold, by path, for some output and the diagnostics that are on no line of an input. */
export function filesToStore(
  output: readonly GeneratedFile[],
  placeless: readonly Diagnostic[],
  { ignore, origins }: Comparison,
): Map<string, Uint8Array> {
  const files = new Map(
    output.map((file) => [
      storedPath(file),
      storedForm(file.bytes, { ignore, isJava: file.kind === 'SOURCE' }),
    ]),
  );
  const list = (path: string, lines: string[]): unknown =>
    lines.length && files.set(path, Buffer.from(lines.join('')));
  list(
    DIAGNOSTICS,
    placeless.map((diagnostic) => diagnosticLine(diagnostic, ignore)),
  );
  if (origins) list(ORIGINS, [...new Set(output.flatMap(originLines))].sort());
  return files;
}

function storedPath({ kind, location, path }: GeneratedFile): string {
  return kind === 'SOURCE' ? path : `${location}/${path}`;
}

function originLines(file: GeneratedFile): string[] {
  const names = file.originatingElements.map(({ reference }) => reference || '(unnamed)');
  return (names.length ? names : ['(none)']).map((name) => `${storedPath(file)}: ${name}\n`);
}

/** A compiler's own diagnostic is stored by its code, since its wording may change. */
export function diagnosticLine(diagnostic: Diagnostic, ignore: readonly RegExp[] = []): string {
  const { file, code, message } = diagnostic;
  const text = code.endsWith('.proc.messager')
    ? withPlaceholders(message, { ignore }).replace(/\r?\n/g, '\n  ')
    : code;
  return `${file === null ? '' : `${file}: `}${severityOf(diagnostic)}: ${text}\n`;
}

/** The lines of the list of diagnostics in the folder `expected/`, as `diagnosticLine` gives them. */
export function storedDiagnostics(folder: string): string[] {
  const isStored = storedFiles(folder, DIAGNOSTICS).includes(DIAGNOSTICS);
  const text = (isStored && textOf(readFileSync(join(folder, DIAGNOSTICS)))) || '';
  return text.split('\n').map((line) => `${line.trimEnd()}\n`);
}

/** Compares the folder `expected/` with what it should hold. */
export function findMismatches(
  folder: string,
  wanted: ReadonlyMap<string, Uint8Array>,
  comparison: Comparison,
): Mismatch[] {
  const stored = storedFiles(folder, '').filter(
    (path) => wanted.has(path) || (path === ORIGINS ? comparison.origins : isExpectation(folder, path)),
  );
  const missing = stored
    .filter((path) => !wanted.has(path))
    .map((path) => ({
      path,
      bytes: null,
      explanation: `${EXPECTED}/${path} is expected, but was not produced.`,
    }));
  const others = [...wanted].flatMap(([path, bytes]) => {
    const difference = stored.includes(path)
      ? differenceFrom({ path, isJava: isSource(path) }, readStored(folder, path, bytes), bytes, comparison)
      : [
          `${EXPECTED}/${path} does not exist, but this was produced:`,
          clip(textOf(bytes)?.trimEnd() ?? `${bytes.length} bytes`, 600),
        ];
    return difference ? [{ path, bytes, explanation: paragraphs(difference) }] : [];
  });
  return [...missing, ...others];
}

/** Removes and writes the files that do not match, and no others. */
export function update(folder: string, mismatches: readonly Mismatch[]): void {
  // Removals come first: a file may become a folder, or change only its case.
  for (const { path } of mismatches.filter(({ bytes }) => bytes === null)) {
    rmSync(join(folder, path));
    for (
      let up = dirname(join(folder, path));
      up.startsWith(folder) && readdirSync(up).length === 0;
      up = dirname(up)
    )
      rmdirSync(up);
  }
  for (const { path, bytes } of mismatches) {
    if (bytes === null) continue;
    if (path.split(/[\\/]/).includes('..'))
      throw new Error(`The generated file ${path} would leave ${folder}.`);
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
}

/** A person may have written one of the lists, and ended it with other white space than was produced. */
function readStored(folder: string, path: string, produced: Uint8Array): Uint8Array {
  const bytes = readFileSync(join(folder, path));
  const text = path === DIAGNOSTICS || path === ORIGINS ? textOf(bytes) : null;
  if (text === null) return bytes;
  const list = textOf(produced) ?? '';
  return Buffer.from(text.trimEnd() + list.slice(list.trimEnd().length));
}

function isSource(path: string): boolean {
  return path.endsWith('.java') && !RESOURCE.test(path);
}

/** A file that the format does not provide for is refused: to ignore it could hide a fault, to delete it could lose work. */
function isExpectation(folder: string, path: string): boolean {
  if (HIDDEN.test(path)) return false;
  if (isSource(path) || RESOURCE.test(path) || path === DIAGNOSTICS) return true;
  if (path.endsWith('.md')) return false;
  throw new Error(
    `${join(folder, path)} has no meaning in ${EXPECTED}/. An expected resource belongs in ${EXPECTED}/CLASS_OUTPUT/ ` +
      `or ${EXPECTED}/SOURCE_OUTPUT/, and any other file outside ${EXPECTED}/.`,
  );
}

function storedFiles(folder: string, path: string): string[] {
  const stats = lstatSync(join(folder, path), { throwIfNoEntry: false });
  if (stats?.isSymbolicLink())
    throw new Error(
      `${join(folder, path)} is a link, through which an update could change files outside the case.`,
    );
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(join(folder, path))
    .sort()
    .flatMap((name) => storedFiles(folder, path ? `${path}/${name}` : name));
}
