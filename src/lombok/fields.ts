import type { SourceClass } from '../binder/unit.js';
import type { Element } from '../model/element/element.js';
import type { VariableElement } from '../model/element/variable-element.js';
import { Flag } from '../model/flags.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { lombokAnnotation, type LombokAnnotation } from './annotations.js';
import { finalFieldBy } from './modifiers.js';

/** A field as Lombok sees it. */
export interface Field {
  readonly element: VariableElement;
  readonly type: TypeMirror;
  /** Its name less the prefix that `@Accessors` names; null if it lacks that. */
  readonly property: string | null;
  /** Whether the annotations of its class hold for it: it is not static, and its name starts with no `$`. */
  readonly isOfInstance: boolean;
  /** As written, or as Lombok makes it. */
  readonly isFinal: boolean;
  /** The initializer of a `@Builder.Default` does not count, since Lombok moves it. */
  readonly hasValue: boolean;
}

/** The fields of a class, or those of a record's components. */
export function fieldsOf({ element: owner, fields }: SourceClass): Field[] {
  const initialized = new Set<Element>(
    fields.flatMap(({ element, tree }) => (tree.initializer ? element : [])),
  );
  return owner
    .getEnclosedElements()
    .filter((member): member is VariableElement => member.kind === 'FIELD')
    .map((element) => {
      const isStatic = element.has(Flag.STATIC);
      return {
        element,
        type: element.asType(),
        property: withoutPrefix(
          element.getSimpleName(),
          accessorsOf(element, 'prefix')?.texts('prefix') ?? [],
        ),
        isOfInstance: !isStatic && !element.getSimpleName().startsWith('$'),
        isFinal: element.has(Flag.FINAL) || !!finalFieldBy(element),
        hasValue: initialized.has(element) && !lombokAnnotation(element, 'Default'),
      };
    });
}

/** The fields that a constructor of all arguments, or a builder, sets. */
export function settableFields(source: SourceClass): Field[] {
  return fieldsOf(source).filter(
    ({ isOfInstance, isFinal, hasValue }) => isOfInstance && !(isFinal && hasValue),
  );
}

/** The nearest `@Accessors` on or around a field that sets an option. */
export function accessorsOf(field: Element, option: string): LombokAnnotation | undefined {
  for (let each: Element | null = field; each && each.kind !== 'PACKAGE'; each = each.getEnclosingElement()) {
    const accessors = lombokAnnotation(each, 'Accessors');
    if (accessors?.has(option)) return accessors;
  }
  return undefined;
}

/** A name after a word such as `get`. */
export function prefixed(prefix: string, name: string): string {
  return prefix ? prefix + name.charAt(0).toUpperCase() + name.slice(1) : name;
}

/** A prefix that ends in a letter is one only where no small letter follows it. */
function withoutPrefix(name: string, prefixes: readonly string[]): string | null {
  if (prefixes.length === 0) return name;
  for (const prefix of prefixes) {
    if (prefix === '') return name;
    const rest = name.startsWith(prefix) ? name.slice(prefix.length) : '';
    if (rest && !(/\p{L}$/u.test(prefix) && /^\p{Ll}/u.test(rest)))
      return rest.charAt(0).toLowerCase() + rest.slice(1);
  }
  return null;
}
