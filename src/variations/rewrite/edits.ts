import type { NamedSource } from '../../compilation/sources.js';
import { parse } from '../../syntax/parse.js';
import type { CompilationUnit, Span } from '../../syntax/tree.js';

/** New text for a part of a file. */
export interface Edit extends Span {
  readonly text: string;
}

/** The whole tree of a text, bodies included; null if it does not parse. */
export function treeOf(content: string): CompilationUnit | null {
  const { unit, problems } = parse({ content }, { bodies: 'build', cache: false });
  return problems.length ? null : unit;
}

/** An edit that adds text at an offset. */
export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** Applies some edits, each once. The line breaks of what they replace stay, so every line keeps its number. */
export function applyEdits(content: string, edits: readonly Edit[]): string {
  let [result, done] = ['', 0];
  let last: Edit | undefined;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const { start, end, text } = edit;
    // The variables of one declaration share their type and annotations.
    if (start < done || (start === last?.start && end === last.end)) continue;
    result += content.slice(done, start) + text + content.slice(start, end).replace(/[^\r\n]/g, '');
    [done, last] = [end, edit];
  }
  return result + content.slice(done);
}

/** A source with some edits applied. */
export function edited({ path, content }: NamedSource, edits: readonly Edit[]): NamedSource {
  return { path, content: applyEdits(content, edits) };
}
