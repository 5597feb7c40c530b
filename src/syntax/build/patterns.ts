import { buildAll, child, type Cst, part, placed, unwrap } from '../grammar/cst.js';
import type { Pattern } from '../tree.js';
import { declaration } from './modifiers.js';
import { buildType } from './types.js';
import { variable, writtenType } from './variables.js';

/** JLS 14.30.1 */
export function buildPattern(outer: Cst): Pattern {
  const node = unwrap(outer);
  if (node.rule === 'matchAllPattern') return { kind: 'anyPattern', ...placed(node) };
  if (node.rule === 'typePattern') {
    const name = node.last;
    const bound = variable(declaration(node, name), writtenType(part(node, 'localVariableType')), name);
    return { kind: 'typePattern', ...placed(node), variable: bound };
  }
  const components = buildAll(child(node, 'componentPatternList')?.children, buildPattern);
  return { kind: 'recordPattern', ...placed(node), type: buildType(part(node, 'referenceType')), components };
}
