import type { TokenType } from 'chevrotain';
import { amendGrammar } from './amendments.js';
import { DECISIONS } from './decisions.js';
import type { Bundle, Language, Part } from './load.js';
import { Rule, type Branch, type Choice, type Step } from './steps.js';

/** How the gates in java-parser's rules see the parse in progress. */
export interface View {
  /** The token so many places ahead; 1 is the next. */
  LA(ahead: number): { tokenType: TokenType; tokenTypeIdx: number; startOffset: number };
  /** Whether a rule would match here. */
  BACKTRACK_LOOKAHEAD(rule: Rule): boolean;
}

/**
 * Turns java-parser's rules, as amended, into steps, and gives the rule of a whole file. Each rule is a function
 * in Chevrotain's grammar language; it is called once, with methods that note what it asks for.
 */
export function recordGrammar(bundle: Bundle, view: View): Rule {
  const definitions = new Map<string, () => void>();
  let ruleName = '';
  let steps: Step[] = [];

  function stepsOf(definition: () => void): Step[] {
    const outer = steps;
    const own = (steps = []);
    definition();
    steps = outer;
    return own;
  }

  function branchOf(part: Part): Branch {
    return typeof part === 'function'
      ? { gate: undefined, steps: stepsOf(part) }
      : { gate: part.GATE, steps: stepsOf('ALT' in part ? part.ALT : part.DEF) };
  }

  function choice(kind: Choice['kind'], occurrence: number, parts: readonly Part[]): void {
    const decide = DECISIONS.get(`${ruleName}.${kind}${occurrence}`);
    const branches = parts.map(branchOf);
    steps.push({ kind, branches, decide, candidates: undefined });
  }

  const members: Record<string, unknown> = {
    ...view,
    RULE(name: string, definition: () => void) {
      definitions.set(name, definition);
      members[name] ??= new Rule(name, () => stepsOf(definitions.get((ruleName = name))!));
    },
  };
  // `OR`, `OR1`, `OR2` and so on tell apart the occurrences of a method in a rule.
  for (let i = 0; i < 10; i++) {
    const methods: Omit<Language, 'RULE'> = {
      CONSUME: (type) => void steps.push({ kind: 'token', type, isNesting: type.name.startsWith('Unary') }),
      SUBRULE: (rule) => void steps.push(rule as Rule),
      OR: (parts) => choice('or', i, 'DEF' in parts ? parts.DEF : parts),
      OPTION: (part) => choice('option', i, [part]),
      MANY: (part) => choice('many', i, [part]),
    };
    for (const [name, method] of Object.entries(methods)) members[name + (i || '')] = method;
  }

  const language = members as unknown as Language;
  for (const defineRules of bundle.chapters) defineRules.call(language, language, bundle.tokens);
  amendGrammar(language, bundle, new Map(definitions));
  return members.compilationUnit as Rule;
}
