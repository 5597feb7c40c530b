import { programOf } from '../binder/program.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { VariableElement } from '../model/element/variable-element.js';
import { Flag } from '../model/flags.js';
import { lombokAnnotation, type LombokAnnotation } from './annotations.js';
import { awaitsLombok } from './awaiting.js';

/** The annotation by which Lombok makes a class of the sources final. */
export function finalClassBy(type: TypeElement): LombokAnnotation | undefined {
  if (!isLeftToLombok(type) || type.kind !== 'CLASS') return undefined;
  return (
    lombokAnnotation(type, 'UtilityClass') ??
    (lombokAnnotation(type, 'NonFinal') ? undefined : lombokAnnotation(type, 'Value'))
  );
}

/** The annotation by which Lombok makes a field of the sources final. */
export function finalFieldBy(field: VariableElement): LombokAnnotation | undefined {
  const owner = ownerOf(field);
  if (!owner || lombokAnnotation(field, 'NonFinal')) return undefined;
  const defaults = lombokAnnotation(owner, 'FieldDefaults');
  // A written `@FieldDefaults` replaces the one that `@Value` implies.
  return defaults ? (defaults.flag('makeFinal') ? defaults : undefined) : lombokAnnotation(owner, 'Value');
}

/** The access, as a flag, that Lombok gives to a field of the sources for which none is written. Else 0. */
export function givenAccess(field: VariableElement): number {
  const owner = !field.has(Flag.PUBLIC | Flag.PROTECTED | Flag.PRIVATE) && ownerOf(field);
  if (!owner || lombokAnnotation(field, 'PackagePrivate')) return 0;
  const defaults = lombokAnnotation(owner, 'FieldDefaults');
  const level = defaults ? defaults.text('level') : lombokAnnotation(owner, 'Value') && 'PRIVATE';
  return level === 'PUBLIC' || level === 'PROTECTED' || level === 'PRIVATE' ? Flag[level] : 0;
}

/** The class of a field whose modifiers Lombok may change. */
function ownerOf(field: VariableElement): TypeElement | null {
  if (field.kind !== 'FIELD' || field.has(Flag.STATIC) || field.getSimpleName().startsWith('$')) return null;
  const owner = field.getEnclosingElement() as TypeElement;
  return isLeftToLombok(owner) ? owner : null;
}

function isLeftToLombok(type: TypeElement): boolean {
  const program = programOf(type);
  return awaitsLombok(program) && !!program.sourceOf(type);
}
