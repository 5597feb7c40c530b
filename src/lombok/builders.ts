import type { SourceClass } from '../binder/unit.js';
import type { Element } from '../model/element/element.js';
import { Flag } from '../model/flags.js';
import type { Addition } from './addition.js';
import { lombokAnnotation, type LombokAnnotation } from './annotations.js';
import { fieldsOf, prefixed, settableFields } from './fields.js';

/** What a `@Builder` or `@SuperBuilder` asks for. */
interface Builder {
  readonly by: LombokAnnotation;
  readonly className: string;
  readonly isStatic: boolean;
  /** What it sets. */
  readonly properties: readonly { readonly name: string; readonly element: Element }[];
}

function buildersOf(source: SourceClass): Builder[] {
  const { element: owner, methods } = source;
  const builder = (
    by: LombokAnnotation,
    built: string,
    rest: Pick<Builder, 'isStatic' | 'properties'>,
  ): Builder => ({
    by,
    className: by.text('builderClassName') || `${prefixed(' ', built).trim()}Builder`,
    ...rest,
  });
  const ofMethods = methods.flatMap(({ element, tree: { returnType } }) => {
    const by = lombokAnnotation(element, 'Builder');
    if (!by) return [];
    const result =
      returnType?.kind === 'named'
        ? returnType.parts.at(-1)!.name
        : returnType?.kind === 'primitive' && returnType.name;
    return builder(by, result || owner.getSimpleName(), {
      isStatic: !returnType || element.has(Flag.STATIC),
      properties: element.getParameters().map((one) => ({ name: one.getSimpleName(), element: one })),
    });
  });
  const by = lombokAnnotation(owner, 'Builder', 'SuperBuilder');
  if (!by) return ofMethods;
  const properties = settableFields(source).map(({ element, property }) => ({
    name: property ?? element.getSimpleName(),
    element,
  }));
  return [builder(by, owner.getSimpleName(), { isStatic: true, properties }), ...ofMethods];
}

/** The classes that `@Builder`, `@SuperBuilder` and `@FieldNameConstants` add to a class, and the ways to a builder. */
export function builderAdditions(source: SourceClass): Addition[] {
  const additions = buildersOf(source).flatMap(({ by, className, isStatic }): Addition[] => {
    const isSuper = by.name === 'SuperBuilder';
    const isConcrete = !isSuper || !source.element.has(Flag.ABSTRACT);
    const access = by.text('access');
    const factory = isConcrete ? (by.text('builderMethodName') ?? 'builder') : '';
    const all: (Addition | false)[] = [
      { sort: 'class', name: className, by, isStatic },
      isSuper && isConcrete && { sort: 'class', name: `${className}Impl`, by, isStatic },
      factory !== '' && { sort: 'method', name: factory, by, parameters: [], access, isStatic },
      by.flag('toBuilder') && { sort: 'method', name: 'toBuilder', by, parameters: [], access },
    ];
    return all.filter((one) => one !== false);
  });
  const by = lombokAnnotation(source.element, 'FieldNameConstants');
  return by ? [...additions, { sort: 'class', name: constantsName(by), by, isStatic: true }] : additions;
}

const constantsName = (by: LombokAnnotation): string => by.text('innerTypeName') || 'Fields';

/** What Lombok fills in where the class of a builder, or of the names of fields, is written out in `outer`. */
export function fillings(name: string, outer: SourceClass): Addition[] {
  const constants = lombokAnnotation(outer.element, 'FieldNameConstants');
  if (constants && constantsName(constants) === name)
    return fieldsOf(outer).map(({ element }) => ({
      sort: 'field',
      name: element.getSimpleName(),
      by: constants,
      isStatic: true,
    }));
  return buildersOf(outer).flatMap(({ by, className, properties }): Addition[] => {
    const method = (called: string | null): Addition => ({ sort: 'method', name: called, by });
    const isSuper = by.name === 'SuperBuilder';
    if (name !== className && !(isSuper && name === `${className}Impl`)) return [];
    // We know neither the singular of a name nor all that a builder inherits.
    const isOpen = isSuper || properties.some(({ element }) => lombokAnnotation(element, 'Singular'));
    return [
      ...[by.text('buildMethodName') ?? 'build', 'toString', ...(isOpen ? [null] : [])].map(method),
      ...properties.flatMap(({ name: property, element }): Addition[] => [
        method(prefixed(by.text('setterPrefix') ?? '', property)),
        ...(lombokAnnotation(element, 'Default') ? ['$value', '$set'] : ['']).map((suffix): Addition => ({
          sort: 'field',
          name: property + suffix,
          by,
        })),
      ]),
    ];
  });
}
