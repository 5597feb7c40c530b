import { LIMITS } from '../../source/limits.js';
import { checkUnderscore } from '../faults/underscores.js';
import { Refusal, tooDeep } from '../problems.js';
import { type Context, type Reporter, type ShortCuts } from './context.js';
import { NOTHING, type Cst } from './cst.js';
import { explainFailure } from './failures.js';
import { Grammar } from './grammar.js';
import { loadBundle, type TokenType } from './load.js';
import type { Branch, Production, Term, Terminal } from './terms.js';
import { tokenTypes } from './token-types.js';
import { appended } from '../../source/appended.js';

/** What the caller gives a parse. */
export interface ParseRequest
  extends Reporter, Pick<Context, 'stream' | 'level' | 'skipsBodies' | 'keepsStatements'> {
  readonly ShortCuts: (new (context: Context) => ShortCuts) | null;
  /** Hears of each stretch of text that is left unread. */
  onSkip(start: number, end: number): void;
  /** Gives what is to replace the children of a member, a top-level type or a statement of a block. */
  buildEarly(node: Cst): unknown;
}

/** The grammar, and a way to run it over the tokens of a file. */
export interface Parser {
  readonly grammar: Grammar;
  /** @throws Refusal at the first fault that the parse cannot go on from */
  run(request: ParseRequest): Cst;
}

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
  let context: (Context & Pick<ParseRequest, 'buildEarly'>) | undefined;
  let open: Cst[] = NOTHING;
  let shortCuts: ShortCuts | null = null;

  function match(rule: Production, parent: Cst | undefined): Cst {
    const here = context!;
    const { stream } = here;
    const first = stream.token(at);
    const node: Cst = {
      rule: rule.name,
      children: NOTHING,
      tokens: NOTHING,
      first,
      last: first,
      built: undefined,
    };
    open.push(node);
    if (rule.isBuiltEarly) stream.release(at);
    if (rule.shortCut && shortCuts && depth + shortCuts.depth < LIMITS.nestingDepth)
      node.built = shortCuts.read(rule.shortCut, at) ?? undefined;
    if (node.built) {
      open.pop();
      node.last = stream.token(at - 1);
    } else if (!follow(rule, node)) return node;
    if (parent) parent.children = appended(parent.children, node);
    return node;
  }

  /** Matches the terms of a rule, whose node is open, and says whether that is to be kept. */
  function follow(rule: Production, node: Cst): boolean {
    const here = context!;
    const { stream } = here;
    const outerDepth = depth;
    if (rule.isNesting && ++depth > LIMITS.nestingDepth) throw new Refusal(tooDeep(node.first.start));
    rule.before?.(stream, at, here);
    take(rule.terms ?? grammar.termsOf(rule), node);
    depth = outerDepth;
    open.pop();
    node.last = stream.token(at - 1);
    rule.after?.(node, here, at);
    if (!rule.isBuiltEarly) return true;
    // The model needs no statements, and they are most of a file.
    if (rule.name === 'blockStatement' && !here.keepsStatements) return false;
    node.built = here.buildEarly(node);
    node.children = NOTHING;
    return true;
  }

  function consume({ type, isNesting }: Terminal, node: Cst): void {
    const next = typedAt === at ? nextType : typeNext();
    if (next !== type && !type.categoryMatchesMap[next.tokenTypeIdx])
      throw new Refusal(explainFailure(context!, at, type));
    const token = context!.stream.token(at++);
    if (isNesting && ++depth > LIMITS.nestingDepth) throw new Refusal(tooDeep(token.start));
    if (token.text === '_') checkUnderscore(context!, at - 1);
    node.tokens = appended(node.tokens, token);
  }

  function typeNext(): TokenType {
    return (nextType = typing.of(context!.stream, (typedAt = at)));
  }

  function take(terms: readonly Term[], node: Cst): void {
    for (let i = 0; i < terms.length; i++) {
      const term = terms[i]!;
      const { kind } = term;
      if (kind === 'token') consume(term, node);
      else if (kind === 'rule') {
        if (term.isInlined) take(term.terms ?? grammar.termsOf(term), node);
        else match(term, node);
      } else {
        // A round that takes no token is the last, or there would be no end.
        for (let start = -1; at > start;) {
          const type = (typedAt === at ? nextType : typeNext()).tokenTypeIdx;
          const candidates = term.candidates[type] ?? grammar.candidates(term, type);
          const branch = (candidates.length > 0 && firstThatHolds(candidates)) || term.fallback;
          if (!branch && kind === 'or') throw new Refusal(explainFailure(context!, at));
          if (!branch) break;
          start = kind === '*' ? at : NEVER;
          take(branch.terms, node);
        }
      }
    }
  }

  function firstThatHolds(candidates: readonly Branch[]): Branch | undefined {
    for (let i = 0; i < candidates.length; i++) {
      const branch = candidates[i]!;
      const { gate, test } = branch;
      if ((!gate || gate()) && (!test || test(context!.stream, at, context!))) return branch;
    }
    return undefined;
  }

  const grammar = new Grammar(bundle, typing.byName, {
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

  const position = (): number => at;
  const moveTo = (i: number): void => void (at = i);
  const matchNamed = (rule: string): Cst => match(grammar.rule(rule), undefined);

  function run(request: ParseRequest): Cst {
    const { stream, level, skipsBodies, keepsStatements, buildEarly, report, warn, require } = request;
    const skipTo = (i: number): void => {
      request.onSkip(stream.token(at - 1).end, stream.token(i).start);
      at = i;
    };
    typedAt = -1;
    at = depth = 0;
    open = [];
    context = {
      stream,
      level,
      skipsBodies,
      keepsStatements,
      buildEarly,
      report,
      warn,
      require,
      skipTo,
      position,
      moveTo,
      match: matchNamed,
      open,
      labelArrows: new Set(),
    };
    shortCuts = request.ShortCuts && new request.ShortCuts(context);
    try {
      const unit = match(grammar.rule('compilationUnit'), undefined);
      if (stream.has(at)) throw new Refusal(explainFailure({ ...context, open: [unit] }, at));
      return unit;
    } finally {
      open = NOTHING;
      context = undefined;
      shortCuts = null;
    }
  }

  return { grammar, run };
}
