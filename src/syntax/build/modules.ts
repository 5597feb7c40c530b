import { children, contentOf, type Cst, ownToken, placed, tokenOf, tokensBetween } from '../grammar/cst.js';
import type { DirectiveNode, ModuleDeclaration } from '../tree.js';
import { declaration, isModifier } from './modifiers.js';
import { dottedName } from './names.js';

/** JLS 7.7 */
export function buildModule(node: Cst): ModuleDeclaration {
  const keyword = tokenOf(node, 'module');
  return {
    name: dottedName(tokensBetween(node, keyword, tokenOf(node, '{'))),
    ...declaration(node, keyword),
    modifiers: ownToken(node).text === 'open' ? ['open'] : [],
    directives: children(node, 'moduleDirective').map((directive) => buildDirective(contentOf(directive))),
  };
}

function buildDirective(node: Cst): DirectiveNode {
  const modifiers = node.children.filter(isModifier).map(({ first }) => first.text);
  const [name, ...targets] = node.children
    .filter((each) => !isModifier(each))
    .map(({ tokens }) => dottedName(tokens));
  const kind = node.first.text as DirectiveNode['kind'];
  return { kind, ...placed(node), modifiers, name: name!, targets };
}
