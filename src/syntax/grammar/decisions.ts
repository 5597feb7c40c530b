import { PRIMITIVES, words } from '../lexer/token.js';
import type { Decision } from './context.js';
import * as shapes from './shapes.js';
import { NONE, type TokenStream } from './token-stream.js';

/** Enters unless one of some tokens is next, so that a fault is found inside, where it can be named. */
function until(closers: string): Decision {
  const set = words(closers);
  // As in javac, the end of the file ends members and statements, but is a fault inside other lists.
  return (stream, i) => (i < stream.tokens.length ? !set.has(stream.text(i)) : !set.has('}') || set.has(','));
}

/** A choice just after an opening bracket. When bodies are skipped, it goes to the closing one. */
function skippable(decide?: Decision): Decision {
  return (stream, i, context) => {
    const closer = context.skipsBodies ? stream.closer(i - 1) : NONE;
    if (closer === NONE) return decide?.(stream, i, context);
    context.skipTo(closer);
    return false;
  };
}

const untilBrace = until('}');
const untilParenthesis = until(')');
const untilLabel = until('} case default');
const anonymousMembers = skippable(untilBrace);
const isPrimitive = (stream: TokenStream, i: number): boolean =>
  PRIMITIVES.has(stream.text(stream.afterAnnotations(i)));
const afterParameterType = (stream: TokenStream, i: number): number =>
  stream.afterAnnotations(stream.afterType(stream.afterModifiers(i)));
const isVarArgs: Decision = (stream, i) => stream.text(afterParameterType(stream, i)) === '...';
const lacksReceiver: Decision = (stream, i) => {
  const name = afterParameterType(stream, i);
  return stream.text(name) !== 'this' && !(stream.isName(name) && stream.text(name + 1) === '.');
};
const isNoLambda: Decision = (stream, i, context) => !shapes.isLambda(stream, i, context);
const isInferred: Decision = (stream, i) => stream.text(i) === 'var' && stream.isName(i + 1);
const isNoVariable: Decision = (stream, i) => !shapes.isLocalVariable(stream, i);

const DECLARATIONS: Record<string, Decision> = {
  'compilationUnit.or0': (stream, i) => {
    while (stream.text(i) === 'import' || stream.text(i) === ';') {
      i = shapes.findOutsideBrackets(stream, i, SEMICOLON) + 1;
    }
    return /^(open|module)$/.test(stream.text(stream.afterAnnotations(i)));
  },
  'ordinaryCompilationUnit.option0': (stream, i) => stream.text(stream.afterAnnotations(i)) === 'package',
  'ordinaryCompilationUnit.many2': (stream, i) => i < stream.tokens.length,
  'typeDeclaration.or0': (stream, i) => {
    if (stream.text(i) === ';') return 0;
    return shapes.typeDeclarationAt(stream, i) === 'interface' ? 2 : 1;
  },
  'classBody.many0': (stream, i, context) => {
    const isAnonymous = context.open.at(-2)!.rule === 'unqualifiedClassInstanceCreationExpression';
    const isFirst = context.open.at(-1)!.children.length === 0;
    return (isAnonymous && isFirst ? anonymousMembers : untilBrace)(stream, i, context);
  },
  // A pattern declares one variable.
  'variableDeclaratorList.many0': (stream, i, { open }) =>
    stream.text(i) === ',' && open.at(-3)!.rule !== 'typePattern',
  'interfaceBody.many0': untilBrace,
  'recordBody.many0': untilBrace,
  'enumBodyDeclarations.many0': untilBrace,
  'recordBodyDeclaration.or0': (stream, i) => {
    const name = stream.afterModifiers(i);
    return !(stream.isName(name) && stream.text(name + 1) === '{');
  },
  'classBodyDeclaration.or0': (stream, i) => {
    if (stream.text(i) === '{') return 1;
    if (stream.text(i) === 'static' && stream.text(i + 1) === '{') return 2;
    const name = shapes.afterMemberPrefix(stream, i);
    return stream.isName(name) && stream.text(name + 1) === '(' ? 3 : 0;
  },
  'classMemberDeclaration.or0': (stream, i) => {
    if (stream.text(i) === ';') return 4;
    const type = shapes.typeDeclarationAt(stream, i);
    if (type) return type === 'class' ? 2 : 3;
    return shapes.isMethod(stream, i);
  },
  'methodDeclarator.or0': lacksReceiver,
  'methodDeclarator.option1': untilParenthesis,
  'constructorDeclarator.or0': lacksReceiver,
  'constructorDeclarator.option2': untilParenthesis,
  'recordHeader.option0': untilParenthesis,

  'formalParameter.or0': isVarArgs,
  'elementValueArrayInitializer.option0': until('} ,'),
  'annotation.or0': (stream, i) => (stream.text(i) === ')' ? 2 : 0),
  'elementValuePair.option9': (stream, i) => stream.isName(i) && stream.text(i + 1) === '=',
  'typeArgument.or0': (stream, i) => stream.text(stream.afterAnnotations(i)) === '?',
};

const SEMICOLON = words(';');
const LABEL_END = words('-> : ; } case');
const STARTS_LOCAL_TYPE = words('@ final abstract strictfp sealed non-sealed class interface enum record');

const STATEMENTS: Record<string, Decision> = {
  'block.option0': skippable(untilLabel),
  'blockStatements.many0': untilLabel,
  'blockStatement.or0': (stream, i) => {
    const type = STARTS_LOCAL_TYPE.has(stream.text(i)) && shapes.typeDeclarationAt(stream, i);
    if (type) return type === 'class' ? 1 : 2;
    return shapes.isLocalVariable(stream, i) ? 0 : 3;
  },
  'statement.or0': (stream, i) => (stream.isName(i) && stream.text(i + 1) === ':' ? 1 : undefined),
  'statementWithoutTrailingSubstatement.or0': (stream, i) =>
    stream.text(i) === 'yield' && !shapes.isYield(stream, i) ? 3 : undefined,
  'statementWithoutTrailingSubstatement.or9': (stream, i) => stream.text(i) === '<',
  'localVariableType.or0': isInferred,
  'ifStatement.many9': (stream, i) => stream.text(i) === 'else' && stream.text(i + 1) === 'if',
  'switchBlock.many9': untilBrace,
  'switchBlock.or9': (stream, i, { labelArrows }) => {
    let end = shapes.findOutsideBrackets(stream, i + 1, LABEL_END);
    for (let j = i; j < end; j = Math.max(j, stream.closer(j)) + 1) {
      // The colon of a conditional does not end the label.
      const isConditional = stream.text(j) === '?' && !/^[<,]$/.test(stream.text(j - 1));
      if (isConditional) end = shapes.findOutsideBrackets(stream, end + 1, LABEL_END);
    }
    labelArrows.add(end);
    return stream.text(end) !== '->';
  },
  'switchBlockStatementGroup.option0': untilLabel,
  'caseLabel.or9': (stream, i) => (stream.text(i) === 'default' ? 0 : shapes.isPattern(stream, i) ? 1 : 2),
  'forStatement.or0': (stream, i) =>
    shapes.isLocalVariable(stream, i + 2) &&
    stream.text(stream.afterDimensions(afterParameterType(stream, i + 2) + 1)) === ':',
  'forInit.or0': isNoVariable,
  'basicForStatement.option0': until(';'),
  'basicForStatement.option2': until(';'),
  'basicForStatement.option3': untilParenthesis,
  'returnStatement.option0': until(';'),
  'tryStatement.or0': (stream, i) => stream.text(i + 1) === '(',
  'resource.or0': isNoVariable,
};

const EXPRESSIONS: Record<string, Decision> = {
  'unaryExpression.or9': isNoLambda,
  'lambdaParameterType.or0': isInferred,
  'normalLambdaParameter.or0': isVarArgs,
  'binaryExpression.or1': (stream, i) => !shapes.isPattern(stream, i),
  'pattern.or0': (stream, i) => stream.text(stream.afterType(i)) === '(',
  'primaryPrefix.or0': (stream, i) => {
    if (stream.text(i) === '(') return shapes.isCast(stream, i) ? 5 : 6;
    return stream.text(i) !== '@' ? undefined : isPrimitive(stream, i) ? 3 : 4;
  },
  'fqnOrRefTypePartCommon.option9': (stream, i) =>
    stream.text(i) === '<' && shapes.isGenericMethodReference(stream, i),
  'primarySuffix.or9': (stream, i) =>
    stream.text(i) === '.' &&
    stream.text(stream.text(i + 1) === '<' ? stream.afterAngles(i + 1) : i + 1) === 'super',
  'primarySuffix.or0': (stream, i) => {
    if (stream.text(i) === '[') return stream.text(i + 1) === ']' ? 2 : 3;
    return stream.text(i) === '.' && stream.text(i + 1) === 'class' ? 2 : undefined;
  },
  'castExpression.or0': (stream, i) =>
    !(isPrimitive(stream, i + 1) && stream.text(stream.afterElementType(i + 1)) === ')'),
  'referenceTypeCastExpression.or0': isNoLambda,
  'newExpression.or0': (stream, i) =>
    !isPrimitive(stream, i + 1) &&
    stream.text(stream.afterAnnotations(stream.afterElementType(i + 1))) !== '[',
  'arrayCreationExpression.or0': (stream, i) => !isPrimitive(stream, i),
  'arrayCreationExpression.or2': (stream, i) => stream.isDimension(i),
  'dimExprs.many0': (stream, i) => (stream.isDimension(i) ? false : undefined),
  'typeArgumentsOrDiamond.or0': (stream, i) => stream.text(i + 1) !== '>',
  'arrayInitializer.option0': skippable(until('} ,')),
  'methodInvocationSuffix.option2': skippable(untilParenthesis),
  'unqualifiedClassInstanceCreationExpression.option2': skippable(untilParenthesis),
  'enumConstant.option2': untilParenthesis,
};

/** The choices that the next token does not settle, by their rule, kind and index in java-parser's grammar. */
export const DECISIONS: ReadonlyMap<string, Decision> = new Map(
  Object.entries({ ...DECLARATIONS, ...STATEMENTS, ...EXPRESSIONS }),
);
