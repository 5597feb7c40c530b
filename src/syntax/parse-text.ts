import { deferCode } from './build/defer.js';
import { buildEarly, buildUnit } from './build/unit.js';
import { parseTokens } from './grammar/parser.js';
import { TokenStream } from './grammar/token-stream.js';
import { problem, Refusal, tooDeep } from './problems.js';
import { scan } from './scanner.js';
import type { ParseResult, Span, SyntaxProblem } from './tree.js';

/** As many as javac reports. */
const MOST_PROBLEMS = 100;

/**
 * What to do with the bodies of methods, initializers, lambdas and anonymous classes: leave them unread, check their
 * syntax and defer them, or build them into the tree.
 */
export type BodyParsing = 'skip' | 'syntax' | 'build';

/** Parses the text of a file, with no cache. */
export function parseText(text: string, bodies: BodyParsing): ParseResult {
  const scanned = scan(text);
  const problems: SyntaxProblem[] = [];
  const skipped: Span[] = [];
  const lexicalProblems = (): SyntaxProblem[] =>
    scanned.problems
      .slice(0, MOST_PROBLEMS)
      .filter(({ at }) => !skipped.some(({ start, end }) => start <= at && at < end));

  try {
    const root = parseTokens({
      stream: new TokenStream(scanned.tokens, text.length),
      skipsBodies: bodies === 'skip',
      keepsStatements: bodies === 'build',
      buildEarly,
      report: (key, message, at) => problems.push(problem(key, message, at)),
      onSkip: (start, end) => skipped.push({ start, end }),
    });
    const unit = bodies === 'build' ? buildUnit(root) : deferCode(buildUnit(root));
    return { unit, problems: inOrder([...problems, ...lexicalProblems()]) };
  } catch (error) {
    // The caller may have left too little stack even for what the limit allows.
    if ((error as Error).name === 'RangeError') return { unit: null, problems: [tooDeep(0)] };
    if (!(error instanceof Refusal)) throw error;
    // Text that is no token misleads the parser, whose own complaint may then be false.
    const last = lexicalProblems()[0] ?? error.problem;
    // What else was found on its line is most likely the same mistake.
    const lineStart = Math.max(text.lastIndexOf('\n', last.at - 1), text.lastIndexOf('\r', last.at - 1));
    return { unit: null, problems: inOrder([...problems.filter(({ at }) => at < lineStart), last]) };
  }
}

function inOrder(problems: SyntaxProblem[]): SyntaxProblem[] {
  return problems.sort((a, b) => a.at - b.at).slice(0, MOST_PROBLEMS);
}
