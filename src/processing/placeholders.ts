import { scan, type Token } from '../syntax/scanner.js';
import { temporaryPaths } from './temporary-paths.js';

/** What is known of a text that gets placeholders. */
export interface PlaceholderOptions {
  /** The user's patterns for what else does not count. */
  readonly ignore?: readonly RegExp[];
  /** Whether the text is a Java source, whose comments must stay comments. */
  readonly isJava?: boolean;
}

/** A part of a text, and what stands for it. */
interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Stands for what `ignore` matches. It is a Java name, so it parses in a literal, in a name and as an expression. */
export const IGNORED = '__IGNORED__';

const UNCOUNTED_ELEMENTS = new Map([
  ['date', '"__DATE__"'],
  ['comments', '"__COMMENTS__"'],
]);
/** `Date.toString` is in English in every locale. */
const PROPERTIES_DATE = /(?<=^#)[A-Z][a-z]{2} [A-Z][a-z]{2} \d\d \d\d:\d\d:\d\d \S+ \d{4}$/gm;
const INSIDE_OF_COMMENT = /\/\*(.*?)\*\/|\/\/([^\r\n]*)/dgs;

/**
 * Generated text or a message, with placeholders for what differs between runs: this library's temporary folder, the
 * `date` and `comments` of `@Generated`, the date line of `Properties.store`, and whatever `ignore` matches.
 */
export function withPlaceholders(
  text: string,
  { ignore = [], isJava = false }: PlaceholderOptions = {},
): string {
  let scanned: readonly Token[] | undefined;
  const tokens = (): readonly Token[] => (scanned ??= scan(text).tokens);
  const ignored = ignore.flatMap((pattern) => matchesOf(pattern, text, IGNORED));
  // All are found in the original, so that no pattern sees the placeholder of another.
  return replaced(text, [
    ...(text.includes('Generated') ? generatedValues(tokens()) : []),
    ...temporaryPaths(text),
    ...matchesOf(PROPERTIES_DATE, text, '__DATE__'),
    ...(isJava ? ignored.flatMap((match) => keepingComments(match, text, tokens())) : ignored),
  ]);
}

function matchesOf({ source, flags }: RegExp, text: string, placeholder: string): Replacement[] {
  return [...text.matchAll(new RegExp(source, `${flags.replace(/[gy]/g, '')}g`))]
    .filter(([match]) => match !== '')
    .map(({ 0: match, index }) => ({ start: index, end: index + match.length, text: placeholder }));
}

/** The values of `date` and `comments` in each annotation called `Generated`, of whichever package. */
function generatedValues(tokens: readonly Token[]): Replacement[] {
  return tokens.flatMap(({ text }, at) => {
    if (text !== 'Generated' || tokens[at + 1]?.text !== '(') return [];
    let first = at;
    while (tokens[first - 1]?.text === '.') first -= 2;
    if (tokens[first - 1]?.text !== '@') return [];
    return argumentsAt(tokens, at + 1).flatMap(([name, equals, ...value]) => {
      const placeholder = equals?.text === '=' && value.length > 0 && UNCOUNTED_ELEMENTS.get(name!.text);
      return placeholder ? { start: value[0]!.start, end: value.at(-1)!.end, text: placeholder } : [];
    });
  });
}

/** The tokens of each argument after an opening parenthesis; none if it is never closed. */
function argumentsAt(tokens: readonly Token[], opening: number): Token[][] {
  const found: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens.slice(opening + 1)) {
    if (token.text === '(' || token.text === '{') depth++;
    if ((token.text === ')' || token.text === '}') && depth-- === 0) return found;
    if (token.text === ',' && depth === 0) found.push([]);
    else found.at(-1)!.push(token);
  }
  return [];
}

/** A match that holds no code leaves the marks of its comments in place, so that the source still parses. */
function keepingComments(match: Replacement, text: string, tokens: readonly Token[]): Replacement[] {
  const from = tokens.findLast(({ end }) => end <= match.start)?.end ?? 0;
  const to = tokens.find(({ end }) => end > match.start)?.start ?? text.length;
  if (match.end > to) return [match];
  return [...text.slice(from, to).matchAll(INSIDE_OF_COMMENT)]
    .map(({ indices }) => (indices![1] ?? indices![2])!)
    .map(([start, end]) => ({
      ...match,
      start: Math.max(match.start, from + start),
      end: Math.min(match.end, from + end),
    }))
    .filter(({ start, end }) => start < end);
}

/** Parts that overlap get one placeholder, as do ignored ones that touch: the length of a number does not count. */
function replaced(text: string, replacements: readonly Replacement[]): string {
  let [result, done] = ['', 0];
  let last: Replacement | undefined;
  for (const part of replacements.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    const continues = part.start === done && part.text === IGNORED && last?.text === IGNORED;
    if (part.start >= done && !continues) {
      result += text.slice(done, part.start) + part.text;
      last = part;
    }
    done = Math.max(done, part.end);
  }
  return result + text.slice(done);
}
