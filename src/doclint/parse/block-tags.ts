import { error } from '../../messages/message.js';
import type { Malformed, Tag, Word } from '../tree.js';
import { isInlineOnly, quotation, type TagParts } from './inline-tags.js';
import { javaName, tagName } from './names.js';
import { Refusal, refuse, type Reader } from './reader.js';
import { readReference } from './reference.js';

/** How to read what stands between the name of a block tag and its description. Other tags have only a description. */
const BLOCK_TAGS: Readonly<Record<string, (reader: Reader) => TagParts>> = {
  param(reader) {
    const isTypeParameter = reader.accept('<');
    const word = identifier(reader);
    if (isTypeParameter && !reader.accept('>')) refuse('proc.messager/no-angle-bracket', reader.at);
    return { word, isTypeParameter };
  },
  see,
  throws: className,
  exception: className,
  uses: className,
  provides: className,
  serialField(reader) {
    identifier(reader);
    reader.skipSpace();
    return className(reader);
  },
  spec(reader) {
    if (!reader.level.has('knowsNewerDocTags')) return {};
    if (reader.isAtBlockEnd) refuse('proc.messager/no-url');
    reader.match(/\S+\s*/y);
    return reader.isAtBlockEnd ? refuse('proc.messager/no-title') : {};
  },
};

/** Reads from an `@` at the start of a line up to the next. */
export function readBlockTag(reader: Reader): Tag | Malformed {
  const at = reader.at++;
  try {
    const name = reader.match(tagName())?.text ?? refuse('proc.messager/no-tag-name', reader.at);
    // javac reads no further in this comment.
    if (isInlineOnly(name, reader))
      return reader.malformed(at, new Refusal(error('proc.messager/inline-only', name)));
    reader.skipSpace();
    const parts = Object.hasOwn(BLOCK_TAGS, name) ? BLOCK_TAGS[name]!(reader) : {};
    return { kind: 'block', at, name, ...parts, content: reader.blockContent() };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (reader.at > at + 1 || reader.next !== '@') reader.blockContent();
    return reader.malformed(at, error);
  }
}

function see(reader: Reader): TagParts {
  if (reader.isAtBlockEnd) refuse('proc.messager/no-content');
  if (reader.next === '<') return {};
  if (/[#$_\p{L}]/u.test(reader.next)) return { reference: readReference(reader, true) };
  const isQuoted = quotation(reader) !== null;
  reader.skipSpace();
  return isQuoted && reader.isAtBlockEnd ? {} : refuse('proc.messager/unexpected-content');
}

function className(reader: Reader): TagParts {
  return { reference: readReference(reader, !reader.level.has('isStrictWithDocReferences')) };
}

function identifier(reader: Reader): Word {
  reader.skipSpace();
  return reader.match(javaName()) ?? refuse('proc.messager/no-identifier');
}
