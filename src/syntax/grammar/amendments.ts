import { MODIFIERS } from '../lexer/token.js';

const MODIFIER = [
  'annotation',
  ...[...MODIFIERS].map((word) => word[0]!.toUpperCase() + word.slice(1)),
  'Sealed | NonSealed | AtOfInterface',
].join(' | ');

const IF_THEN = 'If LBrace expression RBrace statement';

/**
 * The rules in which we depart from java-parser. Most widen it to what javac's parser takes, so that a misplaced
 * modifier or a primitive type argument reaches the checks that can explain it.
 *
 * Tokens have java-parser's capitalized names, in which `LBrace` is `(` and `LCurly` is `{`. `original` stands for
 * the rule as java-parser has it.
 */
export const AMENDMENTS: Readonly<Record<string, string>> = {
  classModifier: MODIFIER,
  interfaceModifier: MODIFIER,
  fieldModifier: MODIFIER,
  methodModifier: MODIFIER,
  constructorModifier: MODIFIER,
  variableModifier: MODIFIER,

  // Any type may stand where the JLS has a class or reference type.
  referenceType: 'annotation* unannType',
  unannPrimitiveType: 'original | Void',
  interfaceType: 'referenceType',
  classExtends: 'Extends referenceType',
  typeBound: 'Extends referenceType additionalBound*',
  catchType: 'unannType (Or referenceType)*',
  // `@A int[]::new`
  unannPrimitiveTypeWithOptionalDimsSuffix: 'annotation* original',
  // `new Outer<T>.Inner()`
  classOrInterfaceTypeToInstantiate: 'original (Dot classOrInterfaceTypeToInstantiate)?',
  // java-parser defines this one in its parser class.
  typeIdentifier: 'Identifier',

  // JLS 7.5.5
  importDeclaration: 'original | moduleImport',
  moduleImport: 'Import Module moduleName Semicolon',

  // All bodies of types hold the same members. An annotation type is read as an interface.
  interfaceDeclaration: 'interfaceModifier* normalInterfaceDeclaration',
  interfaceMemberDeclaration: 'classBodyDeclaration',
  methodBody: 'defaultValue? original',
  constructorBody: 'block | Semicolon',
  recordComponent: 'formalParameter',
  receiverParameter: 'variableModifier* unannType (Identifier Dot)* This',

  annotation: 'At typeName (LBrace elementValuePairList? RBrace)?',
  elementValuePair: '(Identifier Equals)? elementValue',
  elementValue: 'annotation | elementValueArrayInitializer | expression',

  // A lambda parses wherever an operand does, and a constructor is called wherever a method is.
  expression: 'plainOperand | conditionalExpression',
  unaryExpression: 'plainOperand | lambdaExpression | original',
  statementWithoutTrailingSubstatement: 'original | unqualifiedExplicitConstructorInvocation',
  primarySuffix: `Dot (This | unqualifiedClassInstanceCreationExpression | typeArguments? (Identifier | Super) | templateArgument)
    | methodInvocationSuffix | classLiteralSuffix | arrayAccessSuffix | methodReferenceSuffix`,
  // As written, it looks at the input outside a gate, which a recording would miss.
  fqnOrRefTypePartCommon: '(Identifier | Super) typeArguments?',

  // A short cut past eight rules, for the most common of expressions.
  plainOperand: 'Identifier | StringLiteral | DecimalLiteral | Null | True | False',

  // A loop, so that a long chain of `else if` is not deep.
  ifStatement: `${IF_THEN} (Else ${IF_THEN})* (Else statement)?`,

  // Cases and labels of all kinds may be mixed; the checks of bodies say which may not.
  switchBlock: 'LCurly (switchRule | switchBlockStatementGroup)* RCurly',
  switchLabel: '(Case caseLabel (Comma caseLabel)* | Default) guard?',
  caseLabel: 'Default | casePattern | caseConstant',
  typePattern: 'variableModifier* localVariableType Identifier',
  // `_` is typed as a name, so that one in the wrong place can be explained.
  matchAllPattern: 'Identifier',
};
