import { words } from '../lexer/token.js';
import { AFTER, BEFORE } from '../rules/index.js';
import type { Rules } from '../rules/rule.js';
import { amendGrammar } from './amendments.js';
import type { Decision } from './context.js';
import { DECISIONS } from './decisions.js';
import type { Bundle, GrammarRule, Production } from './load.js';
import { type Candidates, candidatesFor, type ChoiceKind } from './lookahead.js';

/** Every cycle of the grammar passes through one of these rules. */
const NESTING = words(`expression castExpression statement switchBlock typeArguments annotation recordPattern
  classOrInterfaceTypeToInstantiate classBody interfaceBody enumBody recordBody arrayInitializer elementValueArrayInitializer`);

const DECISION_NAMES: Record<ChoiceKind, string> = {
  Alternation: 'or',
  Option: 'option',
  Repetition: 'many',
};

/** A choice in a rule. It is made by our decision, if there is one, and else by the next token. */
export interface Choice {
  readonly decide: Decision | undefined;
  readonly candidates: Candidates;
}

/** A rule of the grammar, with all that a parse needs to know about it. */
export class Rule {
  readonly name: string;
  /** Matches the rule, through the members of the grammar. */
  readonly action: GrammarRule['originalGrammarAction'];
  readonly isNesting: boolean;
  readonly before: Rules['before'][string] | undefined;
  readonly after: Rules['after'][string] | undefined;
  /** The choices that have been met so far, by their occurrence. */
  readonly ors: (Choice | undefined)[] = [];
  readonly options: (Choice | undefined)[] = [];
  readonly loops: (Choice | undefined)[] = [];

  constructor(
    { ruleName, originalGrammarAction }: GrammarRule,
    private readonly recorded: Production,
  ) {
    this.name = ruleName;
    this.action = originalGrammarAction;
    this.isNesting = NESTING.has(ruleName);
    this.before = BEFORE.get(ruleName);
    this.after = AFTER.get(ruleName);
  }

  /** Works out how to make one of its choices. */
  choice(kind: ChoiceKind, occurrence: number): Choice {
    return {
      decide: DECISIONS.get(`${this.name}.${DECISION_NAMES[kind]}${occurrence}`),
      candidates: candidatesFor(this.recorded, kind, occurrence),
    };
  }
}

/**
 * Has Chevrotain record java-parser's grammar, as amended, and gives the rule of a whole file. From then on,
 * the rules call `members` in place of Chevrotain's own, and pass a `Rule` wherever they name one.
 */
export function prepareGrammar(bundle: Bundle, members: object): Rule {
  class Grammar extends bundle.JavaParser {
    /** java-parser's constructor calls this once it has defined its rules. */
    override performSelfAnalysis(): void {
      amendGrammar(this, bundle);
      super.performSelfAnalysis();
    }

    // Nothing would read what these two work out.
    preComputeLookaheadFunctions(): void {}
    computeContentAssist(): never[] {
      return [];
    }
  }

  const grammar = new Grammar();
  const rules = Object.entries(grammar.getGAstProductions()).map(
    ([name, recorded]) => [name, new Rule(Reflect.get(grammar, name) as GrammarRule, recorded)] as const,
  );
  const { compilationUnit } = Object.assign(grammar, Object.fromEntries(rules), members);
  return compilationUnit!;
}
