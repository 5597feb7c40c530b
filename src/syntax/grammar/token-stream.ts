import { LIMITS } from '../../source/limits.js';
import type { JavaLevel } from '../../source/releases.js';
import type { Span } from '../tree.js';
import { MODIFIERS, PRIMITIVES, type Token, words } from '../lexer/token.js';
import { AFTER_SEALED, NOWHERE, TokenWindow } from './token-window.js';
import { type PartialScan } from '../scanner.js';

export { NOWHERE };

/** The tokens of a file, and ways to look ahead in them without parsing. Positions are indexes of tokens. */
export class TokenStream extends TokenWindow {
  /** Whether `yield` can start a statement. At an old level it can once a switch expression has been refused. */
  hasYield: boolean;

  /** Each of the decisions about a member passes its modifiers, so the latest answer is kept. */
  #modifiersStart = NOWHERE;
  #modifiersEnd = NOWHERE;

  constructor(source: readonly Token[] | PartialScan, textLength: number, level: JavaLevel) {
    super(source, textLength);
    this.hasYield = level.allows('switchExpressions');
  }

  text(i: number): string {
    return this.token(i).text;
  }

  isName(i: number): boolean {
    const { kind } = this.token(i);
    return kind === 'identifier' || kind === 'underscore';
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
}

const WITHIN_ANGLES = new Set([...PRIMITIVES, ...words('> , . ? & [ ] extends super void')]);
