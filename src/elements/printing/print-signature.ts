import { constantKindOf, constantText } from '../../model/constant.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import type { RecordComponentElement } from '../../model/element/record-component-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import type { TypeParameterElement } from '../../model/element/type-parameter-element.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import type { ExecutableType } from '../../model/type/executable-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { erasure } from '../../types/erasure.js';
import { memberType } from '../../types/member-type.js';
import { canonicalConstructorOf } from '../records.js';
import { printAnnotations, printModifiers } from './print-modifiers.js';
import { isPlainObject, printBoundedVariable, printClause, printType, printValue } from './print-type.js';

const KEYWORDS = {
  CLASS: 'class',
  INTERFACE: 'interface',
  ENUM: 'enum',
  RECORD: 'record',
  ANNOTATION_TYPE: '@interface',
};

/** A class from its keyword up to its body. The supertypes that its keyword implies are left out. */
export function printClassHeader(element: TypeElement): string {
  const { kind } = element;
  const superclass = element.getSuperclass();
  const hasSuperclass = kind === 'CLASS' && superclass.kind !== 'NONE' && !isPlainObject(superclass);
  const interfaces = kind === 'ANNOTATION_TYPE' ? [] : element.getInterfaces();
  // An inferred subclass has type arguments, which `permits` cannot be given.
  const permitted = kind === 'ENUM' ? [] : element.getPermittedSubclasses().map((type) => erasure(type));
  const components = element.getRecordComponents().map((component) => printParameter(component));
  return [
    `${KEYWORDS[kind]} ${element.getSimpleName()}`,
    inAngles(element.getTypeParameters().map((parameter) => printTypeParameter(parameter))),
    kind === 'RECORD' ? `(${components.join(', ')})` : '',
    printClause('extends', hasSuperclass ? [superclass] : []),
    printClause(kind === 'INTERFACE' ? 'extends' : 'implements', interfaces),
    printClause('permits', permitted),
  ].join('');
}

/** A field after its modifiers, with the type that it has in the class `inside`. */
export function printField(field: VariableElement, inside: TypeElement | null): string {
  const [value, kind] = [field.getConstantValue(), constantKindOf(field.asType())];
  const constant = value !== null && kind ? ` = ${constantText(value, kind)}` : '';
  return `${printType(typeIn(inside, field), printAnnotations(field))} ${field.getSimpleName()}${constant}`;
}

/** A method or constructor after its modifiers, with the types that it has in the class `inside`. */
export function printExecutable(method: ExecutableElement, inside: TypeElement | null): string {
  const type = typeIn(inside, method) as ExecutableType;
  const variables = type
    .getTypeVariables()
    .map((variable, i) => printTypeParameter(method.getTypeParameters()[i]!, variable));
  const name =
    method.kind === 'CONSTRUCTOR'
      ? method.getEnclosingElement().getSimpleName()
      : `${printType(type.getReturnType(), printAnnotations(method))} ${method.getSimpleName()}`;
  const parameters = method
    .getParameters()
    .map((parameter, i) => printParameter(parameter, type.getParameterTypes()[i]));
  const defaultValue = method.getDefaultValue();
  return [
    variables.length ? `${inAngles(variables)} ` : '',
    `${name}(${[...receiverOf(method), ...parameters].join(', ')})`,
    printClause('throws', type.getThrownTypes()),
    defaultValue ? ` default ${printValue(defaultValue)}` : '',
  ].join('');
}

/** A parameter or record component, with its annotations and modifiers. */
export function printParameter(
  element: VariableElement | RecordComponentElement,
  type: TypeMirror = element.asType(),
): string {
  const annotations = printAnnotations(element);
  const modifiers = element.kind === 'PARAMETER' ? printModifiers(element, null) : '';
  const typeText = printType(type, annotations);
  const written = isVarArgs(element) ? typeText.replace(/\[\]$/, '...') : typeText;
  return [...annotations, modifiers + written, element.getSimpleName()].join(' ');
}

/** A type parameter, with its annotations and bounds. */
export function printTypeParameter(element: TypeParameterElement, variable = element.asType()): string {
  return [...printAnnotations(element), printBoundedVariable(variable)].join(' ');
}

function typeIn(inside: TypeElement | null, member: VariableElement | ExecutableElement): TypeMirror {
  const isInherited = inside !== null && inside !== member.getEnclosingElement();
  return isInherited ? memberType(inside.asType(), member) : member.asType();
}

function inAngles(parts: readonly string[]): string {
  return parts.length ? `<${parts.join(', ')}>` : '';
}

/** JLS 8.4 */
function receiverOf(method: ExecutableElement): string[] {
  const type = method.getReceiverType();
  if (!type || type.kind === 'NONE') return [];
  const outer = method.kind === 'CONSTRUCTOR' ? method.getEnclosingElement().outerClass : null;
  return [`${printType(type)} ${outer ? `${outer.getSimpleName()}.` : ''}this`];
}

function isVarArgs(element: VariableElement | RecordComponentElement): boolean {
  if (element.kind === 'RECORD_COMPONENT') {
    const record = element.getEnclosingElement();
    return record.getRecordComponents().at(-1) === element && !!canonicalConstructorOf(record)?.isVarArgs();
  }
  const method = element.getEnclosingElement() as ExecutableElement;
  return method.isVarArgs() && method.getParameters().at(-1) === element;
}
