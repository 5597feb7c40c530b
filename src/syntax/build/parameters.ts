import { child, type Cst, ownToken, part, tokenOf, unwrap } from '../grammar/cst.js';
import type { ParameterNode } from '../tree.js';
import { annotationsIn } from './annotations.js';
import { declaration } from './modifiers.js';
import { buildType, withBrackets } from './types.js';

/** Builds a formal parameter or a record component. */
export function buildParameter(outer: Cst): ParameterNode {
  const node = unwrap(outer);
  const written = part(node, 'unannType');
  const id = child(node, 'variableDeclaratorId');
  const name = id?.first ?? node.last;
  const type = id
    ? withBrackets(buildType(written), id)
    : buildType(written, { at: tokenOf(node, '...').start, annotations: annotationsIn(node) });
  const { start, end, at, modifiers, annotations, doc } = declaration(node, name);
  return { name: name.text, start, end, at, modifiers, annotations, doc, type, isVarArgs: !id };
}

/** Builds the parameter `this` or `Outer.this`. */
export function buildReceiver(node: Cst): ParameterNode {
  const name = node.tokens.map(({ text }) => text).join('');
  const type = buildType(part(node, 'unannType'));
  return { name, ...declaration(node, ownToken(node)), type, isVarArgs: false };
}
