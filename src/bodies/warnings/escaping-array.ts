import { isSafeVarargs } from '../../checks/lint/variable-arity.js';
import { isExecutableElement } from '../../model/element/element.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import type { Expression, MethodCall } from '../../syntax/tree.js';
import { walk, type Node } from '../../syntax/walk.js';
import { isReifiable } from '../../types/reifiable.js';
import type { Env } from '../env.js';
import { unwrapped } from '../flow/nodes.js';
import { mentionsAny } from '../inference/variable.js';
import { lint } from './lint.js';

/** Warns where a `@SafeVarargs` method hands on the array of its arguments, or a clone of it (JLS 9.6.4.7). */
export function lintEscapingArray(env: Env, code: Node): void {
  const { element: method } = env.frame;
  if (!method || !isExecutableElement(method) || !method.isVarArgs() || !isSafeVarargs(method)) return;
  const array = method.getParameters().at(-1)!;
  if (isReifiable(array.asType())) return;
  const isArray = (written: Expression): boolean => {
    const node = unwrapped(written);
    if (node.kind === 'call') return passedThrough(env, node).some(isArray);
    const variable = node.kind === 'name' && node.name.length === 1 && env.facts.variables.get(node.name[0]!);
    return !!variable && variable.kind === 'LOCAL' && variable.at === array.info.site!.at;
  };
  walk(code, (node) => {
    for (const value of convertedIn(env, node))
      if (value && isArray(value)) lint(env, 'varargs', value.at, 'varargs.unsafe.use.varargs.param', array);
  });
}

/** What a call gives back with its type unchanged: the target of `clone()`, or the `x` of `<T> T check(T x)`. */
function passedThrough({ facts }: Env, call: MethodCall): readonly Expression[] {
  if (call.name === 'clone' && call.target) return [call.target];
  const signature = facts.calls.get(call)?.element.asType().signature;
  if (signature?.returnType.kind !== 'TYPEVAR') return [];
  return call.arguments.filter((_, i) => signature.returnType.equals(signature.parameterTypes[i]));
}

/** Whether a parameter takes the array as what it is: as a bare type variable, or as variable arguments of the same type. */
function keepsType(callee: ExecutableElement | undefined, index: number, isOfOtherObject: boolean): boolean {
  const { parameterTypes, typeVariables } = callee?.asType().signature ?? {
    parameterTypes: [],
    typeVariables: [],
  };
  const type = parameterTypes[index];
  if (!type) return false;
  const ofClass = isOfOtherObject ? callee!.getEnclosingElement().asType().allTypeArguments : [];
  const isLast = index === parameterTypes.length - 1;
  return (
    type.kind === 'TYPEVAR' ||
    (isLast && callee!.isVarArgs() && !mentionsAny(type, [...typeVariables, ...ofClass]))
  );
}

/** The expressions directly in a node that are converted to some type. */
function convertedIn({ facts }: Env, node: Node): readonly (Expression | null)[] {
  switch (node.kind) {
    case 'call':
    case 'constructorCall':
    case 'newObject':
      return node.arguments.filter(
        (_, i) => !keepsType(facts.calls.get(node)?.element, i, node.kind === 'newObject' || !!node.target),
      );
    case 'variable':
      return node.type ? [node.initializer] : [];
    case 'assignment':
    case 'return':
    case 'yield':
      return [node.value];
    case 'cast':
      return [node.operand];
    case 'conditional':
      return [node.whenTrue, node.whenFalse];
    case 'arrayInitializer':
      return node.elements;
    case 'lambda':
      return node.body.kind === 'block' ? [] : [node.body];
    default:
      return [];
  }
}
