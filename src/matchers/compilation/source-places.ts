import type { Compilation } from '../../compilation/compilation.js';
import { listed, LookupError } from '../../compilation/lookup-error.js';
import { placeOf } from '../../model/diagnostic.js';
import { siteFrame } from '../../source/code-frame.js';
import { expandTabs, SourceFile } from '../../source/source-file.js';
import { distance } from '../../source/suggest.js';
import { describePattern } from './text-pattern.js';

/** The keys of a query that name a place, checked for their types. */
export interface PlaceQuery {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly lineContaining?: string;
}

/** The given and generated sources. One with a syntax error is in no unit, but has a diagnostic. */
function sourcesOf({ program, diagnostics, generatedFiles }: Compilation): SourceFile[] {
  const files = new Set([
    ...program.units().map(({ file }) => file),
    ...diagnostics.flatMap((diagnostic) => placeOf(diagnostic)?.file ?? []),
  ]);
  const paths = new Set([...files].map(({ path }) => path));
  const unread = generatedFiles.filter(({ kind, path }) => kind === 'SOURCE' && !paths.has(path));
  return [...files, ...unread.map(({ path, content }) => new SourceFile(path, content))];
}

/** Throws if there is no Java at all, as from a generator that wrote nothing. */
export function requireSources(where: string, compilation: Compilation): void {
  const sources = sourcesOf(compilation);
  if (sources.some(({ content }) => /\S/.test(content))) return;
  const fault = sources.length ? 'all its sources are empty' : 'it has no sources';
  throw new TypeError(`${where} says nothing of this compilation: ${fault}.`);
}

/** The path of the source that a path, or the end of one, stands for. Throws unless there is just one. */
export function pathMeant(where: string, wanted: string, compilation: Compilation): string {
  const paths = [...new Set(sourcesOf(compilation).map(({ path }) => path))];
  const meant = paths.includes(wanted) ? [wanted] : paths.filter((path) => endsWithPath(path, wanted));
  if (meant.length === 1) return meant[0]!;
  const fault = meant.length ? 'is ambiguous. It could be' : 'is not in the compilation, which has';
  throw new LookupError(`${where}: the file ${wanted} ${fault}:${listed(meant.length ? meant : paths)}`);
}

/** Throws for a line, a column or a text that the sources do not have, since nothing could be reported there. */
export function requirePlace(where: string, query: PlaceQuery, compilation: Compilation): void {
  const { line, column, lineContaining: text } = query;
  if ((line ?? column ?? text) === undefined) return;
  const path = query.file && pathMeant(where, query.file, compilation);
  const files = sourcesOf(compilation).filter((file) => !path || file.path === path);
  const lines = files.flatMap((file) =>
    Array.from({ length: file.lineCount }, (_, i) => file.lineText(i + 1)),
  );
  const none = `${where}: no line of ${path || 'the sources'}`;
  if (line !== undefined && !files.some((file) => line <= file.lineCount))
    throw new LookupError(`${none} has the number ${line}.`);
  if (column !== undefined && !lines.some((one) => column <= expandTabs(one).length + 1))
    throw new LookupError(`${none} reaches column ${column}.`);
  if (text !== undefined && !lines.some((one) => one.includes(text)))
    throw new LookupError(`${none} contains ${describePattern(text)}.${nearestLine(files, text)}`);
}

function nearestLine(files: readonly SourceFile[], text: string): string {
  let best = { slips: text.length / 2, frame: '' };
  for (const file of files) {
    // Text that is looked for starts where a word or a sign does.
    for (const { index } of file.content.matchAll(/\w+|\S/g)) {
      const slips = distance(text, file.content.slice(index, index + text.length));
      if (slips < best.slips) best = { slips, frame: ` The nearest is at ${siteFrame({ file, at: index })}` };
    }
  }
  return best.frame;
}

function endsWithPath(path: string, end: string): boolean {
  return `/${path}`.replaceAll('\\', '/').endsWith(`/${end}`.replaceAll('\\', '/'));
}
