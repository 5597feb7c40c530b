import type { SourceClass } from '../binder/unit.js';
import { Flag } from '../model/flags.js';
import type { Addition } from './addition.js';
import { lombokAnnotation, type LombokAnnotation } from './annotations.js';
import { accessorsOf, type Field, fieldsOf, prefixed } from './fields.js';

/** The getters, setters and `with` methods of a class. */
export function accessorAdditions(source: SourceClass): Addition[] {
  return fieldsOf(source).flatMap((field) => {
    const { element, type, property, isFinal, hasValue } = field;
    if (property === null) return [];
    const isFluent = !!accessorsOf(element, 'fluent')?.flag('fluent');
    const isFlag = type.kind === 'BOOLEAN';
    // The accessors of `boolean isOpen` are those of `open`.
    const stem = isFlag ? property.replace(/^is(?=\P{Ll})/u, '') : property;
    const name = (prefix: string): string => (isFluent ? property : prefixed(prefix, stem));
    const getter = asked(source, field, 'Getter', 'Data', 'Value');
    const setter = isFinal ? undefined : asked(source, field, 'Setter', 'Data');
    const isCopiable = !element.has(Flag.STATIC) && !(isFinal && hasValue);
    const wither = isCopiable ? asked(source, field, 'With', 'Wither') : undefined;
    const witherBy = isCopiable ? asked(source, field, 'WithBy') : undefined;
    // A written `getOpen()` stands for `isOpen()` too.
    const rivals = isFlag && !isFluent ? [name('get')] : [];
    return [
      ...accessor(
        source,
        field,
        getter,
        { name: name(isFlag ? 'is' : 'get'), parameters: [], result: type },
        rivals,
      ),
      ...accessor(source, field, setter, { name: name('set'), parameters: [type] }),
      ...accessor(source, field, wither, { name: prefixed('with', stem), parameters: [type] }),
      ...accessor(source, field, witherBy, { name: `${prefixed('with', stem)}By`, parameters: [null] }),
    ];
  });
}

/** The annotation on a field, or else on its class, that asks for one sort of accessor. */
function asked(
  { element: owner }: SourceClass,
  field: Field,
  ...names: string[]
): LombokAnnotation | undefined {
  const takesOne = owner.kind !== 'RECORD' || names.some((name) => name.startsWith('With'));
  return (
    lombokAnnotation(field.element, ...names) ??
    (field.isOfInstance && takesOne ? lombokAnnotation(owner, ...names) : undefined)
  );
}

function accessor(
  source: SourceClass,
  field: Field,
  by: LombokAnnotation | undefined,
  method: Pick<Addition, 'result'> & { name: string; parameters: NonNullable<Addition['parameters']> },
  rivals: readonly string[] = [],
): Addition[] {
  const access = by?.text('value');
  if (!by || access === 'NONE' || isWritten(source, [method.name, ...rivals], method.parameters.length))
    return [];
  return [{ sort: 'method', by, access, isStatic: field.element.has(Flag.STATIC), ...method }];
}

/** Lombok adds no method where one is written with that name, in any case, and that number of parameters. */
function isWritten({ methods }: SourceClass, names: readonly string[], arity: number): boolean {
  return methods.some(
    ({ element, tree }) =>
      tree.kind === 'method' &&
      names.some((name) => name.toLowerCase() === tree.name.toLowerCase()) &&
      element.arity === arity &&
      !lombokAnnotation(element, 'Tolerate'),
  );
}
