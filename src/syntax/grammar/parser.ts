import type { TokenType } from 'chevrotain';
import { LIMITS } from '../../source/limits.js';
import { Refusal, tooDeep } from '../problems.js';
import { reportUnderscore } from '../rules/types.js';
import type { Context } from './context.js';
import { NOTHING, type Cst } from './cst.js';
import { explainFailure } from './failures.js';
import { loadBundle } from './load.js';
import { candidatesFor } from './lookahead.js';
import { recordGrammar } from './record.js';
import type { Branch, Choice, Rule, Step, Terminal } from './steps.js';
import { tokenTyper } from './token-types.js';

/** What the caller gives a parse. `onSkip` hears of each stretch of text that is left unread. */
export interface ParseRequest extends Pick<Context, 'stream' | 'skipsBodies' | 'report'> {
  onSkip(start: number, end: number): void;
  /** Whether the tree is to hold the statements of bodies. */
  readonly keepsStatements?: boolean;
  /** Gives what is to replace the children of a member, a top-level type or a statement of a block. */
  readonly buildEarly?: (node: Cst) => unknown;
}

/** Most nodes have one or two parts, and V8 reserves room for 17 at the first `push`. */
function appended<T>(items: T[], item: T): T[] {
  if (items.length === 0) return [item];
  if (items.length === 1) return [items[0]!, item];
  items.push(item);
  return items;
}

const isOpen = ({ gate }: Branch): boolean => gate?.() !== false;

let run: ((request: ParseRequest) => Cst) | undefined;

/**
 * Runs java-parser over the tokens of a file, loading it on first need.
 * @throws Refusal at the first fault that the parse cannot go on from
 */
export function parseTokens(request: ParseRequest): Cst {
  return (run ??= createParser())(request);
}

function createParser(): (request: ParseRequest) => Cst {
  const bundle = loadBundle();
  const typeTokens = tokenTyper(bundle);
  /** The type of each token, and one for the end. */
  let types: readonly TokenType[] = NOTHING;
  /** The position of the next token. */
  let at = 0;
  let depth = 0;
  let dropsStatements = true;
  let buildEarly: ParseRequest['buildEarly'];
  let context: Context | undefined;
  let open: Cst[] = NOTHING;

  function match(rule: Rule): Cst {
    const { stream } = context!;
    const first = stream.token(at);
    const node: Cst = {
      rule: rule.name,
      children: NOTHING,
      tokens: NOTHING,
      first,
      last: first,
      built: undefined,
    };
    const parent = open[open.length - 1];
    open.push(node);
    const outerDepth = depth;
    if (rule.isNesting && ++depth > LIMITS.nestingDepth) throw new Refusal(tooDeep(first.start));
    rule.before?.(stream, at, context!);
    take(rule.steps);
    depth = outerDepth;
    open.pop();
    node.last = stream.token(at - 1);
    rule.after?.(node, context!, at);
    // The model needs no statements, and they are most of a file.
    if (!parent || (dropsStatements && rule.name === 'blockStatement')) return node;
    if (rule.isBuiltEarly && buildEarly) {
      node.built = buildEarly(node);
      node.children = NOTHING;
    }
    parent.children = appended(parent.children, node);
    return node;
  }

  function consume({ type, isNesting }: Terminal): void {
    if (types[at] !== type && !type.categoryMatchesMap![types[at]!.tokenTypeIdx!])
      throw new Refusal(explainFailure(context!, at, type));
    const token = context!.stream.token(at++);
    if (isNesting && ++depth > LIMITS.nestingDepth) throw new Refusal(tooDeep(token.start));
    if (token.text === '_') reportUnderscore(token, context!);
    const parent = open[open.length - 1]!;
    parent.tokens = appended(parent.tokens, token);
  }

  function take(steps: readonly Step[]): void {
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i]!;
      if (step.kind === 'rule') match(step);
      else if (step.kind === 'token') consume(step);
      else if (step.kind === 'or') take(alternativeOf(step).steps);
      else if (step.kind === 'many') repeat(step);
      else if (enters(step)) take(step.branches[0]!.steps);
    }
  }

  function repeat(loop: Choice): void {
    // A round that takes no token is the last, or there would be no end.
    for (let start = -1; at > start && enters(loop);) {
      start = at;
      take(loop.branches[0]!.steps);
    }
  }

  function candidatesHere(choice: Choice): readonly Branch[] {
    return (choice.candidates ??= candidatesFor(choice))[types[at]!.tokenTypeIdx!] ?? NOTHING;
  }

  function alternativeOf(choice: Choice): Branch {
    const decided = choice.decide?.(context!.stream, at, context!);
    const branch = decided === undefined ? candidatesHere(choice).find(isOpen) : choice.branches[+decided];
    if (!branch) throw new Refusal(explainFailure(context!, at));
    return branch;
  }

  function enters(choice: Choice): boolean {
    if (!isOpen(choice.branches[0]!)) return false;
    return !!(choice.decide?.(context!.stream, at, context!) ?? candidatesHere(choice).length);
  }

  const file = recordGrammar(bundle, {
    LA(ahead) {
      const i = at + ahead - 1;
      // Gates ask only whether the next token touches a neighbour, which they tell by offsets that differ by one.
      const gap = context!.stream.touchesNext(Math.min(i, at)) ? 1 : 2;
      const tokenType = types[i] ?? bundle.EOF;
      return { tokenType, tokenTypeIdx: tokenType.tokenTypeIdx!, startOffset: (i - at) * gap };
    },
    // The only rule that a gate asks about is `isDims`.
    BACKTRACK_LOOKAHEAD: () => context!.stream.isDimension(at),
  });

  return (request) => {
    const { stream, skipsBodies, report, onSkip } = request;
    const skipTo = (i: number): void => {
      onSkip(stream.token(at - 1).end, stream.token(i).start);
      at = i;
    };
    types = typeTokens(stream);
    at = depth = 0;
    dropsStatements = !request.keepsStatements;
    buildEarly = request.buildEarly;
    open = [];
    context = { stream, skipsBodies, report, skipTo, open, labelArrows: new Set() };
    try {
      const unit = match(file);
      if (at < stream.tokens.length) throw new Refusal(explainFailure({ ...context, open: [unit] }, at));
      return unit;
    } finally {
      types = open = NOTHING;
      context = undefined;
    }
  };
}
