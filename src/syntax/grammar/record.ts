import type { Bundle, Language, Part, TokenType } from './load.js';
import {
  alternation,
  branch,
  type Branch,
  type Production,
  repetition,
  type Term,
  terminal,
} from './terms.js';

/** How the gates in java-parser's rules see the parse in progress. */
export interface View {
  /** The token so many places ahead; 1 is the next. */
  LA(ahead: number): { tokenType: TokenType; tokenTypeIdx: number; startOffset: number };
  /** Whether a rule would match here. */
  BACKTRACK_LOOKAHEAD(rule: string): boolean;
}

/**
 * For each of java-parser's rules, a way to get its terms. A rule is a function in Chevrotain's grammar language;
 * it is called with methods that only note what it asks for.
 */
export function recordRules(
  bundle: Bundle,
  view: View,
  ruleNamed: (name: string) => Production,
): ReadonlyMap<string, () => readonly Term[]> {
  const rules = new Map<string, () => readonly Term[]>();
  let terms: Term[] = [];

  function termsOf(definition: () => void): Term[] {
    const outer = terms;
    const own = (terms = []);
    definition();
    terms = outer;
    return own;
  }

  function branchOf(part: Part): Branch {
    if (typeof part === 'function') return branch(termsOf(part));
    return branch(termsOf('ALT' in part ? part.ALT : part.DEF), part.GATE);
  }

  const add = (term: Term): void => void terms.push(term);
  const methods: Omit<Language, 'RULE'> = {
    CONSUME: (type) => add(terminal(type)),
    SUBRULE: (name) => add(ruleNamed(name)),
    OR: (parts) => add(alternation(('DEF' in parts ? parts.DEF : parts).map(branchOf))),
    OPTION: (part) => add(repetition('?', branchOf(part))),
    MANY: (part) => add(repetition('*', branchOf(part))),
  };
  const members: Record<string, unknown> = {
    ...view,
    // java-parser defines this rule in its parser class.
    typeIdentifier: 'typeIdentifier',
    RULE(name: string, definition: () => void) {
      rules.set(name, () => termsOf(definition));
      members[name] = name;
    },
  };
  // `OR`, `OR1`, `OR2` and so on tell apart the occurrences of a method in a rule.
  for (const [name, method] of Object.entries(methods)) {
    for (let i = 0; i < 10; i++) members[name + (i || '')] = method;
  }

  const language = members as unknown as Language;
  for (const defineRules of bundle.chapters) defineRules.call(language, language, bundle.tokens);
  return rules;
}
