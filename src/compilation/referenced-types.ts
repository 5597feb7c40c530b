import type { TypeElement } from '../model/element/type-element.js';
import { wrongArgument } from '../model/arguments.js';
import { isTypeMirror, partsOf, type TypeMirror } from '../model/type/type-mirror.js';

/**
 * The classes that a type mentions, in its type arguments and in the bounds of its wildcards and type variables
 * too, in the order of their first mention. Missing classes are left out.
 */
export function referencedTypes(type: TypeMirror): ReadonlySet<TypeElement> {
  if (!isTypeMirror(type)) throw wrongArgument('referencedTypes', 'a TypeMirror', type);
  const classes = new Set<TypeElement>();
  const seen = new Set<string>();
  const visit = (part: TypeMirror): void => {
    if (seen.has(part.identity)) return;
    seen.add(part.identity);
    if (part.kind === 'DECLARED') classes.add(part.asElement());
    mentionedBy(part).forEach(visit);
  };
  visit(type);
  return classes;
}

function mentionedBy(type: TypeMirror): readonly TypeMirror[] {
  if (type.kind === 'DECLARED' || type.kind === 'ERROR') return type.allTypeArguments;
  if (type.kind === 'TYPEVAR') return [type.getLowerBound(), type.getUpperBound()];
  return type.kind === 'EXECUTABLE' ? [...type.getTypeVariables(), ...partsOf(type)] : partsOf(type);
}
