import { buildAll, child, children, type Cst, findToken, part } from '../grammar/cst.js';
import type { AnnotationNode, ElementValuePair } from '../tree.js';
import { buildExpression } from './expressions.js';
import { dottedName } from './names.js';

/** JLS 9.7 */
export function buildAnnotation(node: Cst): AnnotationNode {
  if (node.built) return node.built as AnnotationNode;
  const { start } = node.first;
  const values = buildAll(child(node, 'elementValuePairList')?.children, buildPair);
  const name = dottedName(part(node, 'typeName').tokens);
  return { kind: 'annotation', at: start, start, end: node.last.end, name, values };
}

function buildPair(pair: Cst): ElementValuePair {
  const name = findToken(pair, '=') && pair.first;
  const value = buildExpression(part(pair, 'elementValue'));
  return { name: name?.text ?? null, at: name?.start ?? value.at, value };
}

/** The annotations that are children of a node. */
export function annotationsIn(node: Cst): readonly AnnotationNode[] {
  return buildAll(children(node, 'annotation'), buildAnnotation);
}
