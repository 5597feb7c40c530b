import type { SourceClass } from '../binder/unit.js';
import { isSameErasure } from '../lombok/addition.js';
import { additionsTo } from '../lombok/additions.js';
import { lombokAnnotation } from '../lombok/annotations.js';
import { writtenConstructors } from '../lombok/constructors.js';
import { settableFields } from '../lombok/fields.js';
import { CONSTRUCTOR_NAME } from '../model/element/executable-element.js';
import { Flag } from '../model/flags.js';
import type { TypeMirror } from '../model/type/type-mirror.js';

type Parameters = readonly (TypeMirror | null)[];

/** The faults that javac finds in the constructors that Lombok adds, or needs. They stand at its annotations. */
export function checkLombokConstructors(source: SourceClass): void {
  const { unit, element, tree } = source;
  if (tree.annotations.length === 0 || additionsTo(element).length === 0) return;
  const written = writtenConstructors(source).map((one) => one.element);
  const all: Parameters[] = written.map((one) => one.asType().getParameterTypes());
  const fields = settableFields(source);
  // An instance initializer may assign a final field for every constructor.
  const hasInitializer = tree.members.some(
    ({ kind, modifiers }) => kind === 'initializer' && modifiers.length === 0,
  );
  const blank = hasInitializer ? undefined : fields.find(({ isFinal }) => isFinal);

  for (const { name, by, parameters = [] } of additionsTo(element)) {
    // These two add only what is not written.
    if (name !== CONSTRUCTOR_NAME || by.name === 'StandardException' || by.name === 'SuperBuilder') continue;
    if (all.some((other) => areSame(other, parameters)))
      unit.error(
        by.at,
        'already.defined/lombok',
        `${element.getSimpleName()}(${parameters.join(',')})`,
        element,
        by.name,
      );
    else if (blank && by.name === 'NoArgsConstructor' && !by.flag('force'))
      unit.error(by.at, 'var.might.not.have.been.initialized/lombok', blank.element);
    all.push(parameters);
  }

  const isConcrete = element.kind === 'CLASS' && !element.has(Flag.ABSTRACT);
  const needy = isConcrete && lombokAnnotation(element, 'Builder', 'With');
  const mayTakeAll =
    written.some((one) => one.isVarArgs()) || all.some(({ length }) => length === fields.length);
  if (needy && fields.length > 0 && !mayTakeAll)
    unit.error(needy.at, 'cant.apply.symbol/lombok-needs', needy.name, element);
}

function areSame(some: Parameters, others: Parameters): boolean {
  return (
    some.length === others.length &&
    some.every((type, i) => !!type && !!others[i] && isSameErasure(type, others[i]))
  );
}
