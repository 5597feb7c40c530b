import type { Malformed, Tag, Word } from '../tree.js';
import { tagName } from './names.js';
import { Refusal, refuse, type Reader } from './reader.js';
import { readReference } from './reference.js';

/** The parts of a tag after its name. */
export type TagParts = Omit<Tag, 'kind' | 'at' | 'name'>;

/** How to read the rest of each inline tag, with its closing brace. */
const INLINE_TAGS: Readonly<Record<string, (reader: Reader) => TagParts>> = {
  code: literal,
  literal,
  link,
  linkplain: link,
  docRoot: empty,
  inheritDoc: (reader) => ({
    reference: reader.level.has('knowsNewerDocTags') ? optionalReference(reader) : null,
    ...empty(reader),
  }),
  index,
  return: (reader) => ({ content: reader.inlineContent() }),
  snippet,
  summary: (reader) => ({ content: reader.inlineContent() }),
  systemProperty(reader) {
    reader.skipSpace();
    if (reader.next === '}') refuse('proc.messager/no-content');
    if (!reader.match(tagName())) refuse('proc.messager/no-content');
    return closed(reader, {});
  },
  value(reader) {
    reader.skipSpace();
    const word = reader.level.has('knowsNewerDocTags')
      ? (quotation(reader) ?? reader.match(/%[^\s}]*/y))
      : null;
    const reference = optionalReference(reader);
    const isBareName =
      reference?.member === null && /^[^.]+$/.test(reference.text) && reader.level.has('knowsNewerDocTags');
    return closed(reader, {
      word,
      reference: isBareName ? { ...reference, qualifier: null, member: reference.text } : reference,
    });
  },
};

/** Whether a tag can stand only in braces. */
export function isInlineOnly(name: string, { level }: Reader): boolean {
  return name === 'snippet'
    ? level.has('knowsNewerDocTags')
    : name !== 'return' && Object.hasOwn(INLINE_TAGS, name);
}

/** Reads from `{@`. */
export function readInlineTag(reader: Reader): Tag | Malformed {
  const at = reader.at;
  reader.at += '{@'.length;
  reader.depth++;
  try {
    const name = reader.match(tagName())?.text ?? refuse('proc.messager/no-tag-name', reader.at);
    return {
      kind: 'inline',
      at,
      name,
      ...(Object.hasOwn(INLINE_TAGS, name) ? INLINE_TAGS[name]! : unknown)(reader),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return reader.malformed(at, error);
  } finally {
    reader.depth--;
  }
}

/** Reads a text in double quotes, if one comes next. One that is not closed on its line is passed over. */
export function quotation(reader: Reader): Word | null {
  const at = reader.at;
  if (!reader.accept('"')) return null;
  while (reader.next !== '' && !reader.isAtBlockTag) {
    if (reader.accept('"')) return { at, text: reader.text.slice(at, reader.at) };
    reader.at++;
  }
  return null;
}

/** Moves past the brace that closes a tag whose text has no markup. Braces in it must pair. */
function unknown(reader: Reader): TagParts {
  for (let open = 1; open > 0;) {
    const { text } = reader.match(/[^{}]*[{}]?/y)!;
    if (text.endsWith('{')) open++;
    else if (text.endsWith('}')) open--;
    else refuse('proc.messager/unterminated-tag');
  }
  return {};
}

function literal(reader: Reader): TagParts {
  reader.accept(' ');
  const { at } = reader;
  unknown(reader);
  return { content: reader.text.slice(at, reader.at - 1).trim() ? [{ kind: 'text', at }] : [] };
}

function link(reader: Reader): TagParts {
  return { reference: optionalReference(reader), content: reader.inlineContent() };
}

function index(reader: Reader): TagParts {
  reader.skipSpace();
  const term =
    reader.next === '"' ? quotation(reader) : reader.isAtBlockTag ? null : reader.match(/[^\s}]+/y);
  if (!term) refuse('proc.messager/no-content');
  return { content: [{ kind: 'text', at: term.at }, ...reader.inlineContent()] };
}

function snippet(reader: Reader): TagParts {
  if (!reader.level.has('knowsNewerDocTags')) return unknown(reader);
  reader.match(/\s*(\p{ID_Start}[\p{ID_Continue}-]*\s*(=\s*("[^"]*"|'[^']*'|[^\s"'`=<>:}]*)\s*)?)*/uy);
  if (reader.accept('}')) return {};
  if (reader.next === '') refuse('proc.messager/unterminated-tag');
  if (!reader.accept(':')) refuse('proc.messager/unexpected-content');
  reader.match(/[ \t\f]*/y);
  return /[\r\n]/.test(reader.next) ? unknown(reader) : refuse('proc.messager/unexpected-content');
}

function optionalReference(reader: Reader): TagParts['reference'] {
  reader.skipSpace();
  return reader.next === '}' ? null : readReference(reader, true);
}

function empty(reader: Reader): TagParts {
  reader.skipSpace();
  const { at } = reader;
  if (reader.accept('}')) return {};
  unknown(reader);
  return refuse('proc.messager/unexpected-content', at);
}

function closed(reader: Reader, parts: TagParts): TagParts {
  reader.skipSpace();
  const { at } = reader;
  if (reader.accept('}')) return parts;
  if (reader.next !== '') reader.at++;
  return refuse('proc.messager/unexpected-content', at);
}
