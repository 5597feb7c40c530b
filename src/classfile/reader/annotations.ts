import { LIMITS } from '../../source/limits.js';
import type { AnnotationInfo, ElementValueInfo, TypeAnnotationInfo } from '../class-file.js';
import type { Attributes } from './attributes.js';
import type { ByteReader } from './byte-reader.js';
import type { ConstantPool } from './constant-pool.js';

/** JVMS 4.7.20.1: the size of `target_info` for the targets in code, from 0x42 on. */
const CODE_TARGET_SIZES = [2, 2, 2, 2, 2, 3, 3, 3, 3, 3];
const FIRST_CODE_TARGET = 0x40;
const PATH_STEPS = ['[', '.', '*'];

/** The annotations of a declaration (JVMS 4.7.16, 4.7.17). */
export function readAnnotations(attributes: Attributes, pool: ConstantPool): AnnotationInfo[] {
  return visibleAndInvisible(attributes, 'Annotations').flatMap((input) =>
    input.table(() => readAnnotation(input, pool)),
  );
}

/** The annotations of a method's parameters (JVMS 4.7.18, 4.7.19). */
export function readParameterAnnotations(attributes: Attributes, pool: ConstantPool): AnnotationInfo[][] {
  const tables = visibleAndInvisible(attributes, 'ParameterAnnotations').map((input) =>
    input.table(() => input.table(() => readAnnotation(input, pool)), input.u1()),
  );
  // javac lists the later table first. A shorter one lacks leading parameters, so they line up at their ends.
  tables.reverse();
  const length = Math.max(0, ...tables.map((table) => table.length));
  return Array.from({ length }, (_, index) => tables.flatMap((table) => table.at(index - length) ?? []));
}

/** The annotations on the types in a declaration (JVMS 4.7.20, 4.7.21). */
export function readTypeAnnotations(attributes: Attributes, pool: ConstantPool): TypeAnnotationInfo[] {
  return (
    visibleAndInvisible(attributes, 'TypeAnnotations')
      .flatMap((input) => input.table(() => readTypeAnnotation(input, pool)))
      // Some compilers have put the annotations of a method's code on the method.
      .filter(({ target }) => target < FIRST_CODE_TARGET)
  );
}

/** JVMS 4.7.16.1 */
export function readElementValue(input: ByteReader, pool: ConstantPool, depth = 0): ElementValueInfo {
  if (depth > LIMITS.nestingDepth) {
    input.fail(`an annotation's values are nested more than ${LIMITS.nestingDepth} deep`);
  }
  const tag = String.fromCharCode(input.u1());
  switch (tag) {
    case 'B':
    case 'C':
    case 'D':
    case 'F':
    case 'I':
    case 'J':
    case 'S':
    case 'Z':
      return { tag, value: pool.primitive(input.u2(), tag) };
    case 's':
      return { tag, value: pool.text(input.u2()) };
    case 'e':
      return {
        tag,
        descriptor: pool.descriptor(input.u2(), 'class'),
        name: pool.text(input.u2()),
      };
    case 'c':
      return { tag, descriptor: pool.descriptor(input.u2(), 'return') };
    case '@':
      return { tag, annotation: readAnnotation(input, pool, depth + 1) };
    case '[':
      return { tag, values: input.table(() => readElementValue(input, pool, depth + 1)) };
    default:
      return input.fail(`an annotation's value has the unknown tag ${JSON.stringify(tag)}`);
  }
}

function visibleAndInvisible(attributes: Attributes, kind: string): ByteReader[] {
  const found: ByteReader[] = [];
  for (const [name, input] of attributes) {
    if (name === `RuntimeVisible${kind}` || name === `RuntimeInvisible${kind}`) found.push(input);
  }
  return found;
}

function readAnnotation(input: ByteReader, pool: ConstantPool, depth = 0): AnnotationInfo {
  return {
    descriptor: pool.descriptor(input.u2(), 'class'),
    values: input.table(() => [pool.text(input.u2()), readElementValue(input, pool, depth)]),
  };
}

function readTypeAnnotation(input: ByteReader, pool: ConstantPool): TypeAnnotationInfo {
  const target = input.u1();
  const [index = 0, boundIndex = 0] = readTargetInfo(input, target);
  const path = input.table(() => readPathStep(input), input.u1()).join('');
  return { target, index, boundIndex, path, annotation: readAnnotation(input, pool) };
}

/** JVMS 4.7.20.1 */
function readTargetInfo(input: ByteReader, target: number): number[] {
  if (target === 0x00 || target === 0x01 || target === 0x16) return [input.u1()];
  if (target === 0x10 || target === 0x17) return [input.u2()];
  if (target === 0x11 || target === 0x12) return [input.u1(), input.u1()];
  if (target >= 0x13 && target <= 0x15) return [];
  const isLocalVariable = target === 0x40 || target === 0x41;
  const size = isLocalVariable ? input.u2() * 6 : CODE_TARGET_SIZES[target - 0x42];
  input.skip(size ?? input.fail(`a type annotation has the unknown target 0x${target.toString(16)}`));
  return [];
}

/** JVMS 4.7.20.2 */
function readPathStep(input: ByteReader): string {
  const kind = input.u1();
  const argument = input.u1();
  if (kind === 3) return `${argument};`;
  return PATH_STEPS[kind] ?? input.fail(`a type annotation's path has the unknown step ${kind}`);
}
