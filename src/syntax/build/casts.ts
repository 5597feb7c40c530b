import { child, contentOf, type Cst, part, placed } from '../grammar/cst.js';
import type { Cast } from '../tree.js';
import { buildExpression } from './expressions.js';
import { additionalBoundsIn, buildType } from './types.js';

/** JLS 15.16 */
export function buildCast(node: Cst): Cast {
  return {
    kind: 'cast',
    ...placed(node),
    type: buildType(child(node, 'primitiveType') ?? part(node, 'referenceType')),
    additionalBounds: additionalBoundsIn(node),
    operand: buildExpression(contentOf(node)),
  };
}
