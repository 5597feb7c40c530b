import { MODIFIERS } from '../lexer/token.js';
import type { Bundle, Language } from './load.js';

/**
 * Widens java-parser's grammar to what javac's parser takes, so that a misplaced modifier or a primitive
 * type argument reaches the checks that can explain it. Choices that are added here are numbered down from 9.
 */
export function amendGrammar(
  language: Language,
  { tokens }: Bundle,
  originals: ReadonlyMap<string, () => void>,
): void {
  const members = language as unknown as Record<string, (part: unknown) => void>;
  const rule = (name: string) => () => language.SUBRULE(members[name]);
  const token = (name: string) => () => language.CONSUME(tokens[name]!);
  const original = (name: string) => originals.get(name)!;
  const optional = (part: () => void) => () => members.OPTION9!(part);
  const repeated =
    (part: () => void, occurrence = 9) =>
    () =>
      members[`MANY${occurrence}`]!(part);
  const either =
    (...parts: (() => void)[]) =>
    () =>
      members.OR9!(parts);
  const sequence =
    (...parts: (() => void)[]) =>
    () => {
      for (const part of parts) part();
    };

  const keywords = [...MODIFIERS].map((word) => token(word[0]!.toUpperCase() + word.slice(1)));
  const modifier = either(rule('annotation'), ...keywords);
  const ifThen = sequence(
    token('If'),
    token('LBrace'),
    rule('expression'),
    token('RBrace'),
    rule('statement'),
  );

  const amendments = {
    classModifier: modifier,
    interfaceModifier: modifier,
    fieldModifier: modifier,
    methodModifier: modifier,
    constructorModifier: modifier,
    variableModifier: modifier,

    // Any type may stand where the JLS has a class or reference type.
    referenceType: sequence(repeated(rule('annotation')), rule('unannType')),
    unannPrimitiveType: either(rule('numericType'), token('Boolean'), token('Void')),
    interfaceType: rule('referenceType'),
    classExtends: sequence(token('Extends'), rule('referenceType')),
    typeBound: sequence(token('Extends'), rule('referenceType'), repeated(rule('additionalBound'))),
    catchType: sequence(rule('unannType'), repeated(sequence(token('Or'), rule('referenceType')))),

    // `@A int[]::new`
    unannPrimitiveTypeWithOptionalDimsSuffix: sequence(
      repeated(rule('annotation')),
      original('unannPrimitiveTypeWithOptionalDimsSuffix'),
    ),

    // `new Outer<T>.Inner()`
    classOrInterfaceTypeToInstantiate: sequence(
      original('classOrInterfaceTypeToInstantiate'),
      optional(sequence(token('Dot'), rule('classOrInterfaceTypeToInstantiate'))),
    ),

    // All bodies of types hold the same members. An annotation type is read as an interface.
    interfaceMemberDeclaration: rule('classBodyDeclaration'),
    methodBody: sequence(optional(rule('defaultValue')), original('methodBody')),
    constructorBody: either(rule('block'), token('Semicolon')),
    recordComponent: rule('formalParameter'),
    receiverParameter: sequence(
      repeated(rule('variableModifier')),
      rule('unannType'),
      repeated(sequence(token('Identifier'), token('Dot')), 8),
      token('This'),
    ),

    elementValuePair: sequence(
      optional(sequence(token('Identifier'), token('Equals'))),
      rule('elementValue'),
    ),
    elementValue: either(rule('annotation'), rule('elementValueArrayInitializer'), rule('expression')),

    // The grammar lacks `outer().super()`.
    primarySuffix: either(
      original('primarySuffix'),
      sequence(token('Dot'), optional(rule('typeArguments')), token('Super')),
    ),

    // As in javac, a lambda parses wherever an operand does, and a constructor is called wherever a method is.
    expression: rule('conditionalExpression'),
    unaryExpression: either(rule('lambdaExpression'), original('unaryExpression')),
    statementWithoutTrailingSubstatement: either(
      original('statementWithoutTrailingSubstatement'),
      rule('unqualifiedExplicitConstructorInvocation'),
    ),

    // Labels of any kinds may be mixed; the checks of bodies say which may not.
    switchLabel: either(
      sequence(
        token('Case'),
        rule('caseLabel'),
        repeated(sequence(token('Comma'), rule('caseLabel'))),
        optional(rule('guard')),
      ),
      token('Default'),
    ),
    caseLabel: either(token('Default'), rule('casePattern'), rule('caseConstant')),

    // A loop, so that a long chain of `else if` is not deep.
    ifStatement: sequence(
      ifThen,
      repeated(sequence(token('Else'), ifThen)),
      optional(sequence(token('Else'), rule('statement'))),
    ),
    switchBlock: sequence(
      token('LCurly'),
      repeated(either(rule('switchRule'), rule('switchBlockStatementGroup'))),
      token('RCurly'),
    ),

    // java-parser defines this one in its parser class.
    typeIdentifier: token('Identifier'),

    // As written, it looks at the input outside a gate, which a recording would miss.
    fqnOrRefTypePartCommon: sequence(
      either(token('Identifier'), token('Super')),
      optional(rule('typeArguments')),
    ),
  };
  for (const [name, definition] of Object.entries(amendments)) language.RULE(name, definition);
}
