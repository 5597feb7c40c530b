import type { Tag } from '../tree.js';
import { Refusal, type Reader } from './reader.js';
import { parseReference } from './reference.js';

const FENCE = /^\s*(`{3,}(?!.*`)|~{3,})/;
const LIST_MARKER = /^\s*([-+*]|\d+[.)]) +/;
/** A span of code ends with its paragraph. The brackets of an array stay escaped in a link. */
const ESCAPE_OR_SPAN = /\\(?!\[\\]|](?<=\\\[\\]))\S|(?<!`)(`+)(?!`)(?:(?!\n\s*[\n@])[^])*?(?<!`)\1(?!`)/g;
/** A block of HTML, or a tag or URL in angle brackets. Neither has links. */
const RAW_HTML =
  /^ *<pre\b[^]*?<\/pre>|^ *<(?:div|dl|ol|p|table|ul)\b(?:(?!\n\s*[\n@])[^])*|<\w+[ :][^<>]*>/gim;
/** How much further than the text around it a block of code is indented. */
const CODE_INDENT = 4;

const masked = (text: string): string => text.replace(/\S/g, '%');

/** A Markdown comment with plain signs in place of its code and escapes, in which nothing is a tag. */
export function withoutCode(text: string): string {
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  const indents = lines.map((line) => line.search(/\S/));
  // The first line lacks the white space that the others have before their slashes.
  const margin = indents
    .slice(1)
    .reduce((least, indent) => (indent < 0 ? least : Math.min(least, indent)), Infinity);
  let fence: string | undefined;
  let textIndent = margin;
  let isInParagraph = false;

  const blocks = lines.map((line, i) => {
    const mark = FENCE.exec(line)?.[1];
    if (fence !== undefined || mark) {
      fence = fence === undefined ? mark : mark?.startsWith(fence) ? undefined : fence;
      isInParagraph = false;
      return masked(line);
    }
    if (!isInParagraph && indents[i]! >= textIndent + CODE_INDENT) return masked(line);
    const item = LIST_MARKER.exec(line)?.[0];
    if (item) textIndent = Math.max(item.length, margin + 2);
    else if (!isInParagraph && indents[i] === margin) textIndent = margin;
    isInParagraph = indents[i]! >= 0 && !/^\s*#+\s/.test(line);
    return line;
  });
  return blocks
    .join('')
    .replace(ESCAPE_OR_SPAN, masked)
    .replace(RAW_HTML, (html) => html.replaceAll('[', '%'));
}

/** Reads `[Reference]` or `[text][Reference]` as a link, unless it leads to a URL or is no reference. */
export function readMarkdownLink(reader: Reader): Tag | undefined {
  const { at, text } = reader;
  const pattern = /(?<![\\!])\[((?:[^[\]\\]|\\.)+)](?![(:]|\[[^\]])/y;
  pattern.lastIndex = at;
  const label = pattern.exec(text)?.[1];
  if (label === undefined || text.toLowerCase().includes(`[${label.toLowerCase()}]:`)) return undefined;
  try {
    const reference = parseReference(label.replaceAll('\\', ''), at + 1, true);
    reader.at = pattern.lastIndex;
    return { kind: 'inline', at, name: 'linkplain', reference };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return undefined;
  }
}
