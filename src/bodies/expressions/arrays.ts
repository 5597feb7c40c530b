import { resolveType } from '../../binder/resolve-type.js';
import { partsOf, type TypeMirror } from '../../model/type/type-mirror.js';
import type { ArrayAccess, ArrayInitializer, Expression, NewArray } from '../../syntax/tree.js';
import { capture } from '../../types/capture.js';
import { isReifiable } from '../../types/reifiable.js';
import type { Env } from '../env.js';
import type { Operand } from '../operands/operand.js';
import { Value } from '../operands/value.js';

/** JVMS 4.11 */
const MOST_DIMENSIONS = 255;

/** JLS 15.10.1 */
export function typeNewArray(env: Env, node: NewArray): Value {
  const type = resolveType(env.scope, node.type);
  checkReifiable(env, node.at, type);
  let dimensions = 0;
  for (let part = type; part.kind === 'ARRAY'; part = part.getComponentType()) dimensions++;
  if (dimensions > MOST_DIMENSIONS) env.fault(node.at, 'limit.dimensions', dimensions);
  for (const length of node.lengths) env.assign(env.operand(length), env.universe.primitive('INT'));
  if (node.initializer) initializeElements(env, node.initializer, type);
  return new Value(node.at, type);
}

/** JLS 15.10.3 */
export function typeArrayAccess(env: Env, node: ArrayAccess, array: Value): Value {
  env.assign(env.operand(node.index), env.universe.primitive('INT'));
  // Unlike the JLS, javac does not look at the bound of a captured variable here.
  const { type } = array;
  if (type.kind === 'ERROR') return env.faulty(node.at);
  if (type.kind !== 'ARRAY') return env.fault(node.at, 'array.req.but.found', type);
  const value = new Value(node.at, capture(type.getComponentType()));
  value.declaredType = type.getComponentType();
  return value;
}

/** Checks the initializer of a variable, and gives it as an operand unless it is in braces (JLS 10.6). */
export function initialize(env: Env, node: Expression, type: TypeMirror): Operand | null {
  if (node.kind === 'arrayInitializer') {
    if (type.kind === 'ARRAY') checkReifiable(env, node.at, type);
    initializeElements(env, node, type);
    return null;
  }
  const operand = env.operand(node);
  return env.assign(operand, type) ? operand : null;
}

function initializeElements(env: Env, { at, elements }: ArrayInitializer, type: TypeMirror): void {
  if (type.kind !== 'ARRAY' && type.kind !== 'ERROR')
    type = env.fault(at, 'illegal.initializer.for.type', type).type;
  const component = type.kind === 'ARRAY' ? type.getComponentType() : type;
  for (const element of elements) {
    if (element.kind === 'arrayInitializer') initializeElements(env, element, component);
    else env.assign(env.operand(element), component);
  }
}

function checkReifiable(env: Env, at: number, type: TypeMirror): void {
  const isSpelledOut = !env.universe.level.has('reifiesObjectBounds') && hasWrittenBound(type);
  if (!isReifiable(type) || isSpelledOut) env.fault(at, 'generic.array.creation', type);
}

function hasWrittenBound(type: TypeMirror): boolean {
  return type.kind === 'WILDCARD' ? !!type.getExtendsBound() : partsOf(type).some(hasWrittenBound);
}
