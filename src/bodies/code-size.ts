import type { Constant } from '../binder/constants/conversions.js';
import { sizeOfPush } from '../checks/class-file-limits.js';
import { Flag } from '../model/flags.js';
import type { Expression } from '../syntax/tree.js';
import { childrenOf, walk, type Node } from '../syntax/walk.js';
import type { Facts } from './facts.js';

/** The bytes that a node of each kind takes at least, apart from the nodes within it (JVMS 6.5). */
const LEAST_BYTES: Readonly<Record<string, number>> = {
  arrayAccess: 1,
  call: 3,
  classLiteral: 2,
  conditional: 3,
  constructorCall: 4,
  fieldAccess: 1,
  forEach: 12,
  ifBranch: 3,
  increment: 2,
  instanceof: 3,
  lambda: 5,
  literal: 1,
  methodReference: 5,
  newArray: 2,
  newObject: 7,
  return: 1,
  super: 1,
  this: 1,
  throw: 1,
};

/** A bound below the bytes that javac generates for some typed code. Code that a constant may rule out is left out. */
export function leastCodeSize(code: Node, facts: Facts): number {
  let size = 0;
  // A constant operand may be folded, or become part of a test or of a concatenation's recipe.
  const free = new Set<Node>();
  walk(code, (node) => {
    if (free.has(node)) return false;
    if (node.kind === 'binary')
      for (const operand of childrenOf(node))
        if (operand.kind === 'literal' || facts.constants.has(operand as Expression)) free.add(operand);
    const constant = facts.constants.get(node as Expression);
    if (constant) size += sizeOfConstant(constant);
    if (constant || mayBeDead(node, facts)) return false;
    size += (LEAST_BYTES[node.kind] ?? 0) + ownSize(node, facts);
    if (node.kind === 'newObject' && node.body) return false;
    return node.kind !== 'lambda' && node.kind !== 'methodReference' && node.kind !== 'localClass';
  });
  return size;
}

function ownSize(node: Node, facts: Facts): number {
  switch (node.kind) {
    case 'name':
      return node.name.reduce((size, part) => {
        const variable = facts.variables.get(part);
        if (!variable) return size;
        if (variable.kind === 'LOCAL') return size + 1;
        return size + (size === 0 && !variable.has(Flag.STATIC) ? 4 : 3);
      }, 0);
    case 'fieldAccess': {
      const field = facts.variables.get(node);
      return field?.kind === 'FIELD' && field.getConstantValue() === null ? 2 : 0;
    }
    case 'variable':
      return node.initializer ? 1 : 0;

    case 'arrayInitializer':
      // Each element takes a dup, its index and a store.
      return node.elements.reduce((size, _, index) => size + 2 + sizeOfPush(index), 1);
    default:
      return 0;
  }
}

function mayBeDead(node: Node, facts: Facts): boolean {
  const isFixed = (condition: Expression | null): boolean => {
    let found = false;
    if (condition) {
      walk(condition, (part) => {
        found ||= facts.constants.get(part as Expression)?.kind === 'BOOLEAN';
        return part.kind !== 'call' && part.kind !== 'newObject';
      });
    }
    return found;
  };
  if (node.kind === 'if') return node.branches.some(({ condition }) => isFixed(condition));
  if (node.kind === 'binary') return /&&|\|\|/.test(node.rest[0]!.operator) && isFixed(node);
  // Of a constant variable, javac keeps the store or nothing.
  if (node.kind === 'variable')
    return node.modifiers.includes('final') && facts.constants.has(node.initializer!);
  return node.kind === 'assert' || ('condition' in node && isFixed(node.condition));
}

function sizeOfConstant({ kind, value }: Constant): number {
  if (kind === 'STRING') return 2;
  if (kind !== 'INT') return 1;
  return Math.abs(Number(value)) > 32_767 ? 2 : sizeOfPush(Number(value));
}
