import { buildUnit } from './build/unit.js';
import { parseTokens } from './grammar/parser.js';
import { TokenStream } from './grammar/token-stream.js';
import { problem, Refusal } from './problems.js';
import { scan } from './scanner.js';
import type { ParseResult, Span, SyntaxProblem } from './tree.js';

/** Parses the text of a file, with no cache. */
export function parseText(text: string, skipsBodies: boolean): ParseResult {
  const { tokens, problems: lexical } = scan(text);
  const problems: SyntaxProblem[] = [];
  const skipped: Span[] = [];
  const isRead = ({ at }: SyntaxProblem): boolean =>
    !skipped.some(({ start, end }) => start <= at && at < end);
  try {
    const root = parseTokens({
      stream: new TokenStream(tokens),
      skipsBodies,
      report: (key, message, at) => problems.push(problem(key, message, at)),
      onSkip: (start, end) => skipped.push({ start, end }),
    });
    return { unit: buildUnit(root), problems: [...lexical.filter(isRead), ...problems] };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { unit: null, problems: [...problems, lexical.find(isRead) ?? error.problem] };
  }
}
