import type { SourceClass, SourceMethod } from '../binder/unit.js';
import { CONSTRUCTOR_NAME } from '../model/element/executable-element.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import type { Addition } from './addition.js';
import { lombokAnnotation, lombokAnnotations, type LombokAnnotation } from './annotations.js';
import { type Field, settableFields } from './fields.js';

/** The annotations that ask for a constructor whatever others there are. */
const EXPLICIT = ['NoArgsConstructor', 'RequiredArgsConstructor', 'AllArgsConstructor'];

/** The constructors that a class writes out. */
export function writtenConstructors({ methods }: SourceClass): SourceMethod[] {
  return methods.filter(({ tree }) => tree.kind !== 'method');
}

/** The constructors that Lombok adds to a class, and the static methods that call them. */
export function constructorAdditions(source: SourceClass): Addition[] {
  const { element } = source;
  if (element.kind !== 'CLASS' && element.kind !== 'ENUM') return [];
  const explicit = lombokAnnotations(element).filter(({ name }) => EXPLICIT.includes(name));
  const hasOwn =
    explicit.length > 0 ||
    writtenConstructors(source).some((one) => !lombokAnnotation(one.element, 'Tolerate'));
  const implied = hasOwn ? undefined : lombokAnnotation(element, 'SuperBuilder', 'Builder', 'Value', 'Data');
  const ofFields = [...explicit, ...(implied && implied.name !== 'SuperBuilder' ? [implied] : [])];
  return [...ofFields.flatMap((by) => constructorOfFields(source, by)), ...otherConstructors(source)];
}

function constructorOfFields(source: SourceClass, by: LombokAnnotation): Addition[] {
  const access = by.name === 'Builder' ? 'PACKAGE' : by.text('access');
  if (access === 'NONE') return [];
  const parameters = parametersFor(by, settableFields(source)).map(({ type }) => type);
  const factory = by.text('staticName') ?? by.text('staticConstructor');
  const isHidden = !!factory || source.element.kind === 'ENUM';
  return [
    { sort: 'method', name: CONSTRUCTOR_NAME, by, parameters, access: isHidden ? 'PRIVATE' : access },
    ...(factory ? [{ sort: 'method', name: factory, by, parameters, access, isStatic: true } as const] : []),
  ];
}

function parametersFor({ name }: LombokAnnotation, fields: readonly Field[]): readonly Field[] {
  if (name === 'NoArgsConstructor') return [];
  if (name !== 'RequiredArgsConstructor' && name !== 'Data') return fields;
  return fields.filter(
    ({ element, isFinal, hasValue }) => !hasValue && (isFinal || lombokAnnotation(element, 'NonNull')),
  );
}

function otherConstructors(source: SourceClass): Addition[] {
  const { element } = source;
  const [text, cause] = ['String', 'Throwable'].map((name) => element.universe.coreClass(name).asType()) as [
    TypeMirror,
    TypeMirror,
  ];
  return lombokAnnotations(element).flatMap((by): Addition[] => {
    const constructor = (parameters: Addition['parameters'], access?: string): Addition => ({
      sort: 'method',
      name: CONSTRUCTOR_NAME,
      by,
      parameters,
      access,
    });
    if (by.name === 'SuperBuilder')
      return [constructor([element.universe.missingClass('Builder').asType()], 'PROTECTED')];
    if (by.name === 'UtilityClass') return [constructor([], 'PRIVATE')];
    if (by.name !== 'StandardException') return [];
    return [[], [text], [cause], [text, cause]].map((parameters) =>
      constructor(parameters, by.text('access')),
    );
  });
}
