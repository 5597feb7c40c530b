// Texts that stand for types and annotations whatever their compilation.
import type { AnnotationMirror } from '../model/annotation/annotation-mirror.js';
import type { AnnotationValue } from '../model/annotation/annotation-value.js';
import { constantText } from '../model/constant.js';
import { partsOf, type TypeMirror } from '../model/type/type-mirror.js';
import type { TypeVariable } from '../model/type/type-variable.js';

/** Classes count by name, and type variables by name and bounds. Type annotations do not count. */
export function typeKey(type: TypeMirror): string {
  return shapeOf(type, (variable) => variableKey(variable, new Set()));
}

/** The type and the values, with defaults and in any order. */
export function annotationKey(mirror: AnnotationMirror): string {
  const values = [...mirror.valuesWithDefaults()].map(
    ([element, value]) => `${element.getSimpleName()}=${valueKey(value)}`,
  );
  return `@${typeKey(mirror.getAnnotationType())}(${values.sort().join(',')})`;
}

/** The sort of value and its content. */
export function valueKey({ content }: AnnotationValue): string {
  switch (content.kind) {
    case 'TYPE':
      return `${typeKey(content.value)}.class`;
    case 'ENUM_CONSTANT':
      return `${typeKey(content.value.asType())}#${content.value.getSimpleName()}`;
    case 'ANNOTATION':
      return annotationKey(content.value);
    case 'ARRAY':
      return `{${content.value.map(valueKey).join(',')}}`;
    case 'ERROR':
      return content.value;
    default:
      return `${content.kind} ${constantText(content.value, content.kind)}`;
  }
}

/** Bounds may lead back to their variable, so each variable's are spelt out once. */
function variableKey(variable: TypeVariable, spelt: Set<string>): string {
  const name = `'${variable.asElement().getSimpleName()}`;
  if (spelt.has(variable.identity)) return name;
  spelt.add(variable.identity);
  const bounds = [variable.getUpperBound(), variable.getLowerBound()];
  return `${name}{${bounds.map((bound) => shapeOf(bound, (other) => variableKey(other, spelt))).join(';')}}`;
}

function shapeOf(type: TypeMirror, keyOf: (variable: TypeVariable) => string): string {
  const all = (types: readonly TypeMirror[]): string => types.map((part) => shapeOf(part, keyOf)).join(',');
  switch (type.kind) {
    case 'DECLARED':
    case 'ERROR': {
      const outer = type.enclosing?.allTypeArguments.length ? `${all([type.enclosing])}:` : '';
      const name = (type.kind === 'ERROR' ? '!' : '') + type.asElement().info.binaryName;
      return outer + name + (type.typeArguments.length > 0 ? `<${all(type.typeArguments)}>` : '');
    }
    case 'TYPEVAR':
      return keyOf(type);
    case 'ARRAY':
      return `${all(partsOf(type))}[]`;
    case 'WILDCARD':
      return `?${type.getSuperBound() ? '-' : '+'}(${all(partsOf(type))})`;
    case 'INTERSECTION':
      return `&(${all(type.components)})`;
    case 'EXECUTABLE':
      return [
        type.getTypeVariables(),
        type.getParameterTypes(),
        [type.getReturnType()],
        type.getThrownTypes(),
      ]
        .map((types) => `(${all(types)})`)
        .join('');
    case 'PACKAGE':
    case 'MODULE':
      return `${type.kind} ${type}`;
    default:
      return `(${type.kind})`;
  }
}
