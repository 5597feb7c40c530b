import type { CompilationUnit, Deferred, Expression, Member, Placed } from '../tree.js';

/** The tree of declarations alone: a `Deferred` stands for each body, and for all that is never constant. */
export function deferCode(unit: CompilationUnit): CompilationUnit {
  return {
    ...unit,
    classes: unit.classes.map((each) => ({ ...each, members: each.members.map(deferMember) })),
  };
}

function deferMember(member: Member): Member {
  switch (member.kind) {
    case 'method':
    case 'constructor':
    case 'compactConstructor':
    case 'initializer':
      return member.body ? { ...member, body: deferred('block', member.body) } : member;
    case 'field': {
      const initializer = member.initializer && constantPart(member.initializer);
      return initializer === member.initializer ? member : { ...member, initializer };
    }
    case 'enumConstant': {
      const body = member.body && { ...member.body, members: member.body.members.map(deferMember) };
      return { ...member, arguments: member.arguments.map(deferExpression), body };
    }
    default:
      return { ...member, members: member.members.map(deferMember) };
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
      return {
        ...node,
        condition: constantPart(node.condition),
        whenTrue: constantPart(node.whenTrue),
        whenFalse: constantPart(node.whenFalse),
      };
    default:
      return deferExpression(node);
  }
}
