import { Flag } from '../../model/flags.js';
import type { TypeElementKind } from '../../model/kinds.js';
import type { ClassFile, Flagged, MethodInfo } from '../class-file.js';
import { flagsGivenBy } from './markers.js';

/** The access flags of JVMS 4 that need a name here. */
export const Acc = {
  FINAL: 0x10,
  OPEN: 0x20,
  TRANSITIVE: 0x20,
  STATIC_PHASE: 0x40,
  INTERFACE: 0x200,
  SYNTHETIC: 0x1000,
  ANNOTATION: 0x2000,
  ENUM: 0x4000,
  MANDATED: 0x8000,
} as const;

type Meanings = readonly (readonly [access: number, flag: number])[];

const COMMON: Meanings = [
  [0x1, Flag.PUBLIC],
  [0x2, Flag.PRIVATE],
  [0x4, Flag.PROTECTED],
  [0x8, Flag.STATIC],
  [0x10, Flag.FINAL],
  [0x400, Flag.ABSTRACT],
];
const OF_FIELDS: Meanings = [...COMMON, [0x40, Flag.VOLATILE], [0x80, Flag.TRANSIENT]];
const OF_METHODS: Meanings = [
  ...COMMON,
  [0x20, Flag.SYNCHRONIZED],
  [0x40, Flag.BRIDGE],
  [0x80, Flag.VARARGS],
  [0x100, Flag.NATIVE],
  [0x800, Flag.STRICTFP],
];

function translate(declaration: Flagged, meanings: Meanings, access = declaration.access): number {
  let flags = declaration.deprecated ? Flag.DEPRECATED : 0;
  for (const annotation of declaration.annotations) flags |= flagsGivenBy(annotation);
  for (const meaning of meanings) if (access & meaning[0]) flags |= meaning[1];
  return flags;
}

/** The flags of a class. A nested class's real access is in the `InnerClasses` attribute. */
export function classFlags(file: ClassFile, access: number): number {
  return translate(file, COMMON, access) | (file.permittedSubclasses.length ? Flag.SEALED : 0);
}

/** The flags of a field. */
export function fieldFlags(field: Flagged): number {
  return translate(field, OF_FIELDS);
}

/** The flags of a method of a class of some kind. */
export function methodFlags(method: MethodInfo, ownerKind: TypeElementKind): number {
  const { name, descriptor } = method;
  const flags = translate(method, OF_METHODS);
  if (ownerKind === 'INTERFACE' && !(flags & (Flag.ABSTRACT | Flag.STATIC | Flag.PRIVATE)))
    return flags | Flag.DEFAULT;
  const isOfEveryEnum =
    name === 'values'
      ? descriptor.startsWith('()')
      : name === 'valueOf' && descriptor.startsWith('(Ljava/lang/String;)');
  return ownerKind === 'ENUM' && isOfEveryEnum ? flags | Flag.MANDATED : flags;
}

/** The kind of a class. */
export function classKind({ access, recordComponents }: ClassFile): TypeElementKind {
  if (access & Acc.ANNOTATION) return 'ANNOTATION_TYPE';
  if (access & Acc.INTERFACE) return 'INTERFACE';
  if (access & Acc.ENUM) return 'ENUM';
  return recordComponents ? 'RECORD' : 'CLASS';
}
