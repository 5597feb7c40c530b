import { membersOf } from '../build/members.js';
import type { Context } from '../grammar/context.js';
import { isIn, part } from '../grammar/cst.js';
import { missing } from '../grammar/failures.js';
import { is } from '../grammar/lookahead.js';
import { OTHERWISE, type Rules } from '../grammar/rule.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { refuse } from '../problems.js';
import { plainMember } from '../short-cuts/members.js';
import { enclosingType, isClass, isInterface } from './classes.js';
import { checkNoConstant } from './enums.js';
import { isConstructor, isMethod } from './methods.js';
import { hasModifier } from './modifiers.js';
import { isStatementStart } from './statements.js';

/** What the body of a type holds, and among that the fields and initializers (JLS 8.1.7, 8.3, 8.6, 8.7). */
export const MEMBERS: Rules = {
  classBodyDeclaration: {
    decisions: {
      staticInitializer: is('{', 1),
      constructorDeclaration: isConstructor,
      classMemberDeclaration: OTHERWISE,
    },
    before(stream, i, context) {
      const { text, start } = stream.token(i);
      if (context.level.has('readsMembersOutsideClasses') && isStatementStart(text))
        refuse('statement.not.expected', 'a statement must stand in a method or an initializer', start);
      if (isIn(context.node, 'enumBodyDeclarations')) checkNoConstant(stream, i, context);
    },
    buildEarly: membersOf,
    shortCut: plainMember,
  },
  classMemberDeclaration: {
    decisions: {
      // Before there are records, javac reads one as a method.
      classDeclaration: (stream, i, { level }) =>
        isClass(stream, i) && (level.allows('records') || stream.text(stream.afterModifiers(i)) !== 'record'),
      interfaceDeclaration: isInterface,
      methodDeclaration: isMethod,
      fieldDeclaration: OTHERWISE,
    },
    isInlined: true,
  },
  fieldDeclaration: {
    before(stream, i, { level }) {
      const type = stream.afterModifiers(i);
      const isRecord = stream.text(type) === 'record' && stream.isName(type + 1);
      if (isRecord && level.has('readsMembersOutsideClasses')) missing("'('", stream, type + 2);
    },
    after(node, context) {
      if (enclosingType(context).keyword !== 'record' || hasModifier(node, 'static')) return;
      const message = 'a field of a record must be static; declare a component instead';
      const name = part(node, 'variableDeclaratorList').first;
      context.report('record.cannot.declare.instance.fields', message, name.start);
    },
  },
  instanceInitializer: { before: checkInitializer },
  staticInitializer: { before: checkInitializer },
};

function checkInitializer(stream: TokenStream, i: number, context: Context): void {
  const { keyword } = enclosingType(context);
  const { start } = stream.token(stream.afterModifiers(i));
  if (keyword === 'interface') {
    context.report('initializer.not.allowed', 'an interface cannot have an initializer', start);
  } else if (keyword === 'record' && stream.text(i) !== 'static') {
    const message = 'a record cannot have an instance initializer';
    context.report('instance.initializer.not.allowed.in.records', message, start);
  }
}
