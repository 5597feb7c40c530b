import { LIMITS } from '../source/limits.js';
import { condense } from './build/classes.js';
import { buildUnit } from './build/unit.js';
import { parseTokens } from './grammar/parser.js';
import { TokenStream } from './grammar/token-stream.js';
import { problem, Refusal, tooDeep } from './problems.js';
import { scan } from './scanner.js';
import type { ParseResult, Span, SyntaxProblem } from './tree.js';

/** As many as javac reports. */
const MOST_PROBLEMS = 100;
/** One level of type arguments takes up to five objects and arrays. */
const MOST_TREE_DEPTH = 6 * LIMITS.nestingDepth;

/** Parses the text of a file, with no cache. */
export function parseText(text: string, skipsBodies: boolean): ParseResult {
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
      skipsBodies,
      condense,
      report: (key, message, at) => problems.push(problem(key, message, at)),
      onSkip: (start, end) => skipped.push({ start, end }),
    });
    const unit = buildUnit(root);
    // No token adds more than a few levels.
    if (scanned.tokens.length > LIMITS.nestingDepth) checkDepth(unit, 0, 0);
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

/** Prefix operators, precedence and array brackets deepen a tree with no nesting that the parser counts. */
function checkDepth(node: object, depth: number, at: number): void {
  const fields = node as Record<string, unknown>;
  if (typeof fields.at === 'number') at = fields.at;
  if (depth > MOST_TREE_DEPTH) throw new Refusal(tooDeep(at));
  if (Array.isArray(node) && node.length > LIMITS.nameParts && node[0].dotAt !== undefined) {
    throw new Refusal(problem('limit.name.parts', `a name may have at most ${LIMITS.nameParts} parts`, at));
  }
  const values = Array.isArray(node) ? (node as unknown[]) : Object.values(node);
  for (let i = 0; i < values.length; i++) {
    const field = values[i];
    if (typeof field === 'object' && field !== null) checkDepth(field, depth + 1, at);
  }
}

function inOrder(problems: SyntaxProblem[]): SyntaxProblem[] {
  return problems.sort((a, b) => a.at - b.at).slice(0, MOST_PROBLEMS);
}
