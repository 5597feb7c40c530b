import type { TokenType } from 'chevrotain';
import { LIMITS } from '../../source/limits.js';
import { Refusal, tooDeep } from '../problems.js';
import { reportUnderscore } from '../rules/types.js';
import type { Context } from './context.js';
import type { Cst } from './cst.js';
import { explainFailure } from './failures.js';
import { prepareGrammar, type Choice, type Rule } from './grammar.js';
import { loadBundle } from './load.js';
import { isGenericMethodReference } from './shapes.js';
import { type ParserToken, tokenTyper } from './token-types.js';

/** What the caller gives a parse. `onSkip` hears of each stretch of text that is left unread. */
export interface ParseRequest extends Pick<Context, 'stream' | 'skipsBodies' | 'report'> {
  onSkip(start: number, end: number): void;
  /** Whether the tree is to hold the statements of bodies. */
  readonly keepsStatements?: boolean;
}

// What rules pass to the methods of Chevrotain's grammar language.
type Part = (() => void) | { readonly GATE?: () => boolean; readonly DEF: () => void };
type Alternatives = readonly { readonly GATE?: () => boolean; readonly ALT: () => void }[];

const NOTHING: never[] = [];

/** Most nodes have one or two parts, and V8 reserves room for 17 at the first `push`. */
function appended<T>(items: T[], item: T): T[] {
  if (items.length === 0) return [item];
  if (items.length === 1) return [items[0]!, item];
  items.push(item);
  return items;
}

/** A method under each of its names: `OR`, `OR1`, `OR2` and so on tell apart its occurrences in a rule. */
function numbered(name: string, method: (occurrence: number) => unknown): Record<string, unknown> {
  return Object.fromEntries(Array.from({ length: 10 }, (_, i) => [name + (i || ''), method(i)]));
}

let run: ((request: ParseRequest) => Cst) | undefined;

/**
 * Runs java-parser over the tokens of a file, loading it on first need.
 * @throws Refusal at the first fault that the parse cannot go on from
 */
export function parseTokens(request: ParseRequest): Cst {
  return (run ??= createParser())(request);
}

/** Chevrotain's own methods also serve recovery and backtracking, which a parse here never needs. */
function createParser(): (request: ParseRequest) => Cst {
  const bundle = loadBundle();
  const typeTokens = tokenTyper(bundle);
  /** The tokens, and one that stands for the end. */
  let input: readonly ParserToken[] = NOTHING;
  /** The position of the next token. */
  let at = 0;
  let depth = 0;
  let dropsStatements = true;
  let context: Context | undefined;
  let open: Cst[] = NOTHING;
  let current: Rule;

  function match(rule: Rule, options?: { readonly ARGS?: readonly [unknown] }): Cst {
    const first = input[at]!.token;
    const node: Cst = { rule: rule.name, children: NOTHING, tokens: NOTHING, first, last: first };
    const parent = open[open.length - 1];
    const caller = current;
    open.push(node);
    if (rule.isNesting && ++depth > LIMITS.nestingDepth) throw new Refusal(tooDeep(first.start));
    rule.before?.(context!.stream, at, context!);
    current = rule;
    rule.action(options?.ARGS?.[0]);
    current = caller;
    if (rule.isNesting) depth--;
    open.pop();
    if (at > 0) node.last = input[at - 1]!.token;
    rule.after?.(node, context!, at);
    // The model needs no statements, and they are most of a file.
    if (parent && !(dropsStatements && rule.name === 'blockStatement'))
      parent.children = appended(parent.children, node);
    return node;
  }

  function consume(type: TokenType): void {
    const { token, tokenTypeIdx } = input[at]!;
    if (tokenTypeIdx !== type.tokenTypeIdx && !type.categoryMatchesMap![tokenTypeIdx])
      throw new Refusal(explainFailure(context!, at, type));
    at++;
    if (token.text === '_') reportUnderscore(token, context!);
    const parent = open[open.length - 1]!;
    parent.tokens = appended(parent.tokens, token);
  }

  const or = (occurrence: number) => (written: Alternatives | { readonly DEF: Alternatives }) => {
    const alternatives = 'DEF' in written ? written.DEF : written;
    const { decide, candidates } = (current.ors[occurrence] ??= current.choice('Alternation', occurrence));
    const decided = decide?.(context!.stream, at, context!);
    if (decided !== undefined) return alternatives[+decided]!.ALT();
    for (const index of candidates[input[at]!.tokenTypeIdx] ?? NOTHING) {
      if (alternatives[index]!.GATE?.() !== false) return alternatives[index]!.ALT();
    }
    throw new Refusal(explainFailure(context!, at));
  };

  /** Matches a part if the choice is for it, and tells whether that took a token. */
  function attempt(part: Part, { decide, candidates }: Choice): boolean {
    const isBare = typeof part === 'function';
    if (!isBare && part.GATE && !part.GATE()) return false;
    if (!(decide?.(context!.stream, at, context!) ?? candidates[input[at]!.tokenTypeIdx])) return false;
    const start = at;
    (isBare ? part : part.DEF)();
    return at > start;
  }

  const option = (occurrence: number) => (part: Part) =>
    attempt(part, (current.options[occurrence] ??= current.choice('Option', occurrence)));

  const many = (occurrence: number) => (part: Part) => {
    const choice = (current.loops[occurrence] ??= current.choice('Repetition', occurrence));
    while (attempt(part, choice));
  };

  const file = prepareGrammar(bundle, {
    ...numbered('SUBRULE', () => match),
    ...numbered('CONSUME', () => consume),
    ...numbered('OR', or),
    ...numbered('OPTION', option),
    ...numbered('MANY', many),
    LA: (ahead: number) => input[at + ahead - 1] ?? input.at(-1),
    /** java-parser answers its two questions of this kind by parsing ahead and throwing. */
    BACKTRACK_LOOKAHEAD: ({ name }: Rule) =>
      name === 'isDims' ? context!.stream.isDimension(at) : isGenericMethodReference(context!.stream, at),
  });

  return ({ stream, skipsBodies, report, onSkip, keepsStatements }) => {
    const skipTo = (i: number): void => {
      onSkip(stream.token(at - 1).end, stream.token(i).start);
      at = i;
    };
    input = typeTokens(stream);
    at = depth = 0;
    dropsStatements = !keepsStatements;
    open = [];
    context = { stream, skipsBodies, report, skipTo, open, labelArrows: new Set() };
    try {
      const unit = match(file);
      if (at < stream.tokens.length) throw new Refusal(explainFailure({ ...context, open: [unit] }, at));
      return unit;
    } finally {
      input = open = NOTHING;
      context = undefined;
    }
  };
}
