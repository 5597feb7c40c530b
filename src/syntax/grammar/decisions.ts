import { isSmallDecimal } from '../lexer/literal-values.js';
import { PRIMITIVES, words } from '../lexer/token.js';
import type { Test } from './context.js';
import * as shapes from './shapes.js';
import { NOWHERE } from './token-stream.js';

/** Marks the alternative to take when no other fits, so that a fault is found inside it, where it can be named. */
export const OTHERWISE = 'otherwise';

type Decisions = Readonly<Record<string, Readonly<Record<string, Test | typeof OTHERWISE>>>>;

const is =
  (text: string, ahead = 0): Test =>
  (stream, i) =>
    stream.text(i + ahead) === text;

/** Enters unless one of some tokens is next, so that a fault is found inside, where it can be named. */
function until(closers: string): Test {
  const set = words(closers);
  // As in javac, the end of the file ends members and statements, but is a fault inside other lists.
  return (stream, i) => (stream.has(i) ? !set.has(stream.text(i)) : !set.has('}') || set.has(','));
}

/** A choice just after an opening bracket. When bodies are skipped, it goes to the closing one. */
function skippable(test: Test): Test {
  return (stream, i, context) => {
    const closer = context.skipsBodies ? stream.closer(i - 1) : NOWHERE;
    if (closer === NOWHERE) return test(stream, i, context);
    context.skipTo(closer);
    return false;
  };
}

const untilBrace = until('}');
const untilParenthesis = until(')');
const untilSemicolon = until(';');
const untilLabel = until('} case default');
const anonymousMembers = skippable(untilBrace);
const isPrimitive: Test = (stream, i) => PRIMITIVES.has(stream.text(stream.afterAnnotations(i)));
const isVarArgs: Test = (stream, i) => stream.text(shapes.afterParameterType(stream, i)) === '...';
const isInferred: Test = (stream, i, { level }) =>
  stream.isName(i + 1) && level.allows('localVariableInference');
const isInterface: Test = (stream, i) => shapes.typeDeclarationAt(stream, i) === 'interface';
const isClass: Test = (stream, i) => shapes.typeDeclarationAt(stream, i) === 'class';

const PARAMETERS = {
  receiverParameter: shapes.isReceiver,
  formalParameterList: OTHERWISE,
  'formalParameterList?': untilParenthesis,
} as const;

const DECLARATIONS: Decisions = {
  compilationUnit: { modularCompilationUnit: shapes.isModule, ordinaryCompilationUnit: OTHERWISE },
  ordinaryCompilationUnit: {
    'packageDeclaration?': (stream, i) => stream.text(stream.afterAnnotations(i)) === 'package',
    'typeDeclaration*': (stream, i) => stream.has(i),
  },
  importDeclaration: { moduleImport: (stream, i) => stream.text(i + 1) === 'module' && stream.isName(i + 2) },
  typeDeclaration: {
    interfaceDeclaration: isInterface,
    methodDeclaration: (stream, i) => shapes.topLevelMemberAt(stream, i) === 'method',
    fieldDeclaration: (stream, i) => shapes.topLevelMemberAt(stream, i) === 'field',
    classDeclaration: OTHERWISE,
  },
  classBody: {
    'classBodyDeclaration*': (stream, i, context) => {
      const isAnonymous = context.open.at(-2)!.rule === 'unqualifiedClassInstanceCreationExpression';
      const isFirst = context.open.at(-1)!.children.length === 0;
      return (isAnonymous && isFirst ? anonymousMembers : untilBrace)(stream, i, context);
    },
  },
  interfaceBody: { 'interfaceMemberDeclaration*': untilBrace },
  recordBody: { 'recordBodyDeclaration*': untilBrace },
  enumBodyDeclarations: { 'classBodyDeclaration*': untilBrace },
  enumConstant: { 'argumentList?': untilParenthesis },
  recordHeader: { 'recordComponentList?': untilParenthesis },
  recordBodyDeclaration: {
    compactConstructorDeclaration: (stream, i) => shapes.isNameBefore('{', stream, stream.afterModifiers(i)),
    classBodyDeclaration: OTHERWISE,
  },
  classBodyDeclaration: {
    staticInitializer: is('{', 1),
    constructorDeclaration: (stream, i) =>
      shapes.isNameBefore('(', stream, shapes.afterMemberPrefix(stream, i)),
    classMemberDeclaration: OTHERWISE,
  },
  classMemberDeclaration: {
    // Before there are records, javac reads one as a method.
    classDeclaration: (stream, i, context) =>
      isClass(stream, i, context) &&
      (context.level.allows('records') || stream.text(stream.afterModifiers(i)) !== 'record'),
    interfaceDeclaration: isInterface,
    methodDeclaration: shapes.isMethod,
    fieldDeclaration: OTHERWISE,
  },
  methodDeclarator: PARAMETERS,
  constructorDeclarator: PARAMETERS,
  formalParameter: { variableArityParameter: isVarArgs, variableParaRegularParameter: OTHERWISE },
  annotation: { 'elementValuePairList?': untilParenthesis },
  elementValuePair: { 'Identifier?': (stream, i) => shapes.isNameBefore('=', stream, i) },
  elementValueArrayInitializer: { 'elementValueList?': until('} ,') },
  typeArgument: {
    wildcard: (stream, i) => stream.text(stream.afterAnnotations(i)) === '?',
    referenceType: OTHERWISE,
  },
};

const STARTS_LOCAL_TYPE = words('@ final abstract strictfp sealed non-sealed class interface enum record');
const local =
  (test: Test): Test =>
  (stream, i, context) =>
    STARTS_LOCAL_TYPE.has(stream.text(i)) && test(stream, i, context);

const STATEMENTS: Decisions = {
  block: { 'blockStatements?': skippable(untilLabel) },
  blockStatements: { 'blockStatement*': untilLabel },
  blockStatement: {
    classDeclaration: local(isClass),
    interfaceDeclaration: local(isInterface),
    localVariableDeclarationStatement: shapes.isLocalVariable,
    statement: OTHERWISE,
  },
  localVariableType: { Var: isInferred, unannType: OTHERWISE },
  statement: { labeledStatement: is(':', 1) },
  // Other calls of constructors are read as expressions.
  statementWithoutTrailingSubstatement: {
    yieldStatement: shapes.isYield,
    unqualifiedExplicitConstructorInvocation: is('<'),
  },
  ifStatement: { 'Else*': (stream, i) => stream.text(i) === 'else' && stream.text(i + 1) === 'if' },
  switchBlock: {
    'switchRule*': untilBrace,
    switchRule: (stream, i, { labelArrows }) => {
      const end = shapes.endOfLabel(stream, i);
      labelArrows.add(end);
      return stream.text(end) === '->';
    },
    switchBlockStatementGroup: OTHERWISE,
  },
  switchBlockStatementGroup: { 'blockStatements?': untilLabel },
  caseLabel: { Default: is('default'), casePattern: shapes.isCasePattern, caseConstant: OTHERWISE },
  forStatement: { enhancedForStatement: shapes.isForEach, basicForStatement: OTHERWISE },
  forInit: { localVariableDeclaration: shapes.isLocalVariable, statementExpressionList: OTHERWISE },
  basicForStatement: {
    'forInit?': untilSemicolon,
    'expression?': untilSemicolon,
    'forUpdate?': untilParenthesis,
  },
  returnStatement: { 'expression?': untilSemicolon },
  tryStatement: { tryWithResourcesStatement: is('(', 1) },
  resource: { localVariableDeclaration: shapes.isLocalVariable, variableAccess: OTHERWISE },
};

/** Whether one of some tokens follows an operand of one token, which no check has anything to say about. */
function plainBefore(followers: string): Test {
  const set = words(followers);
  return (stream, i, { level }) => {
    if (!set.has(stream.text(i + 1))) return false;
    const { kind, text } = stream.token(i);
    if (kind === 'integer') return isSmallDecimal(text);
    return kind !== 'string' || level.allows('textBlocks');
  };
}

const EXPRESSIONS: Decisions = {
  expression: { plainOperand: plainBefore(', ) ; ]'), conditionalExpression: OTHERWISE },
  unaryExpression: {
    plainOperand: plainBefore(', ) ; ] = == != + - * && || ? :'),
    lambdaExpression: shapes.isLambda,
  },
  normalLambdaParameter: { variableArityParameter: isVarArgs, regularLambdaParameter: OTHERWISE },
  lambdaParameterType: { Var: isInferred, unannType: OTHERWISE },
  binaryExpression: { pattern: shapes.isPattern, referenceType: OTHERWISE },
  pattern: { recordPattern: (stream, i) => stream.text(stream.afterType(i)) === '(', typePattern: OTHERWISE },
  componentPattern: {
    matchAllPattern: (stream, i) => stream.text(i) === '_' && /^[,)]$/.test(stream.text(i + 1)),
    pattern: OTHERWISE,
  },
  primaryPrefix: { castExpression: shapes.isCast, unannPrimitiveTypeWithOptionalDimsSuffix: isPrimitive },
  fqnOrRefTypePartCommon: { 'typeArguments?': shapes.isGenericMethodReference },
  primarySuffix: {
    classLiteralSuffix: (stream, i) => stream.text(i + 1) === (stream.text(i) === '[' ? ']' : 'class'),
  },
  castExpression: {
    primitiveCastExpression: (stream, i, context) =>
      isPrimitive(stream, i + 1, context) && stream.text(stream.afterElementType(i + 1)) === ')',
  },
  referenceTypeCastExpression: { lambdaExpression: shapes.isLambda, unaryExpressionNotPlusMinus: OTHERWISE },
  newExpression: {
    arrayCreationExpression: (stream, i, context) =>
      isPrimitive(stream, i + 1, context) ||
      stream.text(stream.afterAnnotations(stream.afterElementType(i + 1))) === '[',
  },
  arrayCreationExpression: {
    primitiveType: isPrimitive,
    classOrInterfaceType: OTHERWISE,
    arrayCreationWithInitializerSuffix: (stream, i) => stream.isDimension(i),
    arrayCreationExpressionWithoutInitializerSuffix: OTHERWISE,
  },
  dimExprs: {
    'dimExpr*': (stream, i) => stream.text(stream.afterAnnotations(i)) === '[' && !stream.isDimension(i),
  },
  typeArgumentsOrDiamond: { diamond: is('>', 1) },
  arrayInitializer: { 'variableInitializerList?': skippable(until('} ,')) },
  methodInvocationSuffix: { 'argumentList?': skippable(untilParenthesis) },
  unqualifiedClassInstanceCreationExpression: { 'argumentList?': skippable(untilParenthesis) },
};

/**
 * The choices that the next token does not settle, by rule and then by branch. A branch is named for the rule or
 * token that it starts with, and has `?` after its name if it is optional and `*` if it repeats; its test then says
 * whether to enter it. An alternative with a test is taken if it can start with the next token and the test holds.
 * These are tried in the order given here, before the rule's other alternatives.
 */
export const DECISIONS: Decisions = { ...DECLARATIONS, ...STATEMENTS, ...EXPRESSIONS };
