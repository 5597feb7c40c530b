import { overrides, overrideVerdict, type OverrideVerdict } from '../../elements/overriding.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { ancestorsOf } from '../../types/ancestry.js';
import { memberType } from '../../types/member-type.js';
import { supertypePath } from '../../types/supertypes.js';
import { optionsArgument } from '../arguments.js';
import { declarationOf } from '../explain/declaration.js';
import { chainLines } from '../../types/explain/hierarchy.js';
import { elementName, shortName } from '../../types/explain/names.js';
import { explainInheritanceBar, explainMismatch } from '../explain/signatures.js';
import { clip, expectedAndReceived, lines, listing } from '../format.js';
import { defineMatcher } from '../matcher.js';
import { requireKnownSupertypes, requireResolvedSignature } from '../missing.js';
import { classOperand, executableOperand } from '../operands.js';
import { AN_EXECUTABLE } from '../receivers.js';

interface Question {
  readonly method: ExecutableElement;
  readonly other: ExecutableElement;
  readonly type: TypeElement;
}

/** `Elements.overrides`, in the receiver's own class or in the one that `in` names. */
export const toOverride = defineMatcher({
  name: 'toOverride',
  receiver: AN_EXECUTABLE,
  parameters: ['expected', 'options'],
  judge(method, [expected, options], call) {
    const other = executableOperand(call, expected);
    const given = optionsArgument(call.name, options, ['in']).in;
    const type =
      given === undefined
        ? method.getEnclosingElement()
        : classOperand(call, given, 'a class or interface for in');
    for (const one of [method, other]) requireResolvedSignature(call, memberType(type.asType(), one));
    const verdict = overrideVerdict(method, other, type);
    if (verdict.rule === 'not-a-supertype') requireKnownSupertypes(call, type, other.getEnclosingElement());
    if (verdict.rule === 'not-a-member') requireKnownSupertypes(call, type, method.getEnclosingElement());

    const question = { method, other, type };
    const received = elementName(method) + (given === undefined ? '' : `, in ${type}`);
    return {
      pass: verdict.holds,
      explain: () => [
        expectedAndReceived(`${verdict.holds ? 'not ' : ''}to override`, elementName(other), received),
        lines(reasonFor(verdict, question), !verdict.holds && whatItOverrides(question)),
        declarationOf(method, other),
      ],
    };
  },
});

function reasonFor(verdict: OverrideVerdict, question: Question): string {
  const { method, other, type } = question;
  switch (verdict.rule) {
    case 'declared':
    case 'inherited':
      return whyItOverrides(question, verdict.rule === 'declared' ? method.getEnclosingElement() : type);
    case 'signature':
      return explainMismatch(verdict.mismatch, verdict.seenIn);
    case 'name':
      return `The names differ: ${method.getSimpleName()} and ${other.getSimpleName()} (JLS 8.4.2).`;
    case 'itself':
      return 'Both are the same method, and a method does not override itself.';
    case 'constructor':
      return 'A constructor is not inherited, and overrides nothing (JLS 8.8).';
    case 'static':
      return 'It is static, and a static method can only hide another (JLS 8.4.8.2): see toHide.';
    case 'not-a-supertype':
      return `${other.getEnclosingElement()} is not a supertype of ${type} (JLS 8.4.8.1).`;
    case 'hidden':
      return `A static method hides the other in ${type} (JLS 8.4.8.2).`;
    case 'not-a-member':
      return `It is not a member of ${type} (JLS 8.4.8.1).`;
    case 'not-an-implementation':
      return (
        `${other.getEnclosingElement()} is not a supertype of ${method.getEnclosingElement()}. Between such methods, ` +
        'only a concrete one overrides, and only an abstract or default one (JLS 8.4.8.1).'
      );
    default:
      return explainInheritanceBar(verdict.rule, other);
  }
}

function whyItOverrides({ method, other }: Question, seenIn: TypeElement): string {
  const parameters = memberType(seenIn.asType(), other).getParameterTypes().map(shortName);
  const signature = clip(`${other.getSimpleName()}(${parameters.join(', ')})`);
  return lines(
    ...chainLines(supertypePath(seenIn.asType(), other.getEnclosingElement()) ?? []),
    seenIn !== method.getEnclosingElement() &&
      `${seenIn} inherits the receiver from ${method.getEnclosingElement()}.`,
    `As a member of ${seenIn} the other is ${signature}, and the receiver has a subsignature of that (JLS 8.4.8.1).`,
  );
}

function whatItOverrides({ method, other, type }: Question): string {
  if (overrides(other, method, other.getEnclosingElement()))
    return 'The reverse holds: the other overrides it.';
  const overridden = ancestorsOf(type)
    .flatMap((ancestor) => ancestor.methods(method.getSimpleName()))
    .filter((candidate) => overrides(method, candidate, type));
  const overrider = type
    .methods(other.getSimpleName())
    .find((candidate) => overrides(candidate, other, type));
  return lines(
    listing('It does override:', overridden.map(elementName), 5) || `It overrides no method in ${type}.`,
    overrider && `The other is overridden by ${elementName(overrider)}.`,
  );
}
