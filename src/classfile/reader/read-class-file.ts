import type {
  Attributed,
  ClassFile,
  FieldInfo,
  Flagged,
  InnerClassInfo,
  MethodInfo,
  RecordComponentInfo,
} from '../class-file.js';
import {
  readAnnotations,
  readElementValue,
  readParameterAnnotations,
  readTypeAnnotations,
} from './annotations.js';
import { attribute, type Attributes, readAttributes, tableAttribute } from './attributes.js';
import { ByteReader } from './byte-reader.js';
import { ConstantPool } from './constant-pool.js';
import { readModule } from './module.js';
import { readParameters } from './parameters.js';

const MAGIC = 0xcafebabe;
const ACC_STATIC = 0x0008;
const ACC_SYNTHETIC = 0x1000;

/**
 * Reads the declarations in a class file of any version (JVMS 4.1).
 * Throws a `ClassPathError` that names `place` if the bytes are damaged.
 */
export function readClassFile(bytes: Uint8Array, place: string): ClassFile {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const input = new ByteReader(buffer, place);
  if (input.u4() !== MAGIC) input.fail('it does not start as a class file does');
  input.skip(4); // minor_version, major_version
  const pool = new ConstantPool(buffer, input);
  const access = input.u2();
  const name = pool.name(input.u2());
  const superName = optionalClass(input.u2(), pool);
  const interfaces = input.table(() => pool.name(input.u2()));
  const fields = input.table(() => readField(input, pool));
  const methods = input.table(() => readMethod(input, pool));
  const attributes = readAttributes(input, pool);
  const innerClasses = tableAttribute(attributes, 'InnerClasses', (entry) => readInnerClass(entry, pool));
  return {
    ...flagged(name, access, attributes, pool),
    superName,
    interfaces,
    fields,
    methods,
    innerClasses: attributes.has('EnclosingMethod')
      ? innerClasses.map((inner) => (inner.name === name ? asLocalClass(inner) : inner))
      : innerClasses,
    recordComponents: attribute(attributes, 'Record', (record) =>
      record.table(() => readRecordComponent(record, pool)),
    ),
    permittedSubclasses: tableAttribute(attributes, 'PermittedSubclasses', (entry) => pool.name(entry.u2())),
    module: attribute(attributes, 'Module', (module) => readModule(module, pool)),
  };
}

function readField(input: ByteReader, pool: ConstantPool): FieldInfo {
  const access = input.u2();
  const name = pool.text(input.u2());
  const descriptor = pool.descriptor(input.u2(), 'field');
  const attributes = readAttributes(input, pool);
  const constant = attribute(attributes, 'ConstantValue', (value) => {
    if (descriptor.length === 1) return pool.primitive(value.u2(), descriptor);
    return descriptor === 'Ljava/lang/String;' ? pool.name(value.u2(), 'String') : null;
  });
  return { ...flagged(name, access, attributes, pool), descriptor, constant };
}

function readMethod(input: ByteReader, pool: ConstantPool): MethodInfo {
  const access = input.u2();
  const name = pool.text(input.u2());
  const { descriptor, parameterTypes } = pool.methodDescriptor(input.u2());
  const attributes = readAttributes(input, pool);
  return {
    ...flagged(name, access, attributes, pool),
    descriptor,
    exceptions: tableAttribute(attributes, 'Exceptions', (entry) => pool.name(entry.u2())),
    parameters: readParameters(attributes, pool, parameterTypes, (access & ACC_STATIC) !== 0),
    parameterAnnotations: readParameterAnnotations(attributes, pool),
    defaultValue: attribute(attributes, 'AnnotationDefault', (value) => readElementValue(value, pool)),
  };
}

function readRecordComponent(input: ByteReader, pool: ConstantPool): RecordComponentInfo {
  return {
    name: pool.text(input.u2()),
    descriptor: pool.descriptor(input.u2(), 'field'),
    ...attributed(readAttributes(input, pool), pool),
  };
}

function readInnerClass(input: ByteReader, pool: ConstantPool): InnerClassInfo {
  const name = pool.name(input.u2());
  const outerName = optionalClass(input.u2(), pool);
  const simpleName = input.u2();
  return { name, outerName, simpleName: simpleName === 0 ? null : pool.text(simpleName), access: input.u2() };
}

/** A class with an enclosing method is no member (JVMS 4.7.7), although Groovy lists it as one, named `1`. */
function asLocalClass(inner: InnerClassInfo): InnerClassInfo {
  return { ...inner, outerName: null, simpleName: inner.simpleName?.replace(/^\d+/, '') || null };
}

function optionalClass(index: number, pool: ConstantPool): string | null {
  return index === 0 ? null : pool.name(index);
}

function flagged(name: string, access: number, attributes: Attributes, pool: ConstantPool): Flagged {
  return {
    name,
    access: attributes.has('Synthetic') ? access | ACC_SYNTHETIC : access,
    deprecated: attributes.has('Deprecated'),
    ...attributed(attributes, pool),
  };
}

function attributed(attributes: Attributes, pool: ConstantPool): Attributed {
  return {
    signature: attribute(attributes, 'Signature', (input) => pool.text(input.u2())),
    annotations: readAnnotations(attributes, pool),
    typeAnnotations: readTypeAnnotations(attributes, pool),
  };
}
