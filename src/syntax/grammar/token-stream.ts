import { LIMITS } from '../../source/limits.js';
import type { JavaLevel } from '../../source/releases.js';
import { AFTER_SEALED, joinNonSealed } from '../lexer/sealed.js';
import { MODIFIERS, PRIMITIVES, type Token, words } from '../lexer/token.js';
import type { Span } from '../tree.js';

/** What a search gives where the tokens are not what it looks for. */
export const NOWHERE = -1;

/** The tokens of a file, and ways to look ahead in them without parsing. Positions are indexes of tokens. */
export class TokenStream {
  readonly tokens: readonly Token[];
  /** Stands for every position past the last token. */
  readonly end: Token;
  /** Whether `yield` can start a statement. At an old level it can once a switch expression has been refused. */
  hasYield: boolean;

  /** The brackets that have been matched so far. Few are ever asked about. */
  readonly #closers = new Map<number, number>();
  /** Each of the decisions about a member passes its modifiers, so the latest answer is kept. */
  #modifiersStart = NOWHERE;
  #modifiersEnd = NOWHERE;

  constructor(tokens: readonly Token[], textLength: number, level: JavaLevel) {
    this.tokens = joinNonSealed(tokens);
    this.end = { kind: 'operator', text: '', start: textLength, end: textLength, doc: null };
    this.hasYield = level.allows('switchExpressions');
  }

  /** Whether there is a token at `i`. */
  has(i: number): boolean {
    return i >= 0 && i < this.tokens.length;
  }

  token(i: number): Token {
    const { tokens } = this;
    return i >= 0 && i < tokens.length ? tokens[i]! : this.end;
  }

  positionOf(token: Token): number {
    return this.tokens.indexOf(token);
  }

  /** The bracket that closes the one at `i`. */
  closer(i: number): number {
    const text = this.has(i) ? this.tokens[i]!.text : '';
    if (text !== '(' && text !== '[' && text !== '{') return NOWHERE;
    if (!this.#closers.has(i)) matchBrackets(this.tokens, i, this.#closers);
    return this.#closers.get(i)!;
  }

  text(i: number): string {
    return this.token(i).text;
  }

  isName(i: number): boolean {
    const { kind } = this.token(i);
    return kind === 'identifier' || kind === 'underscore';
  }

  /** Whether a name stands at `i`, and then a certain token. */
  isNameBefore(text: string, i: number): boolean {
    return this.text(i + 1) === text && this.isName(i);
  }

  /** Whether another token follows the one at `i` with nothing between. */
  touchesNext(i: number): boolean {
    return this.has(i + 1) && this.token(i).end === this.token(i + 1).start;
  }

  /** Whether a modifier stands at `i`. The `@` of `@interface` counts as one. */
  isModifier(i: number): boolean {
    const text = this.text(i);
    if (text === '@') return this.text(i + 1) === 'interface';
    if (text !== 'sealed') return text === 'non-sealed' || MODIFIERS.has(text);
    return AFTER_SEALED.has(this.text(i + 1)) && !(this.text(i + 1) === '@' && this.isModifier(i + 1));
  }

  /** Whether brackets with nothing between them stand at `i`, perhaps annotated. */
  isDimension(i: number): boolean {
    const bracket = this.afterAnnotations(i);
    return this.text(bracket) === '[' && this.text(bracket + 1) === ']';
  }

  afterAnnotations(i: number): number {
    while (this.text(i) === '@' && this.isName(i + 1)) {
      i += 2;
      while (this.text(i) === '.' && this.isName(i + 1)) i += 2;
      if (this.text(i) === '(' && this.closer(i) !== NOWHERE) i = this.closer(i) + 1;
    }
    return i;
  }

  afterModifiers(start: number): number {
    if (start === this.#modifiersStart) return this.#modifiersEnd;
    let i = this.afterAnnotations(start);
    while (this.isModifier(i)) i = this.afterAnnotations(i + 1);
    this.#modifiersStart = start;
    return (this.#modifiersEnd = i);
  }

  /** The offset of what follows the modifiers of a declaration. */
  startAfterModifiers({ start }: Span): number {
    return this.token(this.afterModifiers(this.tokens.findIndex((token) => token.start === start))).start;
  }

  /** Passes the modifiers, type parameters and annotations of a member. */
  afterMemberPrefix(i: number): number {
    i = this.afterModifiers(i);
    return this.text(i) === '<' ? this.afterAnnotations(this.afterAngles(i)) : i;
  }

  /** Passes the modifiers and type of a variable, and the annotations of an ellipsis. */
  afterParameterType(i: number): number {
    return this.afterAnnotations(this.afterType(this.afterModifiers(i)));
  }

  afterDimensions(i: number): number {
    while (this.isDimension(i)) i = this.afterAnnotations(i) + 2;
    return i;
  }

  afterType(i: number): number {
    return this.afterDimensions(this.afterElementType(i));
  }

  /** Passes a type up to its brackets. */
  afterElementType(i: number): number {
    i = this.afterAnnotations(i);
    if (PRIMITIVES.has(this.text(i)) || this.text(i) === 'void') return i + 1;
    if (!this.isName(i)) return NOWHERE;
    for (let parts = 0; parts < LIMITS.nestingDepth; parts++) {
      i = this.text(i + 1) === '<' ? this.afterAngles(i + 1) : i + 1;
      if (this.text(i) !== '.' || !this.isName(this.afterAnnotations(i + 1))) return i;
      i = this.afterAnnotations(i + 1);
    }
    return NOWHERE;
  }

  /** Passes the type arguments or type parameters that open at `i`. */
  afterAngles(i: number): number {
    for (let depth = 0; depth <= LIMITS.nestingDepth; i = this.afterAnnotations(i + 1)) {
      const text = this.text(i);
      if (text === '<') depth++;
      else if (text === '>' && --depth === 0) return i + 1;
      else if (!this.isName(i) && !WITHIN_ANGLES.has(text)) break;
    }
    return NOWHERE;
  }

  /** The first of some tokens from `i` on, passing over brackets and type arguments. */
  findOutsideBrackets(i: number, wanted: ReadonlySet<string>): number {
    while (this.has(i) && !wanted.has(this.text(i)))
      i = Math.max(i + 1, this.text(i) === '<' ? this.afterAngles(i) : this.closer(i) + 1);
    return i;
  }
}

const WITHIN_ANGLES = new Set([...PRIMITIVES, ...words('> , . ? & [ ] extends super void')]);

/**
 * Notes which bracket closes the one at `start`, and each of its kind inside it. Each kind is matched on its own, so
 * that a stray one of another does no harm.
 */
function matchBrackets(tokens: readonly Token[], start: number, closers: Map<number, number>): void {
  const opening = tokens[start]!.text;
  const closing = opening === '(' ? ')' : opening === '[' ? ']' : '}';
  const open = [start];
  for (let i = start + 1; open.length > 0 && i < tokens.length; i++) {
    const { text } = tokens[i]!;
    if (text === opening) open.push(i);
    else if (text === closing) closers.set(open.pop()!, i);
  }
  for (const unclosed of open) closers.set(unclosed, NOWHERE);
}
