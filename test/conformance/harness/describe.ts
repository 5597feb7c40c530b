/** An object of our model. Questions are put to it by the name of their method. */
export type Mirror = Record<string, (...args: unknown[]) => unknown>;

const NAMED = /^(MODULE|PACKAGE|CLASS|INTERFACE|ENUM|RECORD|ANNOTATION_TYPE)$/;
const BARE = /^(NONE|NULL|INTERSECTION|PACKAGE|MODULE|REQUIRES|EXPORTS|OPENS|USES|PROVIDES)$/;
// javac joins the annotations of one type with commas.
const TYPE_ANNOTATIONS = /@[\p{L}\p{N}_.$]+(\((?:"(?:\\.|[^"\\])*"|\([^()]*\)|[^()"])*\))?(,(?=@)| *)/gu;

/** Whether the value has the method. */
export const has = (value: unknown, method: string): boolean =>
  typeof value === 'object' && typeof (value as Mirror | null)?.[method] === 'function';

/** Calls a method by name. */
export function call(target: unknown, method: string, ...args: unknown[]): unknown {
  if (!has(target, method)) throw new TypeError(`${describe(target)} has no method ${method}`);
  return (target as Mirror)[method]?.(...args);
}

/** The text by which an object of the model is recognized. Kept in step with recorder/Descriptions.java. */
export function describe(value: unknown): string {
  if (!has(value, 'getKind')) return String(value);
  const kind = String(call(value, 'getKind'));
  if (has(value, 'getSimpleName')) {
    if (NAMED.test(kind)) return `${kind} ${call(value, 'getQualifiedName')}`;
    return `${kind} ${value} in ${call(value, 'getEnclosingElement')}`;
  }
  return BARE.test(kind) ? kind : `${kind} ${String(value).replace(/capture#\d+/g, 'capture')}`;
}

/** Type annotations are compared as mirrors, not by where the text of a type puts them. */
export function comparable(description: string): string {
  if (!/^[A-Z_]+ /.test(description)) return description;
  const bare = description.includes('@') ? description.replace(TYPE_ANNOTATIONS, '') : description;
  // javac 25 leaves a space where it has dropped the annotation of a type variable.
  return bare.replace(/ +(?=\[|\.\.\.)|(?<=[ (),]) +/g, '').replace(')in ', ') in ');
}
