import { CONSTRUCTOR_NAME } from '../../model/element/executable-element.js';
import type { NestingKind, TypeElementKind } from '../../model/kinds.js';
import { NONE } from '../../model/lazy.js';
import { groupBy } from '../../source/group-by.js';
import {
  type ClassContainer,
  type ClassFile,
  type FieldInfo,
  type MethodInfo,
  type RecordComponentInfo,
} from '../class-file.js';
import { splitClassName } from '../internal-names.js';
import {
  type HeaderSignature,
  type MethodSignature,
  rawSignature,
  SignatureReader,
} from '../reader/signatures.js';
import { Acc, classFlags, classKind, methodFlags } from './access-flags.js';
import { dotted, placeOf } from './loader.js';

/** A field, method or record component of a class file. */
export type MemberOutline = FieldInfo | MethodOutline | RecordComponentInfo;

/** A method or constructor of a class file. */
export class MethodOutline {
  readonly name: string;
  readonly flags: number;
  readonly isGeneric: boolean;
  #signature: MethodSignature | undefined;

  constructor(
    readonly info: MethodInfo,
    private readonly owner: Outline,
  ) {
    this.name = info.name;
    this.flags = methodFlags(info, owner.kind);
    this.isGeneric = info.signature?.[0] === '<';
  }

  /** Its signature, or else its descriptor, with what it throws. */
  signature(): MethodSignature {
    if (this.#signature) return this.#signature;
    const { signature, descriptor, exceptions } = this.info;
    const read = new SignatureReader(signature ?? descriptor, this.owner.place).method();
    return (this.#signature =
      read.thrownTypes.length === 0 ? { ...read, thrownTypes: exceptions.map(rawSignature) } : read);
  }
}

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
  readonly typeParameterCount: number;
  /** Whether a type parameter has a bound other than `Object`. */
  readonly hasBounds: boolean;
  #header: HeaderSignature | undefined;

  #requiredElements: readonly string[] | undefined;
  #members: readonly MemberOutline[] | undefined;
  #membersByName: ReadonlyMap<string, readonly MemberOutline[]> | undefined;

  /** `place` names the file in messages. */
  constructor(
    readonly file: ClassFile,
    readonly place: string,
  ) {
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
    const typeParameters = file.signature?.[0] === '<' ? this.header().typeParameters : NONE;
    this.typeParameterCount = typeParameters.length;
    this.hasBounds = typeParameters.some(({ bounds }) =>
      bounds.some((bound) => bound?.sort !== 'class' || bound.internalName !== 'java/lang/Object'),
    );
  }

  /** Its type parameters; its superclass, which is `Object` for an interface, and then its interfaces. */
  header(): HeaderSignature {
    if (this.#header) return this.#header;
    const { signature, superName, interfaces } = this.file;
    const read = signature ? new SignatureReader(signature, this.place).header() : null;
    const named = (superName ? [superName, ...interfaces] : interfaces).map(rawSignature);
    return (this.#header =
      read && superName ? read : { typeParameters: read?.typeParameters ?? NONE, supertypes: named });
  }

  /** The names of its methods that have no default. */
  requiredElements(): readonly string[] {
    return (this.#requiredElements ??= this.file.methods
      .filter((method) => isInModel(method) && method.name !== CONSTRUCTOR_NAME && !method.defaultValue)
      .map(({ name }) => name));
  }

  /** Worked out on first need: most classes are only named. */
  members(): readonly MemberOutline[] {
    return (this.#members ??= [
      ...(this.file.recordComponents ?? NONE),
      ...this.file.fields.filter(isInModel),
      ...this.file.methods.filter(isInModel).map((method) => new MethodOutline(method, this)),
    ]);
  }

  membersByName(): ReadonlyMap<string, readonly MemberOutline[]> {
    return (this.#membersByName ??= groupBy(this.members(), (member) => member.name));
  }
}

const outlines = new WeakMap<ClassFile, Outline>();

/** The outline of a class file. */
export function outlineOf(file: ClassFile, container: ClassContainer): Outline {
  let outline = outlines.get(file);
  if (!outline) outlines.set(file, (outline = new Outline(file, placeOf(container, file.name))));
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
