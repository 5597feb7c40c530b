import { foldChain } from './chains.js';
import type { Deferred, Expression, Member, Placed } from './tree.js';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/**
 * Reduces the members of a tree that nobody has seen yet to their declarations: a `Deferred` then stands for each
 * body, and for all that is never constant.
 */
export function deferCode(members: readonly Writable<Member>[]): void {
  for (const member of members) {
    if ('members' in member) deferCode(member.members);
    else if (member.kind === 'field') member.initializer &&= constantPart(member.initializer);
    else if (member.kind !== 'enumConstant') member.body &&= deferred('block', member.body);
    else {
      member.arguments = member.arguments.map(deferExpression);
      if (member.body) deferCode(member.body.members);
    }
  }
}

function deferred(of: Deferred['of'], { start, end, at }: Placed): Deferred {
  return { kind: 'deferred', start, end, at, of };
}

function deferExpression(node: Expression): Deferred {
  return node.kind === 'deferred' ? node : deferred(node.kind, node);
}

/** As much of an expression as has the form of a constant (JLS 15.29) or of a class literal. */
function constantPart(node: Expression): Expression {
  switch (node.kind) {
    case 'literal':
    case 'name':
    case 'classLiteral':
      return node;
    case 'parenthesized':
    case 'unary':
    case 'cast':
      return { ...node, operand: constantPart(node.operand) };
    case 'binary': {
      const rest = node.rest.map((step) => ({ ...step, operand: constantPart(step.operand) }));
      return { ...node, first: constantPart(node.first), rest };
    }
    case 'conditional':
      return foldChain(
        node,
        ({ condition, whenTrue }) => ({
          condition: constantPart(condition),
          whenTrue: constantPart(whenTrue),
        }),
        (link, operands, next: Expression | null) => {
          const { whenFalse } = link;
          const rest = next && whenFalse.kind === 'parenthesized' ? { ...whenFalse, operand: next } : next;
          return { ...link, ...operands, whenFalse: rest ?? constantPart(whenFalse) };
        },
      );
    default:
      return deferExpression(node);
  }
}
