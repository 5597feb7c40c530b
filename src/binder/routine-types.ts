// Most types in the signatures of members are routine: they resolve, and no check can object to them or warn of them.
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import { LAZY_NONE } from '../model/lazy.js';
import type { MethodDeclaration, TypeNode } from '../syntax/tree.js';
import { resolveSimpleName } from './scope/names.js';
import type { Scope } from './scope/scope.js';

const MOST_DEPTH = 8;

/** Whether all the types of a method are routine, which can be told without building them. */
export function hasRoutineTypes(
  scope: Scope,
  { parameters, returnType, throws, receiver }: MethodDeclaration,
): boolean {
  if (receiver || throws.length > 0) return false;
  for (let i = 0; i < parameters.length; i++) {
    const { annotations, type } = parameters[i]!;
    if (annotations.length > 0 || !isRoutineType(scope, type)) return false;
  }
  return !returnType || isVoid(returnType) || isRoutineType(scope, returnType);
}

/** Whether a type is routine, and so are those in it. */
export function isRoutineType(scope: Scope, node: TypeNode, depth = 0): boolean {
  if (node.kind !== 'named') {
    if (node.annotations.length > 0 || depth > MOST_DEPTH) return false;
    if (node.kind === 'primitive') return node.name !== 'void';
    if (node.kind === 'array') return isRoutineType(scope, node.component, depth + 1);
    const bound = node.extendsBound ?? node.superBound;
    return !bound || (bound.kind !== 'primitive' && isRoutineType(scope, bound, depth + 1));
  }
  const part = node.parts[0]!;
  const isSimple = node.parts.length === 1 && part.annotations.length === 0;
  const element = isSimple ? resolveSimpleName(scope, part)?.found[0]!.element : undefined;
  const { typeArguments } = part;
  if (!element || element.kind === 'TYPE_PARAMETER') return !!element && typeArguments.length === 0;
  if (mayBeWarnedOf(element)) return false;
  if (typeArguments.length === 0) return true;
  const { typeParameterCount, hasBounds } = element.info;
  if (typeArguments.length !== typeParameterCount || hasBounds || element.outerInstance) return false;
  for (let i = 0; i < typeArguments.length; i++) {
    const argument = typeArguments[i]!;
    if (argument.kind === 'primitive' || !isRoutineType(scope, argument, depth + 1)) return false;
  }
  return true;
}

function mayBeWarnedOf({ info }: TypeElement): boolean {
  if (
    info.site
      ? info.annotations !== LAZY_NONE
      : info.flags & (Flag.DEPRECATED | Flag.PREVIEW | Flag.REFLECTIVE_PREVIEW)
  )
    return true;
  return info.binaryName.startsWith('sun.');
}

/** Whether a type is written `void`. */
export function isVoid(node: TypeNode): boolean {
  return node.kind === 'primitive' && node.name === 'void';
}
