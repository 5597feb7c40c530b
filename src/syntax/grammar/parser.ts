import type { TokenType } from 'chevrotain';
import { LIMITS } from '../../source/limits.js';
import { words } from '../lexer/token.js';
import { Refusal, tooDeep } from '../problems.js';
import { AFTER, BEFORE } from '../rules/index.js';
import { reportUnderscore } from '../rules/types.js';
import { amendGrammar } from './amendments.js';

import type { Context } from './context.js';
import type { Cst } from './cst.js';
import { DECISIONS } from './decisions.js';
import { explainFailure } from './failures.js';
import { type GrammarRule, loadBundle } from './load.js';
import { lookaheadStrategy } from './lookahead.js';
import { isGenericMethodReference } from './shapes.js';
import { type ParserToken, tokenTyper } from './token-types.js';

/** What the caller gives a parse. `onSkip` hears of each stretch of text that is left unread. */
export interface ParseRequest extends Pick<Context, 'stream' | 'skipsBodies' | 'report'> {
  onSkip(start: number, end: number): void;
  /** Whether the tree is to hold the statements of bodies. */
  readonly keepsStatements?: boolean;
}

/** Every cycle of the grammar passes through one of these rules. */
const NESTING = words(`expression castExpression statement switchBlock typeArguments annotation recordPattern
  classOrInterfaceTypeToInstantiate classBody interfaceBody enumBody recordBody arrayInitializer elementValueArrayInitializer`);

const NOTHING: never[] = [];

/** Most nodes have one or two parts, and V8 reserves room for 17 at the first `push`. */
function appended<T>(items: T[], item: T): T[] {
  if (items.length === 0) return [item];
  if (items.length === 1) return [items[0]!, item];
  items.push(item);
  return items;
}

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
  let input: ParserToken[] = [];
  let context: Context | undefined;
  let depth = 0;
  let dropsStatements = true;

  class Parser extends bundle.JavaParser {
    /** java-parser's constructor calls this once it has defined its rules. */
    override performSelfAnalysis(): void {
      amendGrammar(this, bundle);
      this.lookaheadStrategy = lookaheadStrategy({
        nextType: () => (input[this.currIdx + 1] ?? bundle.EOF).tokenTypeIdx!,
        decision: (name) => {
          const decide = DECISIONS.get(name);
          return decide && (() => decide(context!.stream, this.currIdx + 1, context!));
        },
      });
      super.performSelfAnalysis();
    }

    /** The constructor asks for this, and nothing reads the answer. */
    computeContentAssist(): never[] {
      return [];
    }

    /** java-parser answers its two questions of this kind by parsing ahead and throwing. */
    BACKTRACK_LOOKAHEAD({ ruleName }: GrammarRule): boolean {
      if (!context) return false;
      const i = this.currIdx + 1;
      return ruleName === 'isDims'
        ? context.stream.isDimension(i)
        : isGenericMethodReference(context.stream, i);
    }

    // Chevrotain builds its tree through the next three. Ours keeps order, and is smaller.
    cstInvocationStateUpdate(rule: string): void {
      const first = context!.stream.token(this.currIdx + 1);
      this.CST_STACK.push({ rule, children: NOTHING, tokens: NOTHING, first, last: first } satisfies Cst);
      if (NESTING.has(rule) && ++depth > LIMITS.nestingDepth) throw new Refusal(tooDeep(first.start));
      BEFORE.get(rule)?.(context!.stream, this.currIdx + 1, context!);
    }

    cstPostTerminal(_label: string, { token }: ParserToken): void {
      if (token.text === '_') reportUnderscore(token, context!);
      const parent = context!.open.at(-1)!;
      parent.tokens = appended(parent.tokens, token);
    }

    cstPostNonTerminal(node: Cst): void {
      if (NESTING.has(node.rule)) depth--;
      node.last = context!.stream.token(this.currIdx);
      AFTER.get(node.rule)?.(node, context!, this.currIdx + 1);
      // The model needs no statements, and they are most of a file.
      if (node.rule === 'blockStatement' && dropsStatements) return;
      const parent = context!.open.at(-1)!;
      parent.children = appended(parent.children, node);
    }

    cstPostRuleFull(): void {}
    setInitialNodeLocationFullRegular(): void {}

    // Chevrotain's own errors list every path through the grammar.
    consumeInternalError(missing: TokenType): never {
      throw new Refusal(explainFailure(context!, this.currIdx + 1, missing));
    }

    raiseNoAltException(): never {
      throw new Refusal(explainFailure(context!, this.currIdx + 1));
    }
  }

  const parser = new Parser();
  return ({ stream, skipsBodies, report, onSkip, keepsStatements }) => {
    dropsStatements = !keepsStatements;
    parser.input = input = typeTokens(stream);
    depth = 0;
    const skipTo = (i: number): void => {
      onSkip(stream.token(parser.currIdx).end, stream.token(i).start);
      parser.currIdx = i - 1;
    };
    context = {
      stream,
      skipsBodies,
      report,
      skipTo,
      open: parser.CST_STACK as Cst[],
      labelArrows: new Set(),
    };
    try {
      const unit = parser.compilationUnit() as Cst;
      const next = parser.currIdx + 1;
      if (next < input.length) throw new Refusal(explainFailure({ ...context, open: [unit] }, next));
      return unit;
    } finally {
      parser.input = input = [];
      context = undefined;
    }
  };
}
