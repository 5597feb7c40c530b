import { isModifier } from '../build/modifiers.js';
import type { Context } from '../grammar/context.js';
import { type Cst, parentOf } from '../grammar/cst.js';
import type { Rule, Rules } from '../grammar/rule.js';
import { MODIFIERS } from '../lexer/token.js';

const KEYWORDS = [...MODIFIERS, 'sealed', 'non-sealed'].map((word) => `'${word}'`).join(' | ');

/** As in javac, any modifier parses on any declaration. */
const ANY_MODIFIER: Rule = { amendment: `annotation | ${KEYWORDS} | AtOfInterface`, after: checkModifier };

/** The modifiers of each kind of declaration. */
export const MODIFIER_RULES: Rules = {
  classModifier: ANY_MODIFIER,
  interfaceModifier: ANY_MODIFIER,
  fieldModifier: ANY_MODIFIER,
  methodModifier: ANY_MODIFIER,
  constructorModifier: ANY_MODIFIER,
  variableModifier: ANY_MODIFIER,
};

/** Whether a keyword is among the modifiers that a declaration has so far. */
export function hasModifier(declaration: Cst, keyword: string): boolean {
  return declaration.children.some((each) => each.first.text === keyword && isModifier(each));
}

/** The first modifier of a variable that is no annotation, and of which a test holds. */
export function findKeyword(variable: Cst, test: (keyword: string) => boolean): Cst | undefined {
  return variable.children.find((each) => isModifier(each) && each.tokens.some(({ text }) => test(text)));
}

/** Reports a modifier that the language level lacks, or that its declaration already has. */
export function checkModifier(node: Cst, { report, require }: Context): void {
  const { text, start } = node.first;
  if (text === 'sealed' || text === 'non-sealed') require('sealedClasses', start);
  if (text !== '@' && hasModifier(parentOf(node), text))
    report('repeated.modifier', `the modifier '${text}' is repeated`, start);
}

/** Reports a modifier other than `final` on a parameter or the variable of a pattern. */
export function checkOnlyFinal(variable: Cst, { report }: Context): void {
  const wrong = findKeyword(variable, (keyword) => keyword !== 'final');
  if (!wrong) return;
  const type = variable.children.find((each) => !isModifier(each))!;
  report('mod.not.allowed.here', `this variable cannot be '${wrong.first.text}'`, type.first.start);
}
