import { appended } from '../../source/appended.js';
import { type Token, words } from '../lexer/token.js';

/** What one rule of java-parser's grammar matched. */
export interface Cst {
  readonly rule: string;
  /** The rules that it invoked, in order. */
  children: Cst[];
  /** The tokens that it consumed itself, in order. */
  tokens: Token[];
  readonly first: Token;
  last: Token;
  /** Our tree, in the place of its children: of a member or statement as soon as it is parsed, or from a short cut. */
  built: unknown;
}

/** The empty list that nodes share. Nothing may be added to it. V8 would take `[]` for a list of numbers, and compile each reader twice. */
export const NOTHING = [null].slice(1) as never[];

/** The first child of a rule. */
export function child(node: Cst | undefined, rule: string): Cst | undefined {
  const all = node ? node.children : NOTHING;
  for (let i = 0; i < all.length; i++) if (all[i]!.rule === rule) return all[i];
  return undefined;
}

/** The children of a rule. */
export function children(node: Cst | undefined, rule: string): Cst[] {
  return node && child(node, rule) ? node.children.filter((each) => each.rule === rule) : NOTHING;
}

/** The children of the list that a node holds, such as the types of `<A, B>` or of `throws A, B`. */
export function listIn(node: Cst | undefined): Cst[] {
  return node?.children[0]?.children ?? NOTHING;
}

/** Descends through rules that do nothing but invoke one other. */
export function unwrap(node: Cst): Cst {
  while (node.tokens.length === 0 && node.children.length === 1) node = node.children[0]!;
  return node;
}

/** Builds each of some nodes. Trees are kept, so the empty lists in them are shared. */
export function buildAll<T>(nodes: readonly Cst[] | undefined, build: (node: Cst) => T): readonly T[] {
  if (!nodes?.length) return NOTHING;
  let built: T[] = NOTHING;
  for (let i = 0; i < nodes.length; i++) built = appended(built, build(nodes[i]!));
  return built;
}

const MODIFIER_RULES = words(`packageModifier classModifier interfaceModifier fieldModifier methodModifier
  constructorModifier enumConstantModifier variableModifier requiresModifier`);

/** Whether a node is a modifier, or an annotation in the place of one. */
export function isModifier(node: Cst): boolean {
  return MODIFIER_RULES.has(node.rule);
}
