import { classOf, isTypeElement, isVariableElement, type Element } from '../model/element/element.js';
import { Flag } from '../model/flags.js';
import { isSubclass } from '../types/ancestry.js';
import { subsignatureMismatch, type SignatureMismatch } from '../types/signatures.js';
import { whyNotInherited, type NotInherited } from './inheritance.js';

/** Whether one member hides another, and the condition that decided it. */
export type HidingVerdict =
  | { readonly holds: true }
  | { readonly holds: false; readonly rule: 'signature'; readonly mismatch: SignatureMismatch }
  | { readonly holds: false; readonly rule: HidingBar };

/** The conditions, other than the signature, that keep a member from hiding another. */
export type HidingBar = 'itself' | 'sort' | 'name' | 'not-static' | 'not-a-supertype' | NotInherited;

function sortOf(element: Element): string {
  if (isTypeElement(element) || element.kind === 'TYPE_PARAMETER') return 'type';
  return isVariableElement(element) || element.kind === 'RECORD_COMPONENT' ? 'variable' : element.kind;
}

/** `Elements.hides`, with its reason (JLS 8.3, 8.4.8.2, 8.5). */
export function hidingVerdict(hider: Element, hidden: Element): HidingVerdict {
  const barredBy = (rule: HidingBar): HidingVerdict => ({ holds: false, rule });
  if (hider === hidden) return barredBy('itself');
  if (sortOf(hider) !== sortOf(hidden)) return barredBy('sort');
  if (hider.getSimpleName() !== hidden.getSimpleName()) return barredBy('name');
  if (hider.kind === 'CONSTRUCTOR') return barredBy('not-static');
  if (hider.kind === 'METHOD' && hidden.kind === 'METHOD') {
    if (!hider.has(Flag.STATIC)) return barredBy('not-static');
    const mismatch = subsignatureMismatch(hider.asType(), hidden.asType());
    if (mismatch) return { holds: false, rule: 'signature', mismatch };
  }
  const [below, above] = [hider, hidden].map((member) => {
    const enclosing = member.getEnclosingElement();
    return enclosing && classOf(enclosing);
  });
  if (!below || !above || !isSubclass(below, above)) return barredBy('not-a-supertype');
  const bar = whyNotInherited(hidden, below);
  // javac counts a static method of an interface as hidden, although it is never inherited.
  return bar && bar !== 'static-in-interface' ? barredBy(bar) : { holds: true };
}
