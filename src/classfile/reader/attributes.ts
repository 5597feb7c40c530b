import type { ByteReader } from './byte-reader.js';
import type { ConstantPool } from './constant-pool.js';

/** The attributes (JVMS 4.7) of one structure, by name and in the order of the file, still undecoded. */
export type Attributes = ReadonlyMap<string, ByteReader>;

/** Reads a table of attributes. Those that nobody asks for, such as a newer Java's, cost nothing more. */
export function readAttributes(input: ByteReader, pool: ConstantPool): Attributes {
  return new Map(input.table(() => [pool.text(input.u2()), input.slice(input.u4())]));
}

/** Decodes an attribute; null if it is absent. */
export function attribute<T>(attributes: Attributes, name: string, read: (input: ByteReader) => T): T | null {
  const input = attributes.get(name);
  return input ? read(input) : null;
}

/** Decodes an attribute that is a table; empty if it is absent. */
export function tableAttribute<T>(
  attributes: Attributes,
  name: string,
  readItem: (input: ByteReader) => T,
): T[] {
  return attribute(attributes, name, (input) => input.table(() => readItem(input))) ?? [];
}
