import type { ByteReader } from './byte-reader.js';

// JVMS 4.3
const FIELD_TYPE = String.raw`\[{0,255}(?:[BCDFIJSZ]|L[^;[.]+;)`;
const FIELD_TYPES = new RegExp(FIELD_TYPE, 'g');
const FORMS = {
  field: new RegExp(`^${FIELD_TYPE}$`),
  method: new RegExp(String.raw`^\((?:${FIELD_TYPE}){0,255}\)(?:V|${FIELD_TYPE})$`),
  class: /^L[^;[.]+;$/,
  return: new RegExp(`^(?:V|${FIELD_TYPE})$`),
};
const PARAMETERS = new RegExp(String.raw`^\(((?:${FIELD_TYPE})*)`);
const SHOWN_LENGTH = 80;

/** Gives back a descriptor if it is well formed, so that its users need no checks of their own. */
export function checkDescriptor(descriptor: string, form: keyof typeof FORMS, input: ByteReader): string {
  if (FORMS[form].test(descriptor)) return descriptor;
  return input.fail(`${JSON.stringify(descriptor.slice(0, SHOWN_LENGTH))} is not a ${form} descriptor`);
}

/** The parameter types of a well-formed method descriptor. */
export function parameterDescriptors(descriptor: string): string[] {
  return PARAMETERS.exec(descriptor)![1]!.match(FIELD_TYPES) ?? [];
}
