import { DEFAULT_LEVEL, type JavaLevel } from '../source/releases.js';
import { withCodeDeferred } from './defer.js';
import { buildUnit } from './build/units.js';
import { causeOf } from './causes.js';
import { Findings } from './findings.js';
import { type Cst, NOTHING } from './grammar/cst.js';
import { NotPlain } from './grammar/cursor.js';
import { parser } from './grammar/parser.js';
import { TokenStream } from './grammar/token-stream.js';
import { WatchedStream } from './grammar/watched-stream.js';
import { Refusal, tooDeep } from './problems.js';
import { scan, type Token } from './scanner.js';
import type { ParseResult, Span, SyntaxProblem } from './tree.js';

/** As many as javac reports. */
const MOST_PROBLEMS = 100;

/** The faults for which it is worth looking for a cause. */
const VAGUE =
  /\.(syntax|expected|not\.stmt|illegal\.char|orphaned|without\.\w+|empty\.char\.lit|illegal\.dot)$/;

/**
 * What to do with the bodies of methods, initializers, lambdas and anonymous classes: leave them unread, check their
 * syntax and defer them, or build them into the tree.
 */
export type BodyParsing = 'skip' | 'syntax' | 'build';

/** Parses the text of a file, with no cache. */
export function parseText(text: string, bodies: BodyParsing, level: JavaLevel = DEFAULT_LEVEL): ParseResult {
  // Short cuts know nothing of faults, so the grammar alone explains a file that has one.
  return parseByShortCuts(text, bodies, level) ?? parseByGrammar(text, bodies, level);
}

function giveUp(): never {
  throw new NotPlain();
}

/** The tree of a file with no fault and no warning; null for any other. */
export function parseByShortCuts(text: string, bodies: BodyParsing, level: JavaLevel): ParseResult | null {
  const { tokens, problems } = scan(text, level, bodies === 'skip');
  if (problems.length > 0) return null;
  try {
    const root = parser().run('compilationUnit', {
      stream: new TokenStream(tokens, text.length, level),
      level,
      skipsBodies: bodies === 'skip',
      keepsStatements: bodies === 'build',
      takesShortCuts: true,
      report: giveUp,
      warn: giveUp,
      require: (feature) => level.allows(feature) || giveUp(),
      onSkip: () => {},
    });
    const unit = buildUnit(root, NOTHING);
    return { unit: bodies === 'build' ? unit : withCodeDeferred(unit), problems: NOTHING };
  } catch (error) {
    if (error instanceof NotPlain || error instanceof Refusal || isStackOverflow(error)) return null;
    throw error;
  }
}

/** Parses a text by the rules of the grammar alone. */
export function parseByGrammar(text: string, bodies: BodyParsing, level: JavaLevel): ParseResult {
  const scanned = scan(text, level, bodies === 'skip');
  const findings = new Findings(level);
  const skipped: Span[] = [];

  const run = (
    tokens: readonly Token[],
    found: Findings,
    stream = new TokenStream(tokens, text.length, level),
  ): Cst =>
    parser().run('compilationUnit', {
      stream,
      level,
      skipsBodies: bodies === 'skip',
      keepsStatements: bodies === 'build',
      takesShortCuts: false,
      report: (key, message, at) => found.report(key, message, at),
      warn: (key, message, at) => found.warn(key, message, at),
      require: (feature, at) => found.require(feature, at),
      onSkip: (start, end) => scanned.problems.length > 0 && skipped.push({ start, end }),
    });

  const lexicalProblems = (): SyntaxProblem[] =>
    scanned.problems
      .slice(0, MOST_PROBLEMS)
      .filter(({ at }) => !skipped.some(({ start, end }) => start <= at && at < end));

  /** Whether a fault of the scan is met before the one that ended the parse, or may have led the parser to that. */
  function comesFirst(lexical: SyntaxProblem, fault: SyntaxProblem): boolean {
    const { tokens } = scanned;
    const found = tokens.find(({ start }) => start >= fault.at);
    if (!found || lexical.at < found.end) return true;
    const invalid = tokens.find(({ kind, end }) => kind === 'invalid' && end >= lexical.at);
    if (!invalid) return false;
    const watched = new WatchedStream(tokens, text.length, level);
    failureOf(() => run(tokens, new Findings(level), watched));
    return watched.reach >= invalid.start;
  }

  function explained(fault: SyntaxProblem): SyntaxProblem {
    if (!VAGUE.test(fault.code)) return fault;
    const cause = causeOf(text, scanned.tokens, fault.at, (tokens) =>
      failureOf(() => run(tokens, new Findings(level))),
    );
    return cause ? { ...fault, message: `${fault.message}. ${cause}` } : fault;
  }

  try {
    const unit = buildUnit(run(scanned.tokens, findings), findings.warnings);
    const isSound = findings.errors.length + scanned.problems.length === 0;
    const problems = isSound ? NOTHING : inOrder([...findings.errors, ...lexicalProblems()]);
    return { unit: bodies === 'build' ? unit : withCodeDeferred(unit), problems };
  } catch (error) {
    // The caller may have left too little stack even for what the limit allows.
    if (isStackOverflow(error)) return { unit: null, problems: [tooDeep(0)] };
    if (!(error instanceof Refusal)) throw error;
    const [lexical] = lexicalProblems();
    const last = lexical && comesFirst(lexical, error.problem) ? lexical : error.problem;
    // What else was found on its line is most likely the same mistake.
    const lineStart = Math.max(text.lastIndexOf('\n', last.at - 1), text.lastIndexOf('\r', last.at - 1));
    const refusals = [...findings.refusals.values()];
    const earlier = findings.errors.filter(
      (each) => each.at < lineStart || (each.at < last.at && refusals.includes(each)),
    );
    return { unit: null, problems: inOrder([...earlier, explained(last)]) };
  }
}

/** Where a parse fails; Infinity if it does not. */
function failureOf(parse: () => unknown): number {
  try {
    parse();
    return Infinity;
  } catch (error) {
    if (error instanceof Refusal) return error.problem.at;
    if (isStackOverflow(error)) return 0;
    throw error;
  }
}

/** The error is told by its text, since under Jest it may be of another realm. */
function isStackOverflow(error: unknown): boolean {
  return String(error) === 'RangeError: Maximum call stack size exceeded';
}

function inOrder(problems: SyntaxProblem[]): SyntaxProblem[] {
  return problems.sort((a, b) => a.at - b.at).slice(0, MOST_PROBLEMS);
}
