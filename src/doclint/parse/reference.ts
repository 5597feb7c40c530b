import { LIMITS } from '../../source/limits.js';
import { KEYWORDS, PRIMITIVES } from '../../syntax/lexer/token.js';
import type { Reference } from '../tree.js';
import { javaName } from './names.js';
import { refuse, type Reader } from './reader.js';

/** Reads a reference. It ends at white space that is in no brackets. */
export function readReference(reader: Reader, allowsMember: boolean): Reference {
  const { at } = reader;
  let open = 0;
  for (; reader.next !== '' && reader.next !== '}' && !reader.isAtBlockTag; reader.at++) {
    if ('(<'.includes(reader.next)) open++;
    else if (')>'.includes(reader.next)) open--;
    else if (open === 0 && /[ \t\r\n\f]/.test(reader.next)) break;
  }
  if (open > 0) refuse('proc.messager/unterminated-signature');
  const text = reader.text.slice(at, reader.at);
  if (!allowsMember && text.includes('#')) refuse('proc.messager/unexpected-text', at + text.indexOf('#'));
  return parseReference(text, at, reader.level.has('knowsNewerDocTags'));
}

/** Takes a reference apart. With `allowsFragment`, `Class##id` names a place in the page of a class. */
export function parseReference(text: string, at: number, allowsFragment: boolean): Reference {
  const part = (from: number, to: number): Tokens => new Tokens(text.slice(from, to), at + from);
  const slash = text.indexOf('/');
  const hash = text.indexOf('#', slash + 1);
  const open = text.indexOf('(', Math.max(slash, hash) + 1);
  const nameEnd = open < 0 ? text.length : open;
  const module = slash < 0 ? null : part(0, slash).whole((tokens) => tokens.name());

  // Without a `#`, a name with parentheses is a member, and any other a type.
  const qualifierEnd = hash >= 0 ? hash : open < 0 ? text.length : slash + 1;
  const hasQualifier = qualifierEnd > slash + 1 || text === '';
  const qualifier = hasQualifier ? part(slash + 1, qualifierEnd).whole((tokens) => tokens.type()) : null;
  const reference = { at, text, module, qualifier, member: null, parameters: null };
  if ((hash < 0 && open < 0) || (allowsFragment && hash >= 0 && text[hash + 1] === '#')) return reference;

  const member = part(Math.max(slash, hash) + 1, nameEnd).whole((tokens) => tokens.identifier());
  if (open < 0) return { ...reference, member };
  const close = text.indexOf(')', open);
  if (close !== text.length - 1) refuse('proc.messager/text-after-parenthesis', at + close);
  // javac counts the place of what is left over from the start of the reference, not of its parameters.
  const parameters = part(open + 1, close).whole((tokens) => tokens.parameters(), open + 1);
  return { ...reference, member, parameters };
}

/** Checks the Java in a part of a reference, and gives it back in one spelling. */
class Tokens {
  readonly #tokens: { text: string; at: number }[];
  readonly #end: number;
  #index = 0;
  #slip = 0;

  constructor(text: string, start: number) {
    const pattern = new RegExp(`${javaName().source}|\\.{2,3}|\\S`, 'gu');
    this.#tokens = Array.from(text.matchAll(pattern), (match) => ({
      text: match[0],
      at: start + match.index,
    }));
    this.#end = start + text.length;
  }

  whole<T>(read: (tokens: this) => T, slip = 0): T {
    this.#slip = slip;
    const result = read(this);
    return this.#index < this.#tokens.length ? this.#fail() : result;
  }

  identifier(): string {
    return this.#isAtIdentifier() ? this.#tokens[this.#index++]!.text : this.#fail();
  }

  name(): string {
    let text = this.identifier();
    while (this.#accept('.')) text += `.${this.identifier()}`;
    return text;
  }

  type(depth = 0): string {
    if (depth > LIMITS.nestingDepth) this.#fail();
    const first = this.#tokens[this.#index];
    if (first && this.#accept('@')) {
      this.name();
      this.type(depth + 1);
      refuse('proc.messager/annotation-in-reference', first.at);
    }
    const isPrimitive = first && (PRIMITIVES.has(first.text) || first.text === 'void');
    let text = isPrimitive ? this.#tokens[this.#index++]!.text : this.#classType(depth);
    while (this.#accept('[')) text += this.#accept(']') ? '[]' : this.#fail();
    return text;
  }

  parameters(): string[] {
    const types: string[] = [];
    if (this.#tokens.length === 0) return types;
    do {
      types.push(this.type() + (this.#accept('...') ? '[]' : ''));
      if (this.#isAtIdentifier()) this.#index++;
    } while (this.#accept(','));
    return types;
  }

  #classType(depth: number): string {
    const parts: string[] = [];
    do parts.push(this.identifier() + (this.#accept('<') ? this.#typeArguments(depth + 1) : ''));
    while (this.#accept('.'));
    return parts.join('.');
  }

  #typeArguments(depth: number): string {
    const { at = this.#end } = this.#tokens[this.#index] ?? {};
    if (this.#accept('>')) refuse('proc.messager/bad-reference', at);
    const types: string[] = [];
    do {
      if (!this.#accept('?')) types.push(this.type(depth));
      else {
        const bound = ['extends', 'super'].find((word) => this.#accept(word));
        types.push(bound ? `? ${bound} ${this.type(depth)}` : '?');
      }
    } while (this.#accept(','));
    return this.#accept('>') ? `<${types.join(', ')}>` : this.#fail();
  }

  #isAtIdentifier(): boolean {
    const { text = '' } = this.#tokens[this.#index] ?? {};
    return javaName().test(text) && !KEYWORDS.has(text);
  }

  #accept(text: string): boolean {
    const isNext = this.#tokens[this.#index]?.text === text;
    if (isNext) this.#index++;
    return isNext;
  }

  #fail(): never {
    const token = this.#tokens[this.#index];
    return token
      ? refuse('proc.messager/unexpected-text', token.at - this.#slip)
      : refuse('proc.messager/bad-reference', this.#end);
  }
}
