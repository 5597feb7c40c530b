import { LIMITS } from '../../source/limits.js';
import { checkUnderscore } from '../faults/underscores.js';
import { Refusal, tooDeep } from '../problems.js';
import type { Context } from './context.js';
import { NOTHING, type Cst } from './cst.js';
import { explainFailure } from './failures.js';
import { Grammar } from './grammar.js';
import { loadBundle, type TokenType } from './load.js';
import type { Branch, Production, Term, Terminal } from './terms.js';
import { tokenTypes } from './token-types.js';

/** What the caller gives a parse. */
export interface ParseRequest extends Omit<Context, 'open' | 'labelArrows' | 'skipTo'> {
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

let shared: Parser | undefined;

/** The one parser. java-parser is loaded on first need. */
export function parser(): Parser {
  return (shared ??= createParser());
}

/** Most nodes have one or two parts, and V8 reserves room for 17 at the first `push`. */
function appended<T>(items: T[], item: T): T[] {
  if (items.length === 0) return [item];
  if (items.length === 1) return [items[0]!, item];
  items.push(item);
  return items;
}

function createParser(): Parser {
  const bundle = loadBundle();
  const typing = tokenTypes(bundle);
  /** The type of each token, and one for the end. */
  let types: readonly TokenType[] = NOTHING;
  /** The position of the next token. */
  let at = 0;
  let depth = 0;
  let context: (Context & Pick<ParseRequest, 'buildEarly'>) | undefined;
  let open: Cst[] = NOTHING;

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
    const outerDepth = depth;
    if (rule.isNesting && ++depth > LIMITS.nestingDepth) throw new Refusal(tooDeep(first.start));
    rule.before?.(stream, at, here);
    take(rule.terms ?? grammar.termsOf(rule), node);
    depth = outerDepth;
    open.pop();
    node.last = stream.token(at - 1);
    rule.after?.(node, here, at);
    if (rule.isBuiltEarly) {
      // The model needs no statements, and they are most of a file.
      if (rule.name === 'blockStatement' && !here.keepsStatements) return node;
      node.built = here.buildEarly(node);
      node.children = NOTHING;
    }
    if (parent) parent.children = appended(parent.children, node);
    return node;
  }

  function consume({ type, isNesting }: Terminal, node: Cst): void {
    if (types[at] !== type && !type.categoryMatchesMap[types[at]!.tokenTypeIdx])
      throw new Refusal(explainFailure(context!, at, type));
    const token = context!.stream.token(at++);
    if (isNesting && ++depth > LIMITS.nestingDepth) throw new Refusal(tooDeep(token.start));
    if (token.text === '_') checkUnderscore(context!, at - 1);
    node.tokens = appended(node.tokens, token);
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
          const type = types[at]!.tokenTypeIdx;
          const candidates = term.candidates[type] ?? grammar.candidates(term, type);
          const branch = (candidates.length > 0 && firstThatHolds(candidates)) || term.fallback;
          if (!branch && kind === 'or') throw new Refusal(explainFailure(context!, at));
          if (!branch) break;
          start = kind === '*' ? at : types.length;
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
      const tokenType = types[i] ?? bundle.EOF;
      return { tokenType, tokenTypeIdx: tokenType.tokenTypeIdx, startOffset: (i - at) * gap };
    },
    // The only rule that a gate asks about is `isDims`.
    BACKTRACK_LOOKAHEAD: () => context!.stream.isDimension(at),
  });

  function run(request: ParseRequest): Cst {
    const { stream, level, skipsBodies, keepsStatements, buildEarly, report, warn, require } = request;
    const skipTo = (i: number): void => {
      request.onSkip(stream.token(at - 1).end, stream.token(i).start);
      at = i;
    };
    types = typing.of(stream);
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
      open,
      labelArrows: new Set(),
    };
    try {
      const unit = match(grammar.rule('compilationUnit'), undefined);
      if (at < stream.tokens.length) throw new Refusal(explainFailure({ ...context, open: [unit] }, at));
      return unit;
    } finally {
      types = open = NOTHING;
      context = undefined;
    }
  }

  return { grammar, run };
}
