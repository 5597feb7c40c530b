import { scan, type Token } from '../../../src/syntax/scanner.js';

/** The first and the last of some tokens, by index. */
export type Span = [first: number, last: number];

const COMPOUND =
  /^(if|else|for|while|do|try|catch|finally|switch|case|default|synchronized|class|\{|\}|;|@)$/;

/** A source file as tokens, with as much of its structure as brackets show. */
export class Code {
  readonly tokens: readonly Token[];
  private readonly partners = new Map<number, number>();
  /** The innermost open bracket around each token. */
  private readonly parents: (number | undefined)[] = [];
  private readonly blocks = new Set<number>();

  constructor(readonly source: string) {
    this.tokens = scan(source).tokens;
    const open: number[] = [];
    this.tokens.forEach(({ text }, at) => {
      if (/^[)\]}]$/.test(text)) this.partners.set(at, open.at(-1)).set(open.pop(), at);
      this.parents.push(open.at(-1));
      if (/^[([{]$/.test(text)) open.push(at);
      if (text === '{' && this.opensBlock(at)) this.blocks.add(at);
    });
  }

  /** The text of a token, which is empty beyond the ends. */
  word(at: number): string {
    return this.tokens[at]?.text ?? '';
  }

  /** The source of a span. */
  text([first, last]: Span): string {
    return this.source.slice(this.tokens[first].start, this.tokens[last].end);
  }

  /** The bracket that matches the one at an index. */
  partner(at: number): number {
    return this.partners.get(at);
  }

  isName(at: number): boolean {
    return this.tokens[at]?.kind === 'identifier' && this.word(at - 1) !== '@';
  }

  /** Whether a block encloses the token. */
  inBody(at: number): boolean {
    const parent = this.parents[at];
    return parent !== undefined && (this.blocks.has(parent) || this.inBody(parent));
  }

  /** The statement that starts at an index, if it is one that ends in its own semicolon. */
  statementAt(at: number): Span | null {
    const starts = this.blocks.has(this.parents[at]) && /^[;{}]$/.test(this.word(at - 1));
    if (!starts || COMPOUND.test(this.word(at))) return null;
    for (let end = at; this.word(end) !== '}'; end = Math.max(end, this.partner(end) ?? end) + 1) {
      if (this.word(end) === ';') return [at, end];
    }
    return null;
  }

  /** The arguments of the call whose parenthesis opens at an index. */
  argumentsAt(at: number): Span[] {
    const end = this.partner(at);
    const isCall =
      this.word(at) === '(' && (this.isName(at - 1) || /^(>|this|super)$/.test(this.word(at - 1)));
    if (!isCall || end === at + 1 || this.blocks.has(end + 1) || this.word(end + 1) === 'throws') return [];
    const starts = [at + 1];
    for (let i = at + 1; i < end; i = (this.partner(i) ?? this.typeArgumentsEnd(i) ?? i) + 1) {
      if (this.word(i) === ',') starts.push(i + 1);
    }
    return starts.map((start, index) => [start, (starts[index + 1] ?? end + 1) - 2]);
  }

  /** Where the type arguments end that seem to start at an index. */
  typeArgumentsEnd(at: number): number | null {
    if (this.word(at) !== '<') return null;
    for (let depth = 0; this.isTypePart(at); at++) {
      depth += Number(this.word(at) === '<') - Number(this.word(at) === '>');
      if (depth === 0) return at;
    }
    return null;
  }

  /** Whether the token can occur in a type. */
  isTypePart(at: number): boolean {
    const parts = /^([<>?,.@[\]]|extends|super|boolean|byte|short|char|int|long|float|double)$/;
    return this.tokens[at]?.kind === 'identifier' || parts.test(this.word(at));
  }

  /** Tells a block from the body of a class, and from an array initializer. */
  private opensBlock(at: number): boolean {
    if (/^[=\](,]$/.test(this.word(at - 1))) return false;
    if (this.word(at - 1) === '->') return true;
    for (let i = at - 1; i >= 0 && !/^[;{}(]$/.test(this.word(i)); i = (this.partner(i) ?? i) - 1) {
      if (/^(class|interface|enum|new)$/.test(this.word(i))) return false;
      if (this.word(i) === 'record' && this.isName(i + 1)) return false;
    }
    return true;
  }
}
