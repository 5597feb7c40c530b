import { parser } from '../../src/syntax/grammar/parser.js';
import type { Branch, Term } from '../../src/syntax/grammar/terms.js';
import { CONSTRUCTS, RULES } from '../../src/syntax/rules/index.js';

const { grammar } = parser();

/** The rules and tokens that some terms name directly. */
function leavesOf(terms: readonly Term[]): Term[] {
  return terms.flatMap((term) =>
    'name' in term ? term : branchesOf(term).flatMap((each) => leavesOf(each.terms)),
  );
}

const branchesOf = ({ branches, fallback }): Branch[] => (fallback ? [...branches, fallback] : branches);

/** @throws Error if a decision names no branch of the rule, or its amendment no rule or token */
export const leavesOfRule = (name: string) => leavesOf(grammar.termsOf(grammar.rule(name)));

export const invokedBy = (name: string): string[] =>
  leavesOfRule(name).flatMap((leaf) => (leaf.kind === 'rule' ? leaf.name : []));

/** The names of the rules that some can lead to, without passing through those that are `closed`. */
export function reachedFrom(names: string[], closed = (_name: string) => false): Set<string> {
  const reached = new Set(names);
  for (const name of reached) for (const inner of invokedBy(name)) if (!closed(inner)) reached.add(inner);
  return reached;
}

const LEGEND = `The grammar in force: java-parser's rules, with what src/syntax/rules says of them.

  + rule      a rule of ours
  ! rule      a rule that we amend; java-parser's own follows it
    rule      a rule as java-parser has it
  {ours}      a decision of ours says whether to take this branch
  {gate}      a condition of java-parser's does
  {otherwise} the alternative to take when no other fits

Alternatives stand in the order in which they are tried.`;

function written(terms: readonly Term[]): string {
  const [only] = terms;
  return terms.length === 1 && only.kind === 'or' ? choices(only) : terms.map(writtenTerm).join(' ');
}

function writtenTerm(term: Term): string {
  if (term.kind === 'rule') return term.name;
  if (term.kind === 'token') return term.name === term.type.PATTERN ? `'${term.name}'` : term.name;
  const text = choices(term);
  return (text.includes(' ') ? `(${text})` : text) + (term.kind === 'or' ? '' : term.kind);
}

function choices(term): string {
  const marks = (branch: Branch) =>
    (branch.gate ? '{gate} ' : '') +
    (branch.test ? '{ours} ' : branch === term.fallback ? '{otherwise} ' : '');
  const inner = ({ terms }: Branch) => terms.map(writtenTerm).join(' ');
  return branchesOf(term)
    .map((branch) => marks(branch) + inner(branch))
    .join(' | ');
}

const NOTES = {
  before: 'checked as it begins',
  after: 'checked once it has matched',
  expected: 'names what it expects',
  expectedFor: 'names what it expects',
  explain: 'explains a failure',
  shortCut: 'has a short cut',
  buildEarly: 'built at once',
  isInlined: 'gets no node',
  isNesting: 'counts as nesting',
  isLink: 'counts as a link of a chain',
};

/** As java-parser has it, this rule looks at the input outside a gate, and so has no terms to show. */
const UNRECORDABLE = 'fqnOrRefTypePartCommon';

function entry(name: string): string[] {
  const rule = grammar.rule(name);
  const original = grammar.originals.get(name);
  const mark = !rule.ours.amendment ? ' ' : original ? '!' : '+';
  const notes = new Set(Object.keys(NOTES).flatMap((key) => (rule.ours[key] ? NOTES[key] : [])));
  return [
    `${mark} ${name}: ${written(grammar.termsOf(rule))}`,
    ...(mark === '!'
      ? [
          `      // java-parser: ${name === UNRECORDABLE ? 'reads the input as it goes' : written(original())}`,
        ]
      : []),
    ...(notes.size > 0 ? [`      // ${[...notes].join('; ')}`] : []),
  ];
}

/** Every rule that a parse can reach, by construct. One of which we say nothing follows the first that invokes it. */
export function grammarText(): string {
  const shown = new Set(RULES.keys());
  const sections = Object.entries(CONSTRUCTS).map(([construct, rules]) => {
    const names = reachedFrom(Object.keys(rules), (name) => shown.has(name));
    for (const name of names) shown.add(name);
    return [`## rules/${construct}.ts`, ...[...names].flatMap(entry)].join('\n');
  });
  return [LEGEND, ...sections].join('\n\n');
}
