import { child, unwrap, type Cst } from '../../../syntax/grammar/cst.js';
import { MODIFIERS, type Token } from '../../../syntax/lexer/token.js';

/** A token or a subtree. */
export type Part = Token | Cst;

const MODIFIER_ORDER = [...MODIFIERS, 'sealed', 'non-sealed', 'transitive'];

/** Whether a part is a subtree. */
export function isNode(part: Part): part is Cst {
  return 'rule' in part;
}

/** Whether a part is a modifier, or an annotation among modifiers. The `@` of `@interface` is neither. */
export function isModifier(part: Part): part is Cst {
  return isNode(part) && part.rule.endsWith('Modifier') && part.tokens[0]?.text !== '@';
}

/** The parts of a node, in the one spelling that we choose among those that give the same syntax tree. */
export function partsOf(node: Cst): Part[] {
  const startOf = (part: Part): number => (isNode(part) ? part.first : part).start;
  const parts = [...node.tokens, ...node.children]
    .filter((part) => !isRedundant(part, node))
    .sort((a, b) => startOf(a) - startOf(b));
  // Annotations keep their order, which shows in the model.
  const rank = (modifier: Cst): number => MODIFIER_ORDER.indexOf(modifier.first.text);
  const isImport = (part: Part): part is Cst => isNode(part) && part.rule === 'importDeclaration';
  return sortAmong(
    sortAmong(parts, isModifier, (a, b) => rank(a) - rank(b)),
    isImport,
    (a, b) => (importText(a) < importText(b) ? -1 : 1),
  );
}

function isRedundant(part: Part, parent: Cst): boolean {
  if (isNode(part)) return isStraySemicolon(part, parent);
  switch (parent.rule) {
    case 'arrayInitializer':
    case 'elementValueArrayInitializer':
    case 'enumBody':
      return part.text === ',';
    case 'resourceSpecification':
      return part.text === ';';
    case 'annotation':
      return parent.children.length === 1 && part.text !== '@';
    case 'enumConstant':
      return !child(parent, 'argumentList') && part.kind === 'operator';
    case 'lambdaParametersWithBraces':
      return parent.children.length === 1 && isOneToken(parent.children[0]!);
    default:
      return false;
  }
}

/** One in a list of declarations or statements. That of `if (x);` is no stray. */
function isStraySemicolon(node: Cst, parent: Cst): boolean {
  if (node.rule === 'enumBodyDeclarations')
    return node.children.every((member) => isStraySemicolon(member, node));
  const isList = /^(\w+CompilationUnit|(class|interface|record)Body|enumBodyDeclarations|blockStatements)$/;
  return node.first.text === ';' && isList.test(parent.rule) && isOneToken(node);
}

function isOneToken(node: Cst): boolean {
  const { tokens, children } = unwrap(node);
  return tokens.length === 1 && children.length === 0;
}

function importText(node: Cst): string {
  const name = child(node, 'packageOrTypeName')!.tokens;
  return [...name, ...node.tokens].map(({ text }) => text).join(' ');
}

/** Sorts some of the parts among their own places. */
function sortAmong(
  parts: Part[],
  isSorted: (part: Part) => part is Cst,
  compare: (a: Cst, b: Cst) => number,
): Part[] {
  const sorted = parts.filter(isSorted).sort(compare);
  return parts.map((part) => (isSorted(part) ? sorted.shift()! : part));
}
