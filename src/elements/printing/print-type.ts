import type { AnnotationMirror } from '../../model/annotation/annotation-mirror.js';
import type { AnnotationValue } from '../../model/annotation/annotation-value.js';
import { constantText } from '../../model/constant.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { Flag } from '../../model/flags.js';
import { NONE } from '../../model/lazy.js';
import type { ClassType } from '../../model/type/declared-type.js';
import type { ExecutableType } from '../../model/type/executable-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { TypeVariable } from '../../model/type/type-variable.js';
import { isObjectClass } from '../../types/ancestry.js';

/** Stands before the name of a class or module that cannot be found. */
export const MISSING = '/* missing */ ';

/**
 * A type with qualified names and its type annotations. `leading` are the annotations printed before its
 * declaration: one that applies to the type as well (JLS 9.7.4) is not printed again.
 */
export function printType(type: TypeMirror, leading: readonly string[] = NONE): string {
  return typeText(type, [...leading]);
}

/** Types with commas between them. */
function printTypes(types: readonly TypeMirror[]): string {
  return types.map((type) => printType(type)).join(', ');
}

/** A type variable as it is declared: `T extends A & B`. */
export function printBoundedVariable(variable: TypeVariable): string {
  const name = variable.asElement().getSimpleName();
  const bound = variable.getUpperBound();
  return isPlainObject(bound) ? name : `${name} extends ${printType(bound)}`;
}

/** Whether a type is `Object` with no annotation, which need not be written as a bound or superclass. */
export function isPlainObject(type: TypeMirror): boolean {
  return type.kind === 'DECLARED' && isObjectClass(type.asElement()) && !type.getAnnotationMirrors().length;
}

/** A keyword and its types, with a space before it; nothing if there are no types. */
export function printClause(keyword: string, types: readonly TypeMirror[]): string {
  return types.length ? ` ${keyword} ${printTypes(types)}` : '';
}

/** The qualified name of a class, marked if the class is missing. */
export function printClassName(element: TypeElement): string {
  return (element.has(Flag.MISSING) ? MISSING : '') + element.toString();
}

/** An annotation with the values that are written out, in their order. */
export function printAnnotation(mirror: AnnotationMirror): string {
  const name = `@${printClassName(mirror.getAnnotationType().asElement())}`;
  const values = [...mirror.getElementValues()];
  const pairs = values.map(([element, value]) =>
    values.length === 1 && element.getSimpleName() === 'value'
      ? printValue(value)
      : `${element.getSimpleName()} = ${printValue(value)}`,
  );
  return pairs.length ? `${name}(${pairs.join(', ')})` : name;
}

/** Annotations as they are written: repeated ones come out of the container that the language put them in. */
export function asWritten(mirrors: readonly AnnotationMirror[]): AnnotationMirror[] {
  return mirrors.flatMap((mirror) =>
    mirror.info.origin === 'MANDATED'
      ? mirror.explicitValue('value')!.items.map((item) => item.getValue() as AnnotationMirror)
      : [mirror],
  );
}

/** The value of an annotation element. */
export function printValue({ content }: AnnotationValue): string {
  switch (content.kind) {
    case 'TYPE':
      return `${printType(content.value)}.class`;
    case 'ENUM_CONSTANT':
      return `${content.value.getEnclosingElement()}.${content.value}`;
    case 'ANNOTATION':
      return printAnnotation(content.value);
    case 'ARRAY':
      return `{${content.value.map(printValue).join(', ')}}`;
    case 'ERROR':
      return content.value;
    default:
      return constantText(content.value, content.kind);
  }
}

/** `leading` loses each annotation that it stands in for. */
function typeText(type: TypeMirror, leading: string[]): string {
  switch (type.kind) {
    case 'DECLARED':
    case 'ERROR':
      return classText(type, leading);
    case 'ARRAY':
      return arrayText(type, leading);
    case 'TYPEVAR': {
      const { capture, element } = type.definition;
      const name = capture ? `capture of ${printType(capture.wildcard)}` : element.getSimpleName();
      return annotationsOn(type, leading) + name;
    }
    case 'WILDCARD': {
      const [upper, lower] = [type.getExtendsBound(), type.getSuperBound()];
      const bound = upper ? ` extends ${printType(upper)}` : lower ? ` super ${printType(lower)}` : '';
      return `${annotationsOn(type)}?${bound}`;
    }
    case 'INTERSECTION':
      return type
        .getBounds()
        .map((bound) => printType(bound))
        .join(' & ');
    case 'EXECUTABLE':
      return executableText(type);
    case 'PACKAGE':
    case 'MODULE':
      return `${type.kind.toLowerCase()} ${type}`.trimEnd();
    default:
      return annotationsOn(type, leading) + type.kind.toLowerCase();
  }
}

function classText(type: ClassType, leading: string[]): string {
  const element = type.asElement();
  const fullName = element.toString();
  const nameAt = fullName.lastIndexOf('.') + 1;
  const qualifier = type.enclosing ? `${classText(type.enclosing, leading)}.` : fullName.slice(0, nameAt);
  const typeArguments = type.typeArguments.length ? `<${printTypes(type.typeArguments)}>` : '';
  const name = annotationsOn(type, leading) + fullName.slice(nameAt);
  return (type.kind === 'ERROR' ? MISSING : '') + qualifier + name + typeArguments;
}

function arrayText(type: TypeMirror, leading: string[]): string {
  let brackets = '';
  for (; type.kind === 'ARRAY'; type = type.getComponentType()) {
    const annotations = annotationsOn(type);
    brackets += annotations ? ` ${annotations}[]` : '[]';
  }
  return typeText(type, leading) + brackets;
}

function executableText(type: ExecutableType): string {
  const variables = type.getTypeVariables().map(printBoundedVariable).join(', ');
  const arrow = `(${printTypes(type.getParameterTypes())}) -> ${printType(type.getReturnType())}`;
  return (variables && `<${variables}> `) + arrow + printClause('throws', type.getThrownTypes());
}

function annotationsOn(type: TypeMirror, leading: string[] = []): string {
  let text = '';
  for (const annotation of asWritten(type.getAnnotationMirrors()).map(printAnnotation)) {
    if (leading.includes(annotation)) leading.splice(leading.indexOf(annotation), 1);
    else text += `${annotation} `;
  }
  return text;
}
