import { hidingVerdict, type HidingVerdict } from '../../elements/hiding.js';
import { overrides } from '../../elements/overriding.js';
import { classOf, isExecutableElement, type Element } from '../../model/element/element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { ancestorsOf } from '../../types/ancestry.js';
import { supertypePath } from '../../types/supertypes.js';
import { declarationOf } from '../explain/declaration.js';
import { chainLines } from '../../types/explain/hierarchy.js';
import { aKind, elementName, kindName } from '../../types/explain/names.js';
import { explainInheritanceBar, explainMismatch } from '../explain/signatures.js';
import { expectedAndReceived, lines, listing } from '../format.js';
import { defineMatcher } from '../matcher.js';
import { requireKnownSupertypes, requireResolvedSignature } from '../missing.js';
import { elementOperand } from '../operands.js';
import { AN_ELEMENT } from '../receivers.js';

/** `Elements.hides` */
export const toHide = defineMatcher({
  name: 'toHide',
  receiver: AN_ELEMENT,
  parameters: ['expected'],
  judge(hider, [expected], call) {
    const hidden = elementOperand(call, expected, hider.kind === 'METHOD' ? 'method' : 'field');
    for (const one of [hider, hidden])
      if (isExecutableElement(one)) requireResolvedSignature(call, one.asType());
    const verdict = hidingVerdict(hider, hidden);
    const [below, above] = [ownerOf(hider), ownerOf(hidden)];
    if (!verdict.holds && verdict.rule === 'not-a-supertype' && below && above)
      requireKnownSupertypes(call, below, above);
    return {
      pass: verdict.holds,
      explain: () => [
        expectedAndReceived(`${verdict.holds ? 'not ' : ''}to hide`, elementName(hidden), elementName(hider)),
        lines(reasonFor(verdict, hider, hidden), !verdict.holds && whatItHides(hider, hidden)),
        declarationOf(hider, hidden),
      ],
    };
  },
});

function ownerOf(member: Element): TypeElement | null {
  const enclosing = member.getEnclosingElement();
  return enclosing && classOf(enclosing);
}

function reasonFor(verdict: HidingVerdict, hider: Element, hidden: Element): string {
  const [below, above] = [ownerOf(hider), ownerOf(hidden)];
  if (verdict.holds) {
    const section = hider.kind === 'METHOD' ? '8.4.8.2' : classOf(hider) === hider ? '8.5' : '8.3';
    return lines(
      ...chainLines(supertypePath(below!.asType(), above!) ?? []),
      `${below} would inherit the other, but declares ${aKind(hider)} of that name (JLS ${section}).`,
    );
  }
  switch (verdict.rule) {
    case 'signature':
      return explainMismatch(verdict.mismatch);
    case 'itself':
      return `Both are the same ${kindName(hider)}, and nothing hides itself.`;
    case 'sort':
      return `It is ${aKind(hider)}, which cannot hide ${aKind(hidden)}.`;
    case 'name':
      return `The names differ: ${hider.getSimpleName()} and ${hidden.getSimpleName()}.`;
    case 'not-static':
      return 'It is not a static method, and no other method hides (JLS 8.4.8.2).';
    case 'not-a-supertype':
      return below && above
        ? `${above} is not a supertype of ${below}.`
        : 'Only the members of classes hide and are hidden.';
    default:
      return explainInheritanceBar(verdict.rule, hidden);
  }
}

function whatItHides(hider: Element, hidden: Element): string {
  if (hidingVerdict(hidden, hider).holds) return 'The reverse holds: the other hides it.';
  if (
    hider.kind === 'METHOD' &&
    hidden.kind === 'METHOD' &&
    overrides(hider, hidden, hider.getEnclosingElement())
  )
    return 'It overrides the other: see toOverride.';
  const owner = ownerOf(hider);
  const inherited = owner
    ? ancestorsOf(owner)
        .slice(1)
        .flatMap((type) => type.getEnclosedElements())
    : [];
  const names = inherited.filter((member) => hidingVerdict(hider, member).holds).map(elementName);
  return listing('It does hide:', names, 5) || 'It hides nothing.';
}
