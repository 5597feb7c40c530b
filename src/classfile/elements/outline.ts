import type { NestingKind, TypeElementKind } from '../../model/kinds.js';
import { NONE } from '../../model/lazy.js';
import { groupBy } from '../../source/group-by.js';
import type { ClassFile, FieldInfo, MethodInfo, RecordComponentInfo } from '../class-file.js';
import { splitClassName } from '../internal-names.js';
import { Acc, classFlags, classKind } from './access-flags.js';
import { dotted } from './loader.js';

/** A field, method or record component of a class file. */
export type MemberInfo = FieldInfo | MethodInfo | RecordComponentInfo;

/** What of a class file belongs in the model, arranged for look-up. All compilations share it, as they share the file. */
export class Outline {
  readonly binaryName: string;
  readonly packageName: string;
  readonly simpleName: string;
  readonly kind: TypeElementKind;
  readonly flags: number;
  readonly nesting: NestingKind;
  /** The internal name of the class of which it is a member. */
  readonly outerName: string | null;
  /** False for an interface, although its file names `Object`. */
  readonly hasSuperclass: boolean;
  /** The internal names of its superclass and its interfaces. */
  readonly parentNames: readonly string[];
  /** The internal names of its member classes, by simple name. */
  readonly memberClasses: ReadonlyMap<string, string>;
  /** The names in its `@Target`; null if it has none. */
  readonly targets: readonly string[] | null;
  #members: readonly MemberInfo[] | undefined;
  #membersByName: ReadonlyMap<string, readonly MemberInfo[]> | undefined;

  constructor(readonly file: ClassFile) {
    const [packageName, fileName] = splitClassName(file.name);
    const memberClasses = file.innerClasses.filter(
      (inner) => inner.outerName === file.name && isInModel(inner),
    );
    const nested = file.innerClasses.find((inner) => inner.name === file.name);
    this.binaryName = dotted(file.name);
    this.packageName = dotted(packageName);
    this.simpleName = nested ? (nested.simpleName ?? '') : fileName;
    this.kind = classKind(file);
    this.flags = classFlags(file, nested?.access ?? file.access);
    this.outerName = nested?.outerName || null;
    this.nesting = this.outerName
      ? 'MEMBER'
      : !nested
        ? 'TOP_LEVEL'
        : nested.simpleName
          ? 'LOCAL'
          : 'ANONYMOUS';
    this.hasSuperclass = !!file.superName && !(file.access & Acc.INTERFACE);
    this.parentNames = supertypeNames(file).slice(file.superName && !this.hasSuperclass ? 1 : 0);
    this.memberClasses = new Map(memberClasses.map((inner) => [inner.simpleName ?? '', inner.name]));
    this.targets = targetsIn(file);
  }

  /** Worked out on first need: most classes are only named. */
  get members(): readonly MemberInfo[] {
    return (this.#members ??= [
      ...(this.file.recordComponents ?? NONE),
      ...this.file.fields.filter(isInModel),
      ...this.file.methods.filter(isInModel),
    ]);
  }

  /** Those of `members` that have a name. */
  membersNamed(name: string): readonly MemberInfo[] | undefined {
    return this.membersByName.get(name);
  }

  get membersByName(): ReadonlyMap<string, readonly MemberInfo[]> {
    return (this.#membersByName ??= groupBy(this.members, (member) => member.name));
  }
}

const outlines = new WeakMap<ClassFile, Outline>();

/** The outline of a class file. */
export function outlineOf(file: ClassFile): Outline {
  let outline = outlines.get(file);
  if (!outline) outlines.set(file, (outline = new Outline(file)));
  return outline;
}

/** Where a signature and the file's own list disagree, as in `scala.Array`, javac goes by the signature. */
function supertypeNames({ signature, superName, interfaces }: ClassFile): readonly string[] {
  if (!superName) return interfaces;
  if (!signature) return [superName, ...interfaces];
  let depth = 0;
  let erased = '';
  for (const char of signature) {
    if (char === '<') depth++;
    else if (char === '>') depth--;
    else if (depth === 0) erased += char === '.' ? '$' : char;
  }
  return erased
    .split(';')
    .slice(0, -1)
    .map((type) => type.slice(1));
}

function isInModel({ access, name }: { access: number; name: string }): boolean {
  return !(access & Acc.SYNTHETIC) && name !== '<clinit>';
}

function targetsIn({ annotations }: ClassFile): string[] | null {
  const target = annotations.find(({ descriptor }) => descriptor === 'Ljava/lang/annotation/Target;');
  const value = target?.values.find(([name]) => name === 'value')?.[1];
  if (!value) return null;
  const items = value.tag === '[' ? value.values : [value];
  return items.every((item) => item.tag === 'e') ? items.map(({ name }) => name) : null;
}
