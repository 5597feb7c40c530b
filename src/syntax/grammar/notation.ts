import { alternation, branch, type Branch, repetition, type Term } from './terms.js';

/**
 * Reads an amendment: symbols in sequence, `|` between alternatives, `?` and `*` after a symbol or a group in `( )`.
 * A symbol is a rule, a token in quotes, java-parser's capitalized name for a kind of token, or `original` for the rule
 * as java-parser has it.
 */
export function readNotation(text: string, termsNamed: (name: string) => readonly Term[]): readonly Term[] {
  const symbols = text.match(/'[^']+'|\w+|\S/g)!;
  let next = 0;

  function alternatives(): readonly Term[] {
    const all = [sequence()];
    while (symbols[next++] === '|') all.push(sequence());
    return all.length === 1 ? all[0]! : [alternation(all.flatMap(branchesOf))];
  }

  function sequence(): Term[] {
    const terms: Term[] = [];
    while (next < symbols.length && symbols[next] !== '|' && symbols[next] !== ')') {
      const symbol = symbols[next++]!;
      const item = symbol === '(' ? alternatives() : termsNamed(symbol);
      const mark = symbols[next];
      if (mark === '?' || mark === '*') {
        terms.push(repetition(mark, branch(item)));
        next++;
      } else terms.push(...item);
    }
    return terms;
  }

  return alternatives();
}

/** An alternative that is itself a choice gives its branches, so `original | other` adds one to them. */
function branchesOf(terms: readonly Term[]): readonly Branch[] {
  return terms.length === 1 && terms[0]!.kind === 'or' ? terms[0]!.branches : [branch(terms)];
}
