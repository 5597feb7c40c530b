import { child, closest, type Cst, findToken, isIn, part } from '../grammar/cst.js';
import { OTHERWISE, type Rules } from '../grammar/rule.js';
import { NOWHERE, type TokenStream } from '../grammar/token-stream.js';
import { refuse } from '../problems.js';
import { enclosingType } from './classes.js';
import { isYield } from './switches.js';
import { isInferred, reportRestricted, reportVarArray } from './types.js';

/** Local variables, and the declarators that they share with fields (JLS 14.4, 8.3). */
export const VARIABLES: Rules = {
  localVariableDeclaration: {
    after(node, context) {
      const word = findToken(part(node, 'localVariableType'), 'var');
      if (!word) return;
      const variables = part(node, 'variableDeclaratorList').children;
      if (variables.some(hasBrackets)) reportVarArray(word, context);
      else if (variables.length > 1)
        context.report(
          'restricted.type.not.allowed.compound',
          "'var' declares only one variable",
          word.start,
        );
    },
  },
  localVariableType: {
    decisions: { var: isInferred, unannType: OTHERWISE },
    after(node, context) {
      const word = findToken(node, 'var');
      // Of patterns, only those within a record's may have `var`.
      if (word && isIn(node, 'typePattern') && !isIn(closest(node, 'pattern'), 'componentPattern'))
        reportRestricted(word, context);
    },
  },
  variableDeclarator: {
    after(node, context, next) {
      if (findToken(node, '=') || !isIn(closest(node, 'variableDeclaratorList'), 'fieldDeclaration')) return;
      if (enclosingType(context).keyword !== 'interface') return;
      refuse(
        'syntax',
        "expected '=': a field of an interface needs a value",
        context.stream.token(next).start,
      );
    },
  },
};

function hasBrackets(declarator: Cst): boolean {
  return !!child(part(declarator, 'variableDeclaratorId'), 'dims');
}

/** Whether a variable is declared at `i`, where an expression could stand too. */
export function isLocalVariable(stream: TokenStream, i: number): boolean {
  if (stream.text(i) === 'final' || stream.text(i) === '@') return true;
  if (stream.text(i) === 'void' || isYield(stream, i)) return false;
  const end = stream.afterType(i);
  // No statement starts with a comparison, so faulty type arguments are still type arguments.
  if (end === NOWHERE) return stream.isName(i);
  if (stream.isName(end)) return true;
  // What can only be a type is the start of a faulty declaration.
  return !stream.isName(end - 1) && stream.text(end) !== '.' && stream.text(end) !== '::';
}
