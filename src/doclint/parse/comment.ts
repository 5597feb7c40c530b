import { error } from '../../messages/message.js';
import type { JavaLevel } from '../../source/releases.js';
import type { CommentText } from '../comment-text.js';
import type { DocComment, DocNode, Malformed, Tag } from '../tree.js';
import { readBlockTag } from './block-tags.js';
import { readEntity, readHtml } from './html.js';
import { readInlineTag } from './inline-tags.js';
import { readMarkdownLink, withoutCode } from './markdown.js';
import { Reader, Refusal, SPACE } from './reader.js';

/** Inline tags within more than so many others are taken as text, which bounds the stack. */
const DEEPEST = 200;
const PLAIN_TEXT = /[^\s@{}<&[]+|[^]/y;

/** Reads a comment. What is malformed becomes a node, and the reading goes on where javac's does. */
export function parseComment({ text, isMarkdown }: CommentText, level: JavaLevel): DocComment {
  const trimmed = text.replace(/(?<=[\r\n])[ \t\f]+$/, '');
  const reader = new Reader(isMarkdown ? withoutCode(trimmed) : trimmed, isMarkdown, level, readContent);
  const description = reader.blockContent();
  const tags: (Tag | Malformed)[] = [];
  while (reader.next === '@') tags.push(readBlockTag(reader));
  return { description, tags };
}

function readContent(reader: Reader, isInline: boolean): DocNode[] {
  const start = reader.at;
  const nodes: DocNode[] = [];
  let textAt = start;
  let isInText = false;
  let openBraces = 0;
  while (!(isInline ? reader.isCutOff : reader.isAtBlockEnd)) {
    if (reader.match(SPACE)) continue;
    const node = readMarkup(reader);
    if (node !== undefined) {
      if (node) nodes.push(node);
      [textAt, isInText] = [reader.at, false];
      continue;
    }
    const { text } = reader.match(PLAIN_TEXT)!;
    if (text === '{') openBraces++;
    if (text === '}' && openBraces-- === 0 && isInline) return nodes;
    if (!isInText) nodes.push({ kind: 'text', at: textAt });
    isInText = true;
  }
  return isInline ? [reader.malformed(start, new Refusal(error('proc.messager/unterminated-tag')))] : nodes;
}

/** Reads what is not plain text, if that comes next. It is null for what leaves no node, such as an HTML comment. */
function readMarkup(reader: Reader): DocNode | null | undefined {
  switch (reader.next) {
    case '{':
      return reader.text[reader.at + 1] === '@' && reader.depth < DEEPEST ? readInlineTag(reader) : undefined;
    case '<':
      return reader.isMarkdown ? undefined : readHtml(reader);
    case '&':
      return reader.isMarkdown ? undefined : readEntity(reader);
    case '[':
      return reader.isMarkdown ? readMarkdownLink(reader) : undefined;
    default:
      return undefined;
  }
}
