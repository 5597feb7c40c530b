import type { Token } from '../lexer/token.js';
import type { Placed, Span } from '../tree.js';

/** What one rule of the grammar matched. `npm run grammar` shows which children and tokens each rule has. */
export interface Cst {
  readonly rule: string;
  /** What the rule that invoked it matches. */
  readonly parent: Cst | undefined;
  /** The rules that it invoked, in order. */
  readonly children: readonly Cst[];
  /** The tokens that it consumed itself, in order. */
  readonly tokens: readonly Token[];
  /** The first and last of all its tokens, those of its children included. */
  readonly first: Token;
  readonly last: Token;
  /** Our tree, in the place of its children: of a member or statement as soon as it is parsed, or from a short cut. */
  readonly built: unknown;
}

/** The empty list that nodes share. V8 would take `[]` for a list of numbers, and compile each reader twice. */
export const NOTHING: readonly never[] = [null].slice(1) as never[];

/** A list that was built by `push`, as a tree keeps it: without the spare room that V8 has reserved. */
export function trimmed<T>(items: readonly T[]): readonly T[] {
  return items.length === 0 ? NOTHING : items.slice();
}

/** The first child of a rule, if there is one. */
export function child(node: Cst | undefined, rule: string): Cst | undefined {
  const nodes = node?.children ?? NOTHING;
  // By index: the builders and checks ask this of every node, and a profile shows it.
  for (let i = 0; i < nodes.length; i++) if (nodes[i]!.rule === rule) return nodes[i];
  return undefined;
}

/** The first child of a rule, where the grammar says that there is one. */
export function part(node: Cst, rule: string): Cst {
  return child(node, rule) ?? lacks(node, rule);
}

/** The children of a rule. */
export function children(node: Cst | undefined, rule: string): readonly Cst[] {
  return node && child(node, rule) ? node.children.filter((each) => each.rule === rule) : NOTHING;
}

/** What a node holds that has one child, as `finally` has its block, or one after its modifiers. */
export function contentOf(node: Cst): Cst {
  return node.children[node.children.length - 1] ?? lacks(node, 'child');
}

/** The children of the list that a node holds, such as the types of `<A, B>` or of `throws A, B`. */
export function listIn(node: Cst | undefined): readonly Cst[] {
  return node?.children[0]?.children ?? NOTHING;
}

/** Descends through rules that do nothing but invoke one other. */
export function unwrap(node: Cst): Cst {
  while (node.tokens.length === 0 && node.children.length === 1) node = contentOf(node);
  return node;
}

/** The first of a node's own tokens, which its modifiers and annotations are not. */
export function ownToken(node: Cst): Token {
  return node.tokens[0] ?? lacks(node, 'token');
}

/** The first of a node's own tokens that has a text, if there is one. */
export function findToken(node: Cst, text: string): Token | undefined {
  return node.tokens.find((token) => token.text === text);
}

/** The same, where the grammar says that there is one. */
export function tokenOf(node: Cst, text: string): Token {
  return findToken(node, text) ?? lacks(node, `'${text}'`);
}

/** Those of a node's own tokens that lie between two of them. */
export function tokensBetween({ tokens }: Cst, before: Token, after: Token): Token[] {
  return tokens.slice(tokens.indexOf(before) + 1, tokens.indexOf(after));
}

/** Whether a certain rule invoked that of a node. */
export function isIn(node: Cst, rule: string): boolean {
  return node.parent?.rule === rule;
}

/** What invoked a rule other than the first. */
export function parentOf(node: Cst): Cst {
  return node.parent ?? lacks(node, 'parent');
}

/** The node itself or the nearest around it that is of one of some rules, where the grammar says that there is one. */
export function closest(node: Cst, ...rules: string[]): Cst {
  for (let each: Cst | undefined = node; each; each = each.parent) if (rules.includes(each.rule)) return each;
  return lacks(node, `${rules.join(' or ')} around it`);
}

function lacks({ rule }: Cst, what: string): never {
  throw new Error(`The rule ${rule} has matched with no ${what}.`);
}

/** Builds each of some nodes. Trees are kept, so the empty lists in them are shared. */
export function buildAll<T>(nodes: readonly Cst[] | undefined, build: (node: Cst) => T): readonly T[] {
  return nodes?.length ? nodes.map((node) => build(node)) : NOTHING;
}

/** The text that a node covers. */
export function spanOf({ first, last }: Cst): Span {
  return { start: first.start, end: last.end };
}

/** The same, with its start as the place of its faults. Spreading is slow, so this is for the rarer nodes. */
export function placed({ first, last }: Cst): Placed {
  return { start: first.start, end: last.end, at: first.start };
}
