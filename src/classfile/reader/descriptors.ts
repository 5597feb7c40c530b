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

/** What a descriptor may stand for. */
export type DescriptorForm = keyof typeof FORMS;

/** Whether a descriptor is well formed. */
export function isDescriptor(text: string, form: DescriptorForm): boolean {
  return FORMS[form].test(text);
}

/** The parameter types of a well-formed method descriptor. */
export function parameterDescriptors(descriptor: string): string[] {
  return PARAMETERS.exec(descriptor)![1]!.match(FIELD_TYPES) ?? [];
}
