import type { MethodInfo } from '../class-file.js';
import { attribute, type Attributes } from './attributes.js';
import type { ByteReader } from './byte-reader.js';
import type { ConstantPool } from './constant-pool.js';

const EXCEPTION_HANDLER_SIZE = 8;

/** The access flags of a mandated or synthetic parameter. */
export const IMPLICIT = 0x9000;

/** A flag of our own, for such a parameter that has its name from `MethodParameters` alone. */
export const NOT_A_LOCAL_VARIABLE = 0x10000;

/** The names and flags of a method's parameters, if the class file has them. */
export function readParameters(
  attributes: Attributes,
  pool: ConstantPool,
  types: readonly string[],
  isStatic: boolean,
): MethodInfo['parameters'] {
  const declared = attribute(attributes, 'MethodParameters', (input) => readMethodParameters(input, pool));
  const code = attributes.get('Code');
  const usable = declared?.length === types.length ? declared : null;
  // Since JDK 21 the attribute may be there for its flags alone, with no names.
  if (usable?.every(({ name, access }) => name !== null && !(access & IMPLICIT))) return usable;
  const names = code ? readNamesOnEntry(code, pool) : new Map<number, string>();
  if (!usable && names.size === 0) return [];

  let slot = isStatic ? 0 : 1;
  const parameters = types.map((type, index) => {
    const name = usable?.[index]?.name ?? names.get(slot) ?? null;
    const access = usable?.[index]?.access ?? 0;
    const isUnlisted = access & IMPLICIT && name !== null && !names.has(slot);
    slot += type === 'J' || type === 'D' ? 2 : 1;
    return { name, access: isUnlisted ? access | NOT_A_LOCAL_VARIABLE : access };
  });
  return usable || parameters.some(({ name }) => name !== null) ? parameters : [];
}

/** JVMS 4.7.24 */
function readMethodParameters(input: ByteReader, pool: ConstantPool): MethodInfo['parameters'] {
  return input.table(() => {
    const name = input.u2();
    return { name: name === 0 ? null : pool.text(name), access: input.u2() };
  }, input.u1());
}

/** The local variables that are live when a method starts, by slot (JVMS 4.7.3, 4.7.13). */
function readNamesOnEntry(code: ByteReader, pool: ConstantPool): Map<number, string> {
  code.skip(4); // max_stack, max_locals
  code.skip(code.u4());
  code.skip(code.u2() * EXCEPTION_HANDLER_SIZE);
  const names = new Map<number, string>();
  // The variables may be spread over several tables.
  for (let attributes = code.u2(); attributes > 0; attributes--) {
    const isVariableTable = pool.text(code.u2()) === 'LocalVariableTable';
    const input = code.slice(code.u4());
    for (let variables = isVariableTable ? input.u2() : 0; variables > 0; variables--) {
      const start = input.u2();
      input.skip(2); // length
      const name = input.u2();
      input.skip(2); // descriptor_index
      const slot = input.u2();
      if (start === 0) names.set(slot, pool.text(name));
    }
  }
  return names;
}
