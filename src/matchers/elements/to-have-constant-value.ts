import { membersOf } from '../../binder/code.js';
import { evaluate, hasUnfitOperand } from '../../binder/constants/evaluate.js';
import { programOf } from '../../binder/program.js';
import { quiet, scopeOf } from '../../binder/scope/scope.js';
import { describeValue, wrongArgument } from '../../model/arguments.js';
import { constantKindOf, constantText } from '../../model/constant.js';
import { isVariableElement } from '../../model/element/element.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import { IllegalArgumentException } from '../../model/exceptions.js';
import { Flag } from '../../model/flags.js';
import { isAsymmetricMatcher } from '../arguments.js';
import { asConstant, constantForm, plainConstant } from '../constants.js';
import { declarationOf } from '../explain/declaration.js';
import { aKind, elementName, shortName } from '../../types/explain/names.js';
import { expectedAndReceived, paragraphs, printMatcher } from '../format.js';
import { defineMatcher, type Call, type Verdict } from '../matcher.js';
import { requireResolved } from '../missing.js';
import { receiverOf } from '../receivers.js';

/** `getConstantValue()` is the given value; with none, is not null. */
export const toHaveConstantValue = defineMatcher({
  name: 'toHaveConstantValue',
  receiver: receiverOf('a field', isVariableElement),
  parameters: ['expected'],
  judge(variable, args, call) {
    const [expected] = args;
    const kind = constantKindOf(requireResolved(call, variable.asType()));
    const actual = variable.getConstantValue();
    if (actual === null && kind) requireKnownInitializer(call, variable);
    if (args.length === 0) return verdict(variable, actual !== null, '(any)');
    if (isAsymmetricMatcher(expected)) {
      const pass = actual !== null && kind !== null && call.equals(plainConstant(actual, kind), expected);
      return verdict(variable, pass, printMatcher(expected));
    }
    requireConstant(call, expected);
    if (!kind) return verdict(variable, false, describeValue(expected));
    const value = asConstant(expected, kind);
    if (value === null)
      return call.refuse(
        `${elementName(variable)} holds ${constantForm(kind)}, and can never be ${describeValue(expected)}`,
      );
    return verdict(variable, Object.is(actual, value), constantText(value, kind));
  },
});

/** A name that does not resolve may well be a constant's. */
function requireKnownInitializer(call: Call, field: VariableElement): void {
  const unit = field.has(Flag.FINAL) ? programOf(field).unitOf(field) : null;
  const owner = unit?.classes.find(({ element }) => element === field.getEnclosingElement());
  const tree = owner && membersOf(owner).find(({ element }) => element === field)?.tree;
  if (tree?.kind !== 'field' || !tree.initializer || hasUnfitOperand(tree.initializer)) return;
  if (evaluate(quiet(scopeOf(unit!, field)), tree.initializer).type?.kind !== 'ERROR') return;
  const cause = `${call.name} cannot decide: the initializer of ${elementName(field)} has an error in it.`;
  throw new IllegalArgumentException(paragraphs([cause, declarationOf(field)]));
}

function requireConstant(call: Call, value: unknown): void {
  if (!['boolean', 'number', 'bigint', 'string'].includes(typeof value))
    throw wrongArgument(
      call.name,
      'a boolean, number, bigint or string, or no argument for any constant',
      value,
    );
}

function verdict(variable: VariableElement, pass: boolean, expected: string): Verdict {
  const [value, kind] = [variable.getConstantValue(), constantKindOf(variable.asType())];
  const actual = value !== null && kind ? constantText(value, kind) : null;
  return {
    pass,
    explain: () => [
      expectedAndReceived(`${pass ? 'not ' : ''}the constant`, expected, actual ?? '(none)'),
      `${elementName(variable)} is ${actual ? 'a constant variable' : `not a constant variable: ${whyNot(variable)}`} (JLS 4.12.4).`,
      declarationOf(variable),
    ],
  };
}

function whyNot(variable: VariableElement): string {
  if (variable.kind !== 'FIELD') return `it is ${aKind(variable)}`;
  if (!variable.has(Flag.FINAL)) return 'it is not final';
  if (!constantKindOf(variable.asType()))
    return `its type, ${shortName(variable.asType())}, is neither primitive nor String`;
  return 'it is not initialized with a constant expression';
}
