import { NONE } from '../../model/lazy.js';
import { groupBy } from '../../source/group-by.js';
import type { ClassFile, FieldInfo, InnerClassInfo, MethodInfo, RecordComponentInfo } from '../class-file.js';
import { splitClassName } from '../internal-names.js';
import { Acc } from './access-flags.js';
import { dotted } from './loader.js';

/** A field, method or record component of a class file. */
export type MemberInfo = FieldInfo | MethodInfo | RecordComponentInfo;

/** What of a class file belongs in the model, arranged for look-up. All compilations share it, as they share the file. */
export interface Outline {
  readonly binaryName: string;
  readonly packageName: string;
  readonly simpleName: string;
  /** Its own entry in `InnerClasses`, unless it is top-level. */
  readonly nested: InnerClassInfo | null;
  readonly members: readonly MemberInfo[];
  readonly membersByName: ReadonlyMap<string, readonly MemberInfo[]>;
  /** The internal names of its member classes, by simple name. */
  readonly memberClasses: ReadonlyMap<string, string>;
}

const outlines = new WeakMap<ClassFile, Outline>();

/** The outline of a class file. */
export function outlineOf(file: ClassFile): Outline {
  let outline = outlines.get(file);
  if (!outline) outlines.set(file, (outline = draw(file)));
  return outline;
}

function draw(file: ClassFile): Outline {
  const isInModel = ({ access, name }: { access: number; name: string }): boolean =>
    !(access & Acc.SYNTHETIC) && name !== '<clinit>';
  const members = [
    ...(file.recordComponents ?? NONE),
    ...file.fields.filter(isInModel),
    ...file.methods.filter(isInModel),
  ];
  const memberClasses = file.innerClasses.filter(
    (inner) => inner.outerName === file.name && isInModel(inner),
  );
  const nested = file.innerClasses.find((inner) => inner.name === file.name) ?? null;
  const [packageName, fileName] = splitClassName(file.name);
  return {
    binaryName: dotted(file.name),
    packageName: dotted(packageName),
    simpleName: nested ? (nested.simpleName ?? '') : fileName,
    nested,
    members,
    membersByName: groupBy(members, ({ name }) => name),
    memberClasses: new Map(memberClasses.map((inner) => [inner.simpleName ?? '', inner.name])),
  };
}
