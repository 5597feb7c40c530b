import { placeOfValue } from '../binder/annotation-values.js';
import type { SourceClass, Unit } from '../binder/unit.js';
import type { AnnotationMirror } from '../model/annotation/annotation-mirror.js';
import type { AnnotationValue } from '../model/annotation/annotation-value.js';
import { retentionOf } from '../model/annotation/meta-annotations.js';
import { childrenOf, isExecutableElement, type Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { VariableElement } from '../model/element/variable-element.js';
import { Flag } from '../model/flags.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import type { EnumConstant, Expression, FieldDeclaration } from '../syntax/tree.js';
import { LAZY_NULL } from '../model/lazy.js';

/** JVMS 4.11: the most parameter slots and array dimensions. */
const MAX_U1 = 255;
/** The most bytes in a string or in the code of a method, and entries in a constant pool. */
const MAX_U2 = 65_535;

/** Declarations that no class file can hold (JVMS 4.11). */
export function checkClassFileLimits(source: SourceClass): void {
  const { unit, element, tree } = source;
  const members = element.info.members.get();
  for (const member of members) {
    if (member.kind === 'FIELD') checkField(unit, member);
    else if (element.kind === 'RECORD' && member.kind === 'CONSTRUCTOR') checkMethod(source, member);
  }
  for (const {
    element: method,
    tree: { start, end, body },
  } of source.methods) {
    // Each slot and each dimension takes a character at least.
    if ((body ? body.start : end) - start >= MAX_U1) checkMethod(source, method);
  }
  if (element.kind === 'ENUM') checkConstantCount(source);
  if (members.length > MAX_U2 / 3 && leastPoolSize(source) >= MAX_U2)
    unit.error(tree.keywordAt, 'limit.pool', element);
  // javac writes the strings only once the code is generated.
  if (unit.log.hasErrors) return;
  checkTexts(source, element);
  const { hasLongValue } = unit.bindings();
  for (const member of members) {
    if (hasLongValue || member.kind === 'FIELD' || isTooLong(member.info.name)) checkTexts(source, member);
  }
}

function checkTexts(source: SourceClass, declared: Element): void {
  checkText(source, declared.info.name);
  const constant = declared.kind === 'FIELD' ? textOf(declared) : null;
  if (constant !== null) checkText(source, constant);
  if (source.unit.bindings().hasLongValue)
    for (const text of annotationTexts(declared)) checkText(source, text);
}

function checkText({ unit, tree }: SourceClass, text: string): void {
  if (isTooLong(text))
    unit.error(tree.keywordAt, 'limit.string.overflow', text.slice(0, 20), utf8Length(text));
}

function checkMethod({ unit, element: owner, tree }: SourceClass, method: ExecutableElement): void {
  const at = unit.treeOf(method) ? method.info.site!.at : tree.keywordAt;
  const { parameterTypes, returnType } = method.asType().signature;
  let slots =
    (method.has(Flag.STATIC) ? 0 : 1) + (method.kind === 'CONSTRUCTOR' && owner.outerInstance ? 1 : 0);
  for (const [i, type] of parameterTypes.entries()) {
    slots += type.kind === 'LONG' || type.kind === 'DOUBLE' ? 2 : 1;
    if (type.depth > MAX_U1) checkDimensions(unit, method.getParameters()[i]!.info.site!.at, type);
    checkDimensions(unit, at, type);
  }
  checkDimensions(unit, at, returnType);
  if (slots > MAX_U1)
    unit.error(at, 'limit.parameters', method.kind === 'METHOD' ? method.info.name : owner, slots);
}

function checkField(unit: Unit, field: VariableElement): void {
  checkDimensions(unit, field.info.site!.at, field.asType());
  const value = textOf(field);
  if (value === null || value.length < MAX_U2) return;
  // Of several constants with one value, javac faults the first.
  const first = field
    .getEnclosingElement()
    .getEnclosedElements()
    .find((other) => other.kind === 'FIELD' && other.getConstantValue() === value);
  const { initializer } = unit.treeOf(field) as FieldDeclaration;
  if (first === field) unit.error(placeOfValue(initializer!), 'limit.string/constant', field, value.length);
}

/** The value of a constant string. Other constants are not worked out for this. */
function textOf(field: VariableElement): string | null {
  return field.info.constant !== LAZY_NULL && field.asType().kind === 'DECLARED'
    ? (field.getConstantValue() as string | null)
    : null;
}

function checkDimensions(unit: Unit, at: number, type: TypeMirror): void {
  if (type.depth <= MAX_U1) return;
  let dimensions = 0;
  for (; type.kind === 'ARRAY'; type = type.getComponentType()) dimensions++;
  if (dimensions > MAX_U1) unit.error(at, 'limit.dimensions', dimensions);
}

/** All constants are created in one static initializer. This counts no more code than javac generates. */
function checkConstantCount({ unit, element, tree }: SourceClass): void {
  const constants = tree.members.filter((member): member is EnumConstant => member.kind === 'enumConstant');
  // new, dup, ldc_w, invokespecial and putstatic for each; then the array of values, and return.
  let size = 7;
  for (const [ordinal, constant] of constants.entries()) {
    size += 13 + sizeOfPush(ordinal);
    for (const argument of constant.arguments) size += sizeOfArgument(unit, argument);
  }
  // With few constants the pool is small, and shorter instructions reach into it.
  if (size > MAX_U2 && constants.length >= 128)
    unit.error(constants[0]!.at, 'limit.code/enum', element, constants.length);
}

/** An argument's tree may not have been built, so a literal is judged by its text. */
function sizeOfArgument({ file }: Unit, argument: Expression): number {
  if ((argument.kind === 'deferred' ? argument.of : argument.kind) !== 'literal') return 1;
  const text = file.content.slice(argument.start, argument.end);
  return text.startsWith('"') ? 3 : /^[1-9]\d*$/.test(text) ? sizeOfPush(Number(text)) : 1;
}

/** The bytes of the instruction that pushes a small `int`. */
export function sizeOfPush(value: number): number {
  return value >= -1 && value <= 5 ? 1 : value >= -128 && value <= 127 ? 2 : 3;
}

/** The names of the members and the values of the constants; a string takes two entries. */
function leastPoolSize({ element }: SourceClass): number {
  const entries = new Set<unknown>();
  for (const member of element.info.members.get()) {
    entries.add(member.info.name);
    const value = member.kind === 'FIELD' ? member.getConstantValue() : null;
    if (typeof value === 'string' && value.length > 1) entries.add(`"${value}"`);
    if (value !== null) entries.add(typeof value === 'boolean' ? Number(value) : value);
  }
  return entries.size;
}

/** The strings in the annotations that a class file keeps of a declaration, and in its default value. */
function annotationTexts(declared: Element): string[] {
  const ofValue = ({ content }: AnnotationValue): string[] => {
    if (content.kind === 'ARRAY') return content.value.flatMap(ofValue);
    if (content.kind === 'ANNOTATION') return ofMirror(content.value);
    return content.kind === 'STRING' ? [content.value as string] : [];
  };
  const ofMirror = ({ info }: AnnotationMirror): string[] => [...info.values.get().values()].flatMap(ofValue);
  const isMethod = isExecutableElement(declared);
  const mirrors = [declared, ...(isMethod ? childrenOf(declared) : [])].flatMap(({ info }) =>
    info.annotations.get(),
  );
  const defaultValue = isMethod ? declared.getDefaultValue() : null;
  const isKept = (mirror: AnnotationMirror): boolean =>
    ofMirror(mirror).some(isTooLong) && retentionOf(mirror.getAnnotationType().asElement()) !== 'SOURCE';
  return [...mirrors.filter(isKept).flatMap(ofMirror), ...(defaultValue ? ofValue(defaultValue) : [])];
}

/** Whether a string is too long for a constant pool. */
export function isTooLong(text: string): boolean {
  return text.length > MAX_U2 / 3 && utf8Length(text) > MAX_U2;
}

/** The bytes of a string in modified UTF-8 (JVMS 4.4.7). */
export function utf8Length(text: string): number {
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    length += unit > 0x7ff ? 3 : unit > 0x7f || unit === 0 ? 2 : 1;
  }
  return length;
}
