import { isUtf8 } from 'node:buffer';
import type { GeneratedFile } from '../../processing/generated-file.js';
import { withPlaceholders } from '../../processing/placeholders.js';
import { wordsOf } from '../../syntax/print.js';
import { writeUnit } from '../../syntax/print/units.js';
import type { CompilationUnit, DottedName, Span } from '../../syntax/tree.js';
import { walk } from '../../syntax/walk.js';
import { applyEdits, treeOf } from '../rewrite/edits.js';

/** A line of a file. Two lines are the same if their keys are. */
export interface Line {
  readonly key: string;
  readonly text: string;
}

/** The name of a generated file in messages. It is unique within a compilation. */
export function nameOf({ kind, location, path }: Pick<GeneratedFile, 'kind' | 'location' | 'path'>): string {
  return kind === 'OTHER' && location === 'SOURCE_OUTPUT' ? `${location}/${path}` : path;
}

/** What counts of a generated file. Of a class file that is nothing but that it exists. */
export function linesOf(file: GeneratedFile, ignore: readonly RegExp[]): Line[] {
  if (file.kind === 'CLASS') return [];
  const isJava = file.kind === 'SOURCE';
  const text = withPlaceholders(isJava ? file.content : textOf(file), { ignore, isJava });
  return (isJava && javaLines(text)) || text.split('\n').map((line) => ({ key: line, text: line }));
}

/** Bytes that are no UTF-8 are shown by their number, so that another charset makes a difference. */
function textOf({ bytes }: GeneratedFile): string {
  if (isUtf8(bytes)) return Buffer.from(bytes).toString();
  const asHex = (char: string): string => `\\x${char.charCodeAt(0).toString(16)}`;
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(/[\x80-\xff]/g, asHex);
}

/** The tree in one spelling, without `@Generated`; null if the text does not parse. */
function javaLines(written: string): Line[] | null {
  const whole = treeOf(written);
  if (!whole) return null;
  const marks = generatedMarks(whole);
  const text = applyEdits(
    written,
    marks.map(({ start, end }) => ({ start, end, text: ' ' })),
  );
  const unit = marks.length ? treeOf(text) : whole;
  if (!unit) return null;
  const lines = [{ key: '', text: '' }];
  for (const { gap, key, text: word } of wordsOf(text, (out) => writeUnit(out, unit))) {
    if (gap.includes('\n')) lines.push({ key: '', text: '' });
    lines.at(-1)!.key += `${key} `;
    lines.at(-1)!.text += gap.replace(/\n/g, '') + word;
  }
  return lines;
}

/** Which `@Generated` a processor writes, if any, depends on the JDK and the class path. */
function generatedMarks({ imports, classes, package: declared }: CompilationUnit): Span[] {
  const isMark = ({ name }: { name: DottedName }): boolean => name.at(-1)!.name === 'Generated';
  const marks: Span[] = imports.filter(isMark);
  for (const root of [...(declared?.annotations ?? []), ...classes])
    walk(root, (node) => {
      if ('values' in node && isMark(node)) marks.push(node);
    });
  return marks;
}
