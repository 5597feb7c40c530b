import { child, unwrap, type Cst } from '../../../syntax/grammar/cst.js';
import { isModifier, isNode, partsOf } from './normal-form.js';

/** A class, interface, enum, record or annotation type, taken apart. */
export interface ClassOutline {
  /** `class`, `interface`, `enum`, `record` or `@interface`. */
  readonly keyword: string;
  readonly name: string;
  /** Its annotations, modifiers, type parameters, record header and clauses. */
  readonly header: readonly Cst[];
  readonly members: readonly Cst[];
}

/** The rules that are only lists of members. */
const LISTS = /Body$|^enumConstantList$|^enumBodyDeclarations$/;

/** The declarations in a file or a class body. */
export function declarationsIn(node: Cst): Cst[] {
  return partsOf(node)
    .filter(isNode)
    .flatMap((part) => (LISTS.test(part.rule) ? declarationsIn(part) : [part]));
}

/** The outline of a declaration; null if it is not that of a class. */
export function outlineOf(declaration: Cst): ClassOutline | null {
  let node = declaration;
  while (!/^(class|interface)Declaration$/.test(node.rule)) {
    if (node.tokens.length > 0 || node.children.length !== 1) return null;
    node = node.children[0]!;
  }
  const rest = node.children.at(-1)!;
  const isAnnotationType = node.children.some(({ tokens }) => tokens[0]?.text === '@');
  return {
    keyword: isAnnotationType ? '@interface' : rest.first.text,
    name: unwrap(child(rest, 'typeIdentifier')!).first.text,
    header: [...node.children.filter(isModifier), ...rest.children.slice(1, -1)],
    members: declarationsIn(rest.children.at(-1)!),
  };
}

/** The classes among some declarations, and all the member classes inside them. */
export function classesWithin(declarations: readonly Cst[]): ClassOutline[] {
  return declarations
    .flatMap((declaration) => outlineOf(declaration) ?? [])
    .flatMap((outline) => [outline, ...classesWithin(outline.members)]);
}
