import { checkDeprecated } from '../../checks/deprecation.js';
import { isSafeVarargs } from '../../checks/lint/variable-arity.js';
import { checkIdentityArgument, checkIdentityCall, marksIdentity } from '../../checks/value-based.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import type { Signature } from '../../model/type/executable-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { NewObject } from '../../syntax/tree.js';
import { isUncheckedSubtype } from '../../types/assignment.js';
import { erasure } from '../../types/erasure.js';
import { elementName } from '../../types/explain/names.js';
import { memberType } from '../../types/member-type.js';
import { isReifiable } from '../../types/reifiable.js';
import { isSameType } from '../../types/relation.js';
import { substitute } from '../../types/substitution.js';
import { asSuper } from '../../types/supertypes.js';
import { isUncheckedConversion } from '../../types/unchecked-conversion.js';
import type { Receiver } from '../access.js';
import { expanded, type Applicable } from '../calls/applicability.js';
import type { Env } from '../env.js';
import type { Operand } from '../operands/operand.js';
import { classTypesOf } from '../type-queries.js';
import { isRawSite, lintConversion } from './conversions.js';
import { lint } from './lint.js';
import { isSignaturePolymorphic } from './polymorphic.js';

/** A call or a method reference whose types are all known. */
interface ResolvedCall {
  readonly at: number;
  readonly chosen: Applicable;
  readonly signature: Signature;
  /** None for a method reference. */
  readonly operands: readonly Operand[];
  readonly typeArguments: readonly TypeMirror[];
  readonly isUnchecked: boolean;
}

/** The warnings about the arguments of a call. */
export function warnOfCall(env: Env, call: ResolvedCall): void {
  const { element } = call.chosen.candidate;
  if (element.isVarArgs() && call.chosen.phase !== 'variable-arity') checkLastArgument(env, call);
  if (marksIdentity(env.universe.level)) checkIdentity(env, call);
  if (env.lint.has('unchecked')) lintArguments(env, call);
}

/** The type of an argument that has been completed; null for one that has none of its own. */
function typeOf(operand: Operand | undefined): TypeMirror | null {
  return operand?.kind === 'value' || operand?.kind === 'invocation' ? operand.type : null;
}

/** An argument that could be the array of the variable arguments, or one of them. */
function checkLastArgument(env: Env, { chosen, signature, operands }: ResolvedCall): void {
  const [last, array] = [operands.at(-1), signature.parameterTypes.at(-1)!];
  const type = typeOf(last);
  if (
    !type ||
    type.kind === 'ERROR' ||
    array.kind !== 'ARRAY' ||
    isSignaturePolymorphic(chosen.candidate.element)
  )
    return;
  const item = array.getComponentType();
  if (!item.isPrimitive() && isUncheckedSubtype(type, item) && !isSameType(erasure(type), erasure(array)))
    env.scope.unit.warning(last!.at, 'inexact.non-varargs.call', array, item);
}

function checkIdentity({ scope: { unit } }: Env, { chosen, operands }: ResolvedCall): void {
  const type = typeOf(operands[0]);
  if (type) checkIdentityCall(unit, operands[0]!.at, chosen.candidate.element, type);
}

/** JLS 15.12.2.6, 15.12.4.2 */
function lintArguments(
  env: Env,
  { at, chosen, signature, operands, typeArguments, isUnchecked }: ResolvedCall,
): void {
  const { element } = chosen.candidate;
  const name = (): string => elementName(element);
  const isSpread = chosen.phase === 'variable-arity';
  const array = signature.parameterTypes.at(-1)!;
  if (isSpread && !isReifiable(array) && !isSafeVarargs(element))
    lint(env, 'unchecked', at, 'unchecked.generic.array.creation', name, array);
  if (isUnchecked || hasRawTypeArgument(chosen.candidate.type.signature, typeArguments))
    lint(env, 'unchecked', at, 'unchecked.meth.invocation.applied', name);
  const formals = isSpread ? expanded(signature.parameterTypes, operands.length) : signature.parameterTypes;
  for (const [i, operand] of operands.entries()) {
    const type = typeOf(operand);
    if (type) lintConversion(env, operand.at, type, formals[i]!);
  }
}

/** Whether a written type argument is within its bound only by unchecked conversion. */
function hasRawTypeArgument({ typeVariables }: Signature, written: readonly TypeMirror[]): boolean {
  if (written.length !== typeVariables.length) return false;
  return typeVariables.some((variable, i) =>
    classTypesOf(substitute(variable.getUpperBound(), typeVariables, written)).some((bound) =>
      isUncheckedConversion(written[i]!, bound),
    ),
  );
}

/** Warns of a call through a raw type, if that hides the type of a parameter (JLS 4.8). */
export function lintRawCall(env: Env, at: number, site: TypeMirror, method: ExecutableElement): void {
  if (!env.lint.has('unchecked') || !isRawSite(site, method)) return;
  if (
    method
      .asType()
      .getParameterTypes()
      .some((type) => !isSameType(type, erasure(type)))
  )
    lint(env, 'unchecked', at, 'unchecked.call.mbr.of.raw.type', () => elementName(method), site);
}

/** The same for a method reference. After a raw type's name, the first parameter may supply the type arguments. */
export function lintRawReference(
  env: Env,
  at: number,
  { kind, type }: Receiver,
  method: ExecutableElement,
  { parameterTypes: [first] }: Signature,
): void {
  if (!env.lint.has('unchecked') || method.kind === 'CONSTRUCTOR') return;
  const isNamedRaw = kind === 'type' && type.kind === 'DECLARED' && type.isRaw;
  lintRawCall(env, at, (isNamedRaw && first && asSuper(first, type.asElement())) || type, method);
}

/** The warnings about the constructor that `new` calls. With a body, the call is that of a constructor at its brace. */
export function warnOfCreation(
  env: Env,
  node: NewObject,
  type: TypeMirror,
  constructor: ExecutableElement,
): void {
  const { at, body, isDiamond } = node;
  if (!isDiamond) lintRawCall(env, body?.at ?? at, type, constructor);
  else if (type.kind === 'DECLARED' && marksIdentity(env.universe.level))
    checkIdentityArgument(env.scope.unit, node.type.at, type);
  if (!body) return;
  checkDeprecated(env.scope.unit, body.at, constructor);
  const array = constructor.isVarArgs() && memberType(type, constructor).getParameterTypes().at(-1)!;
  if (array && !isReifiable(array))
    lint(env, 'unchecked', body.at, 'unchecked.varargs.non.reifiable.type', array);
}
