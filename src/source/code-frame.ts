import { printable } from './printable.js';
import { expandTabs, type Site, type SourceFile } from './source-file.js';

const MAX_WIDTH = 120;

/** Shows a line with a caret under a column. A long line is cut down to the part around the caret. */
export function codeFrame(file: SourceFile, line: number, column: number): string {
  const text = expandTabs(file.lineText(line)).trimEnd();
  const from = text.length <= MAX_WIDTH ? 0 : Math.max(0, column - 1 - MAX_WIDTH / 2);
  const before = from > 0 ? '...' : '';
  const after = from + MAX_WIDTH < text.length ? '...' : '';
  const shown = before + printable(text.slice(from, from + MAX_WIDTH)) + after;
  const left = text.slice(from, column - 1).padEnd(column - 1 - from);
  const caret = ' '.repeat(before.length + printable(left).length) + '^';
  return `> ${line} | ${shown}`.trimEnd() + `\n  ${' '.repeat(String(line).length)} | ${caret}`;
}

/** Shows `path:line` and the code frame of a site. */
export function siteFrame(site: Site): string {
  const { file, at } = site.file.asWritten(site.at);
  const line = file.lineAt(at);
  return `${printable(file.path)}:${line}\n${codeFrame(file, line, file.columnAt(at))}`;
}
