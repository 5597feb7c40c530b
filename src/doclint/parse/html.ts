import { error } from '../../messages/message.js';
import type { Attribute, DocNode } from '../tree.js';
import { readInlineTag } from './inline-tags.js';
import { attributeName, htmlName } from './names.js';
import { Refusal, type Reader } from './reader.js';

// A tokenizer for browsers would mend what javac refuses, and knows no inline tags, so this reads HTML itself.

const NUMBER = /#(\d+|[xX][\da-fA-F]+)/y;

/** Reads from an `&`. */
export function readEntity(reader: Reader): DocNode {
  const at = reader.at++;
  const name = reader.match(NUMBER) ?? reader.match(htmlName());
  if (name && reader.accept(';')) return { kind: 'entity', at, name: name.text };
  if (!name) reader.match(/#[xX]?/y);
  return reader.malformed(
    at,
    new Refusal(error(name ? 'proc.messager/no-semicolon' : 'proc.messager/bad-entity')),
  );
}

/** Reads from a `<`. Null for a comment or a document type. */
export function readHtml(reader: Reader): DocNode | null {
  const at = reader.at++;
  const node = reader.accept('!')
    ? declaration(reader, at)
    : reader.accept('/')
      ? endTag(reader, at)
      : startTag(reader, at);
  if (node !== undefined) return node;
  reader.at = at + 1;
  return { kind: 'malformed', at, message: error('proc.messager/malformed-html') };
}

function declaration(reader: Reader, at: number): DocNode | null | undefined {
  if (reader.match(/--[^]*?-->|doctype\s[^>]*>/iy)) return null;
  if (!reader.level.has('knowsNewerHtml') || reader.match(/-|doctype/iy)) return undefined;
  if (reader.match(/\[CDATA\[[^]*?]]>/y)) return { kind: 'text', at };
  return reader.malformed(at, new Refusal(error('proc.messager/invalid-html')));
}

function endTag(reader: Reader, at: number): DocNode | undefined {
  const name = reader.match(htmlName());
  reader.skipSpace();
  return name && reader.accept('>') ? { kind: 'end', at, name: name.text } : undefined;
}

function startTag(reader: Reader, at: number): DocNode | undefined {
  const name = reader.match(htmlName());
  if (!name) return undefined;
  const attributes: Attribute[] = [];
  reader.skipSpace();
  for (let word; (word = reader.match(attributeName())); reader.skipSpace()) {
    reader.skipSpace();
    attributes.push({
      at: word.at,
      name: word.text,
      value: reader.accept('=') ? attributeValue(reader) : null,
    });
  }
  const isSelfClosing = reader.accept('/');
  return reader.accept('>') ? { kind: 'start', at, name: name.text, attributes, isSelfClosing } : undefined;
}

function attributeValue(reader: Reader): string {
  reader.skipSpace();
  const quote = reader.match(/["']/y)?.text;
  const start = reader.at;
  const isAtEnd = (): boolean => (quote ? reader.next === quote : /[\s"'`=<>]/.test(reader.next));
  while (!reader.isCutOff && !isAtEnd()) {
    if (reader.text.startsWith('{@', reader.at) && reader.depth === 0) readInlineTag(reader);
    else reader.at++;
  }
  const value = reader.text.slice(start, reader.at);
  if (quote) reader.accept(quote);
  return value;
}
