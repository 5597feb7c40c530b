// What the tokens ahead look like, where the next one alone does not tell.
import { PRIMITIVES, STARTS_STATEMENT, words } from '../lexer/token.js';
import type { Context } from './context.js';
import { NOWHERE, type TokenStream } from './token-stream.js';

/** Which of the grammar's two kinds of type declaration starts at `i`, if any. */
export function typeDeclarationAt(stream: TokenStream, i: number): 'class' | 'interface' | undefined {
  const keyword = stream.afterModifiers(i);
  const text = stream.text(keyword);
  if (text === 'interface') return text;
  const isRecord = text === 'record' && stream.isName(keyword + 1) && /^[(<]$/.test(stream.text(keyword + 2));
  const isClass = text === 'class' || text === 'enum' || isRecord;
  return isClass ? 'class' : undefined;
}

/** Whether the file that starts at `i` declares a module. */
export function isModule(stream: TokenStream, i: number): boolean {
  while (stream.text(i) === 'import' || stream.text(i) === ';')
    i = findOutsideBrackets(stream, i, SEMICOLON) + 1;
  const word = stream.text(stream.afterAnnotations(i));
  return word === 'open' || word === 'module';
}

const SEMICOLON = words(';');

/** Whether a name stands at `i`, and then a certain token. */
export function isNameBefore(text: string, stream: TokenStream, i: number): boolean {
  return stream.text(i + 1) === text && stream.isName(i);
}

/** Which member of a compact source file starts at `i`, if any. javac knows a field by its `=` or `;`. */
export function topLevelMemberAt(stream: TokenStream, i: number): 'method' | 'field' | undefined {
  if (stream.text(stream.afterModifiers(i)) === 'class') return undefined;
  const type = afterMemberPrefix(stream, i);
  const name = stream.afterType(type);
  if (!stream.isName(name) || stream.text(type) === 'record') return undefined;
  const next = stream.text(name + 1);
  if (next === '(') return 'method';
  const isPlain = stream.text(type) !== 'void' && type === stream.afterModifiers(i);
  return isPlain && (next === '=' || next === ';') ? 'field' : undefined;
}

/** Passes the modifiers and type of a variable, and the annotations of an ellipsis. */
export function afterParameterType(stream: TokenStream, i: number): number {
  return stream.afterAnnotations(stream.afterType(stream.afterModifiers(i)));
}

/** Whether a word can start a statement and no member. */
export function isStatementStart(word: string): boolean {
  return word === 'throw' || (STARTS_STATEMENT.has(word) && word !== 'synchronized');
}

/** JLS 8.4 */
export function isReceiver(stream: TokenStream, i: number): boolean {
  const name = afterParameterType(stream, i);
  return (
    stream.text(name) === 'this' ||
    (isNameBefore('.', stream, name) && (stream.isName(name + 2) || stream.text(name + 2) === 'this'))
  );
}

/** Whether the `for` at `i` is an enhanced one (JLS 14.14.2). */
export function isForEach(stream: TokenStream, i: number): boolean {
  return (
    isLocalVariable(stream, i + 2) &&
    stream.text(stream.afterDimensions(afterParameterType(stream, i + 2) + 1)) === ':'
  );
}

const LABEL_END = words('-> : ; } case');

/** The arrow or colon that ends the label of a switch at `i`. */
export function endOfLabel(stream: TokenStream, i: number): number {
  let end = findOutsideBrackets(stream, i + 1, LABEL_END);
  for (let j = i; j < end; j = Math.max(j, stream.closer(j)) + 1) {
    // The colon of a conditional does not end the label.
    const isConditional = stream.text(j) === '?' && !/^[<,]$/.test(stream.text(j - 1));
    if (isConditional) end = findOutsideBrackets(stream, end + 1, LABEL_END);
  }
  return end;
}

/** Passes the modifiers, type parameters and annotations of a member. */
export function afterMemberPrefix(stream: TokenStream, i: number): number {
  i = stream.afterModifiers(i);
  return stream.text(i) === '<' ? stream.afterAnnotations(stream.afterAngles(i)) : i;
}

/** Whether the member at `i`, which is no type or constructor, is a method rather than a field. */
export function isMethod(stream: TokenStream, i: number): boolean {
  const type = stream.afterModifiers(i);
  const text = stream.text(type);
  return text === '<' || text === 'void' || stream.text(stream.afterType(type) + 1) === '(';
}

/** Whether a variable is declared at `i`, where an expression could stand too. */
export function isLocalVariable(stream: TokenStream, i: number): boolean {
  if (stream.text(i) === 'final' || stream.text(i) === '@') return true;
  if (stream.text(i) === 'void' || isYield(stream, i)) return false;
  const end = stream.afterType(i);
  // No statement starts with a comparison, so faulty type arguments are still type arguments.
  if (end === NOWHERE) return stream.isName(i);
  if (stream.isName(end)) return true;
  // What can only be a type is the start of a faulty declaration.
  return !stream.isName(end - 1) && stream.text(end) !== '.' && stream.text(end) !== '::';
}

const AFTER_VARIABLE = /^(?:[.[:]|::|->|(?:[-+*/%&|^]|<<|>>>?)?=)$/;

/** Whether `yield` starts a statement at `i`, rather than being a name (JLS 14.21). */
export function isYield(stream: TokenStream, i: number): boolean {
  if (stream.text(i) !== 'yield' || !stream.hasYield) return false;
  const next = stream.text(i + 1);
  if (next === '++' || next === '--') return stream.text(i + 2) !== ';';
  if (next !== '(' || stream.text(stream.closer(i + 1) + 1) !== ';') return !AFTER_VARIABLE.test(next);
  // No argument or several make it a call.
  return stream.text(i + 2) !== ')' && stream.text(findOutsideBrackets(stream, i + 2, ARGUMENT_END)) !== ',';
}

const ARGUMENT_END = words(', )');

/** The first of some tokens from `i` on, passing over brackets and type arguments. */
export function findOutsideBrackets(stream: TokenStream, i: number, wanted: ReadonlySet<string>): number {
  while (stream.has(i) && !wanted.has(stream.text(i))) {
    i = Math.max(i + 1, stream.text(i) === '<' ? stream.afterAngles(i) : stream.closer(i) + 1);
  }
  return i;
}

/** JLS 15.27 */
export function isLambda(stream: TokenStream, i: number, { labelArrows }: Context): boolean {
  const last = stream.text(i) === '(' ? stream.closer(i) : stream.isName(i) ? i : NOWHERE;
  return last !== NOWHERE && stream.text(last + 1) === '->' && !labelArrows.has(last + 1);
}

const STARTS_OPERAND = new Set([
  ...PRIMITIVES,
  ...words('( ! ~ @ this super new switch void true false null'),
]);

/** Whether the parenthesis at `i` opens a cast (JLS 15.16). */
export function isCast(stream: TokenStream, i: number): boolean {
  let end = stream.afterType(i + 1);
  while (stream.text(end) === '&') end = stream.afterType(end + 1);
  if (stream.text(end) !== ')') return false;
  if (!stream.isName(end - 1)) return true;
  const { kind, text } = stream.token(end + 1);
  return (kind !== 'operator' && kind !== 'keyword') || STARTS_OPERAND.has(text);
}

/** Whether a pattern starts at `i`, rather than a type or a constant (JLS 14.30). */
export function isPattern(stream: TokenStream, i: number): boolean {
  const end = stream.afterType(stream.afterModifiers(i));
  return stream.isName(end) || stream.text(end) === '(' || stream.text(i) === 'final';
}

/** Whether a pattern follows `case` at `i`, where `f(1)` would be a call. */
export function isCasePattern(stream: TokenStream, i: number, { level }: Context): boolean {
  const start = i;
  for (let end; stream.text((end = stream.afterType(stream.afterModifiers(i)))) === '('; i = end + 1) {
    if (stream.text(end + 1) === ')') return !level.isUnknown('recordPatterns');
  }
  return isPattern(stream, i) || (i > start && stream.text(i) === '_');
}

/** Whether a `<` at `i` opens the type arguments in `List<String>::new`, rather than comparing. */
export function isGenericMethodReference(stream: TokenStream, i: number): boolean {
  return stream.text(i) === '<' && stream.text(stream.afterType(i - 1)) === '::';
}
