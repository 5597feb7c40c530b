import type { ClassFile, FieldInfo, MethodInfo } from '../class-file.js';

/**
 * A class in the bundle is JSON in which each declaration is an array: its properties in the order of the
 * blank below, less those at the end that are as in the blank. So the rarest come last.
 */
const RAREST = { annotations: [], deprecated: false, typeAnnotations: [] } as const;
const BLANK_FIELD: FieldInfo = {
  access: 0,
  name: '',
  descriptor: '',
  constant: null,
  signature: null,
  ...RAREST,
};
const BLANK_PARAMETER: MethodInfo['parameters'][number] = { name: null, access: 0 };
const BLANK_METHOD: MethodInfo = {
  access: 0,
  name: '',
  descriptor: '',
  parameters: [],
  exceptions: [],
  signature: null,
  ...RAREST,
  defaultValue: null,
  parameterAnnotations: [],
};
const BLANK_CLASS: Omit<ClassFile, 'name'> = {
  access: 0,
  superName: null,
  interfaces: [],
  innerClasses: [],
  fields: [],
  methods: [],
  signature: null,
  ...RAREST,
  permittedSubclasses: [],
  recordComponents: null,
  module: null,
};
const BLANK_INNER_CLASS: ClassFile['innerClasses'][number] = {
  access: 0,
  name: '',
  outerName: null,
  simpleName: null,
};

/** The blank for the items of each list of declarations. */
const ITEM_BLANKS = new Map<string, object>([
  ['fields', BLANK_FIELD],
  ['methods', BLANK_METHOD],
  ['parameters', BLANK_PARAMETER],
  ['innerClasses', BLANK_INNER_CLASS],
]);

/** Writes a class, all but its name, as one line. */
export function classToJson(file: ClassFile): string {
  return JSON.stringify(pack(file, BLANK_CLASS), (_key, value: unknown) => {
    // JSON has no form for these numbers.
    if (typeof value === 'bigint') return { $long: String(value) };
    if (Object.is(value, -0)) return { $double: '-0' };
    return typeof value === 'number' && !Number.isFinite(value) ? { $double: String(value) } : value;
  });
}

/** The reverse of `classToJson`. */
export function classFromJson(name: string, json: string): ClassFile {
  // A reviver slows parsing down several times over. `unpack` sees to constants, so only a rare annotation needs it.
  const values = JSON.parse(json, json.includes('":{"$') ? reviveNumber : undefined) as unknown[];
  return { name, ...unpack(values, BLANK_CLASS) };
}

function reviveNumber(_key: string, value: { $long?: string; $double?: string } | null): unknown {
  if (value?.$long !== undefined) return BigInt(value.$long);
  return value?.$double === undefined ? value : Number(value.$double);
}

function pack(declaration: object, blank: object): unknown[] {
  const blanks = Object.values(blank);
  const values = Object.keys(blank).map((key) => {
    const value: unknown = Reflect.get(declaration, key);
    const itemBlank = ITEM_BLANKS.get(key);
    return itemBlank ? (value as object[]).map((item) => pack(item, itemBlank)) : value;
  });
  const isBlank = (value: unknown, index: number) =>
    Array.isArray(blanks[index]) ? (value as unknown[]).length === 0 : value === blanks[index];
  return values.slice(0, values.findLastIndex((value, index) => !isBlank(value, index)) + 1);
}

function unpack<T extends object>(values: unknown[], blank: T): T {
  const declaration = { ...blank } as Record<string, unknown>;
  let index = 0;
  for (const key in blank) {
    if (index === values.length) break;
    const value = values[index++];
    const itemBlank = ITEM_BLANKS.get(key);
    if (itemBlank) declaration[key] = (value as unknown[][]).map((item) => unpack(item, itemBlank));
    else declaration[key] = key === 'constant' ? reviveNumber(key, value as object) : value;
  }
  return declaration as T;
}
