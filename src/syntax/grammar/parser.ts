import { LIMITS } from '../../source/limits.js';
import type { Token } from '../lexer/token.js';
import { Refusal, tooDeep } from '../problems.js';
import { RULES } from '../rules/index.js';
import { checkUnderscore } from '../rules/names.js';
import type { Context, Reporter } from './context.js';
import { type Cst, NOTHING } from './cst.js';
import { Cursor, SHORT_CUT_DEPTH } from './cursor.js';
import { explainFailure } from './failures.js';
import { Grammar } from './grammar.js';
import { loadBundle, type TokenType } from './load.js';
import type { Alternation, Branch, Production, Repetition, Term, Terminal } from './terms.js';
import { tokenTypes } from './token-types.js';

/** What the caller gives a parse. */
export interface ParseRequest
  extends Reporter, Pick<Context, 'stream' | 'level' | 'skipsBodies' | 'keepsStatements'> {
  readonly takesShortCuts: boolean;
  /** Hears of each stretch of text that is left unread. */
  onSkip(start: number, end: number): void;
}

/** The grammar, and a way to run it over the tokens of a file. */
export interface Parser {
  readonly grammar: Grammar;
  /**
   * Matches all the tokens with a rule.
   * @throws Refusal at the first fault that the parse cannot go on from
   */
  run(rule: string, request: ParseRequest): Cst;
}

/** A node while its rule is being matched. */
interface OpenNode extends Cst {
  children: Cst[];
  tokens: Token[];
  last: Token;
  built: unknown;
}

/** Most nodes have one child or one token, and a first `push` would reserve room for 17. Nothing is added to this. */
const NO_ITEMS = [...NOTHING];

/** A position past every token. */
const NEVER = LIMITS.sourceLength + 1;

let shared: Parser | undefined;

/** The one parser. java-parser is loaded on first need. */
export function parser(): Parser {
  return (shared ??= createParser());
}

function createParser(): Parser {
  const bundle = loadBundle();
  const typing = tokenTypes(bundle);
  /** The type of the token at `typedAt`. Those that a short cut reads need none. */
  let nextType = bundle.EOF;
  let typedAt = -1;
  /** The position of the next token. */
  let at = 0;
  let depth = 0;
  let context: (Context & { node: Cst }) | undefined;
  let takesShortCuts = false;

  function open(rule: Production, parent: Cst | undefined, first: Token): OpenNode {
    return {
      rule: rule.name,
      parent,
      children: NO_ITEMS,
      tokens: NO_ITEMS,
      first,
      last: first,
      built: undefined,
    };
  }

  function match(rule: Production): Cst {
    const here = context!;
    const parent = here.node;
    const node = (here.node = open(rule, parent, here.stream.token(at)));
    if (!rule.shortCut || !cutShort(rule.shortCut, node)) follow(rule, node);
    here.node = parent;
    return node;
  }

  function cutShort(shortCut: NonNullable<Production['shortCut']>, node: OpenNode): boolean {
    if (!takesShortCuts || depth + SHORT_CUT_DEPTH >= LIMITS.nestingDepth) return false;
    const cursor = new Cursor(context!.stream, at, matchAt);
    const built = shortCut(cursor, context!);
    if (!built) return false;
    at = cursor.at;
    node.built = built;
    node.last = cursor.peek(-1);
    return true;
  }

  function matchAt(rule: string, start: number): [Cst, number] {
    at = start;
    return [match(grammar.rule(rule)), at];
  }

  function follow(rule: Production, node: OpenNode): void {
    const here = context!;
    const { stream } = here;
    const outerDepth = depth;
    if (rule.isNesting && ++depth > LIMITS.nestingDepth) throw new Refusal(tooDeep(node.first.start));
    rule.before?.(stream, at, here);
    take(rule.terms ?? grammar.termsOf(rule), node);
    depth = rule.isLink ? outerDepth + 1 / LIMITS.linksPerLevel : outerDepth;
    node.last = stream.token(at - 1);
    rule.after?.(node, here, at);
    if (!rule.buildEarly) return;
    node.built = rule.buildEarly(node, here);
    node.children = NO_ITEMS;
  }

  function take(terms: readonly Term[], node: OpenNode): void {
    // By index, here and in `choose`: these loops are the busiest of a parse.
    for (let i = 0; i < terms.length; i++) {
      const term = terms[i]!;
      const { kind } = term;
      if (kind === 'token') consume(term, node);
      else if (kind === 'rule' && term.isInlined) take(term.terms ?? grammar.termsOf(term), node);
      else if (kind === 'rule') {
        const matched = match(term);
        if (matched.built === null) continue;
        if (node.children === NO_ITEMS) node.children = [matched];
        else node.children.push(matched);
      } else {
        // A round that takes no token is the last, or there would be no end.
        for (let start = -1; at > start;) {
          const branch = choose(term);
          if (!branch && kind === 'or') fail();
          if (!branch) break;
          start = kind === '*' ? at : NEVER;
          take(branch.terms, node);
        }
      }
    }
  }

  function consume({ type, isNesting }: Terminal, node: OpenNode): void {
    const next = typeOfNext();
    if (next !== type && !type.categoryMatchesMap[next.tokenTypeIdx]) fail(type);
    const token = context!.stream.token(at++);
    if (isNesting && ++depth > LIMITS.nestingDepth) throw new Refusal(tooDeep(token.start));
    if (token.text === '_') checkUnderscore(context!, at - 1);
    if (node.tokens === NO_ITEMS) node.tokens = [token];
    else node.tokens.push(token);
  }

  function typeOfNext(): TokenType {
    return typedAt === at ? nextType : (nextType = typing.of(context!.stream, (typedAt = at)));
  }

  function choose(choice: Alternation | Repetition): Branch | undefined {
    const type = typeOfNext().tokenTypeIdx;
    const candidates = choice.candidates[type] ?? grammar.candidates(choice, type);
    for (let i = 0; i < candidates.length; i++) {
      const { gate, test } = candidates[i]!;
      if ((!gate || gate()) && (!test || test(context!.stream, at, context!))) return candidates[i];
    }
    return choice.fallback;
  }

  function fail(missing?: TokenType): never {
    throw new Refusal(explainFailure(grammar.rule(context!.node.rule).ours, context!, at, missing));
  }

  const grammar = new Grammar(bundle, RULES, typing.bySymbol, {
    LA(ahead) {
      const i = at + ahead - 1;
      // Gates ask only whether the next token touches a neighbour, which they tell by offsets that differ by one.
      const gap = context!.stream.touchesNext(Math.min(i, at)) ? 1 : 2;
      const tokenType = typing.of(context!.stream, i);
      return { tokenType, tokenTypeIdx: tokenType.tokenTypeIdx, startOffset: (i - at) * gap };
    },
    // The only rule that a gate asks about is `isDims`.
    BACKTRACK_LOOKAHEAD: () => context!.stream.isDimension(at),
  });

  function run(name: string, request: ParseRequest): Cst {
    const { stream, level, skipsBodies, keepsStatements, report, warn, require } = request;
    const skipTo = (i: number): void => {
      request.onSkip(stream.token(at - 1).end, stream.token(i).start);
      at = i;
    };
    const rule = grammar.rule(name);
    const node = open(rule, undefined, stream.token(0));
    context = {
      stream,
      level,
      node,
      skipsBodies,
      keepsStatements,
      labelArrows: new Set(),
      openLinks: new Map(),
      report,
      warn,
      require,
      skipTo,
    };
    takesShortCuts = request.takesShortCuts;
    typedAt = -1;
    at = depth = 0;
    try {
      follow(rule, node);
      return stream.has(at) ? fail() : node;
    } finally {
      context = undefined;
    }
  }

  return { grammar, run };
}
