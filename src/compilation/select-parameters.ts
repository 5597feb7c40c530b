import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import type { NamedTypeNode, TypeNode } from '../syntax/tree.js';
import { erasure } from '../types/erasure.js';
import { memberType } from '../types/member-type.js';
import { typeSyntax } from './type-text.js';

const PARAMETER_NAME = /(?:(?<=[^\s.])\s+|(?<=\.\.\.)\s*)[^\s<>.[\]]+((?:\[])*)$/;

/**
 * Tests whether a method of a class has the parameters of a selector. Each may be written as declared, as the class
 * sees it, or erased. Names are compared rather than resolved, so `List` also fits a library's `java.util.List`.
 */
export function parameterMatcher(
  type: TypeElement,
  parameters: string,
): (method: ExecutableElement) => boolean {
  const nodes = splitParameters(parameters).map(typeSyntax);
  return (method) => {
    const declared = method.asType().getParameterTypes();
    if (declared.length !== nodes.length) return false;
    const seen = memberType(type.asType(), method).getParameterTypes();
    return nodes.every((node, i) =>
      [declared[i]!, seen[i]!].some((view) => spells(node, view) || spells(node, erasure(view))),
    );
  };
}

/** The types in a parameter list. As in Javadoc, each may have the parameter's name after it. */
export function splitParameters(text: string): string[] {
  const types = [''];
  let depth = 0;
  for (const char of text) {
    depth += char === '<' ? 1 : char === '>' ? -1 : 0;
    if (char === ',' && depth === 0) types.push('');
    else types[types.length - 1] += char;
  }
  return text.trim()
    ? types.map((type) =>
        type
          .trim()
          .replace(/^final\s+/, '')
          .replace(PARAMETER_NAME, '$1'),
      )
    : [];
}

function spells(node: TypeNode | null, type: TypeMirror | null): boolean {
  if (!node || !type) return !node && !type;
  switch (node.kind) {
    case 'primitive':
      return type.kind === node.name.toUpperCase();
    case 'array':
      return type.kind === 'ARRAY' && spells(node.component, type.getComponentType());
    case 'wildcard':
      return (
        type.kind === 'WILDCARD' &&
        spells(node.extendsBound, type.getExtendsBound()) &&
        spells(node.superBound, type.getSuperBound())
      );
    case 'named':
      return spellsNamed(node, type);
  }
}

function spellsNamed({ parts }: NamedTypeNode, type: TypeMirror): boolean {
  const name = parts.map((part) => part.name).join('.');
  if (type.kind === 'TYPEVAR') return name === type.asElement().getSimpleName();
  if (type.kind !== 'DECLARED' && type.kind !== 'ERROR') return false;
  if (!`.${type.asElement().getQualifiedName()}`.endsWith(`.${name}`)) return false;
  const written = parts.flatMap((part) => part.typeArguments);
  const actual = type.allTypeArguments.slice(-written.length);
  return (
    written.length === 0 ||
    (written.length === actual.length && written.every((node, i) => spells(node, actual[i]!)))
  );
}
