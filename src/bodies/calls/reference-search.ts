import { Flag } from '../../model/flags.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { MethodReference } from '../../syntax/tree.js';
import { capture } from '../../types/capture.js';
import { shortName } from '../../types/explain/names.js';
import { asSuper } from '../../types/supertypes.js';
import type { Receiver } from '../access.js';
import { isAssignableValue } from '../conversions.js';
import type { Env } from '../env.js';
import { signatureText } from '../explain.js';
import { Value } from '../operands/value.js';
import { boundOf } from '../type-queries.js';
import type { Actuals, Applicable, Candidate } from './applicability.js';
import { methodsOf } from './candidates.js';
import { explainFailure } from './failures.js';
import { chooseOverload, type Choice } from './overloads.js';

/** What a method reference says by itself. */
export interface Reference {
  readonly node: MethodReference;
  readonly receiver: Receiver;
  readonly typeArguments: readonly TypeMirror[];
  /** The methods or constructors of its name; none for an array's constructor. */
  readonly candidates: readonly Candidate[];
}

/** What a reference means for some parameter types; or, in words, why it means nothing. */
export type Search = { readonly chosen: Applicable; readonly actuals: Actuals } | (() => string);

/** Whether a reference has the form `Type::method`, in which the first parameter may be the receiver. */
export function mayBeUnbound({ node, receiver }: Reference): boolean {
  return receiver.kind === 'type' && node.name !== 'new';
}

/** The compile-time declaration of a method reference (JLS 15.13.1). */
export function searchReference(env: Env, reference: Reference, parameters: readonly TypeMirror[]): Search {
  const { node, receiver, typeArguments, candidates } = reference;
  const actualsOf = (types: readonly TypeMirror[]): Actuals => ({
    operands: types.map((type) => new Value(node.at, type)),
    typeArguments,
  });
  const callee = (): string =>
    `${node.name === 'new' ? 'constructor' : `method ${node.name}`} of ${shortName(receiver.type)}`;
  const [all, rest] = [actualsOf(parameters), actualsOf(parameters.slice(1))];
  const first = chooseOverload(candidates, all);
  const site = mayBeUnbound(reference) && parameters[0] ? unboundSite(receiver.type, parameters[0]) : null;
  const others =
    site === receiver.type ? candidates : site && methodsOf(env, { kind: 'type', type: site }, node.name);
  const second = others && chooseOverload(others, rest);

  const [bound, unbound] = [first, second].map((choice) =>
    choice?.kind === 'chosen' ? choice.chosen : null,
  );
  if (!mayBeUnbound(reference)) {
    if (first.kind !== 'chosen') return () => explainFailure(first, { callee, actuals: all });
    if (!isStatic(first.chosen)) return { chosen: first.chosen, actuals: all };
    return () => `${nameOf(first.chosen)} is static, so it is referred to through its class.`;
  }
  if (bound && isStatic(bound) && applicableIn(second).every(isStatic))
    return { chosen: bound, actuals: all };
  if (unbound && !isStatic(unbound) && !applicableIn(first).some(isStatic))
    return { chosen: unbound, actuals: rest };
  const [asStatic, asInstance] = [
    applicableIn(first).find(isStatic),
    applicableIn(second).find((one) => !isStatic(one)),
  ];
  return () => {
    if (asStatic && asInstance)
      return `It could mean the static ${nameOf(asStatic)} or ${nameOf(asInstance)}.`;
    if (bound) return `${nameOf(bound)} is not static, and no parameter is left to call it on.`;
    if (unbound) return `${nameOf(unbound)} is static, and takes one argument too few.`;
    const [failure, actuals] = second && first.kind === 'none' ? [second, rest] : [first, all];
    return failure.kind === 'chosen' ? '' : explainFailure(failure, { callee, actuals });
  };
}

/** The type in which an instance method is looked for, if the first parameter can be its receiver. */
function unboundSite(named: TypeMirror, first: TypeMirror): TypeMirror | null {
  if (first.isPrimitive() || !isAssignableValue(first, named)) return null;
  if (named.kind !== 'DECLARED' || !named.isRaw) return named;
  return asSuper(capture(boundOf(first)), named.asElement()) ?? named;
}

function applicableIn(choice: Choice | null): readonly Applicable[] {
  return choice && 'applicable' in choice ? choice.applicable : [];
}

function isStatic({ candidate }: Applicable): boolean {
  return candidate.element.has(Flag.STATIC);
}

function nameOf({ candidate }: Applicable): string {
  return signatureText(candidate.element, candidate.type);
}
