import { type Cst, ownToken } from '../grammar/cst.js';
import type { EnumConstant } from '../tree.js';
import { classBodyIn } from './classes.js';
import { argumentsIn } from './expressions.js';
import { declaration } from './modifiers.js';

/** JLS 8.9.1. The enum itself is built as a class. */
export function buildEnumConstant(node: Cst): EnumConstant {
  const name = ownToken(node);
  const { start, end, at, modifiers, annotations, doc } = declaration(node, name);
  return {
    kind: 'enumConstant',
    name: name.text,
    start,
    end,
    at,
    modifiers,
    annotations,
    doc,
    arguments: argumentsIn(node),
    body: classBodyIn(node),
  };
}
