import { foldChain } from './chains.js';
import type { ClassBody, CompilationUnit, Deferred, Expression, Member, Placed } from './tree.js';

/** A tree reduced to its declarations: a `Deferred` stands for each body, and for all that is never constant. */
export function withCodeDeferred(unit: CompilationUnit): CompilationUnit {
  return { ...unit, classes: unit.classes.map(withMembersDeferred) };
}

function withMembersDeferred<Owner extends Pick<ClassBody, 'members'>>(owner: Owner): Owner {
  return owner.members.length === 0 ? owner : { ...owner, members: owner.members.map(deferMember) };
}

function deferMember(member: Member): Member {
  if ('members' in member) return withMembersDeferred(member);
  if (member.kind === 'field')
    return member.initializer ? { ...member, initializer: constantPart(member.initializer) } : member;
  if (member.kind !== 'enumConstant')
    return member.body ? { ...member, body: deferred('block', member.body) } : member;
  const body = member.body && withMembersDeferred(member.body);
  return { ...member, arguments: member.arguments.map(deferExpression), body };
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
