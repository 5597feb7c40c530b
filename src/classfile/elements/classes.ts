import { TypeElement } from '../../model/element/type-element.js';
import { JavaFileObject } from '../../model/file-object.js';
import { Flag } from '../../model/flags.js';
import type { NestingKind } from '../../model/kinds.js';
import { Lazy, NONE } from '../../model/lazy.js';
import type { ClassType } from '../../model/type/declared-type.js';
import type { ClassFile, InnerClassInfo } from '../class-file.js';

import { badClassFile } from '../reader/byte-reader.js';
import { Acc, classFlags, classKind } from './access-flags.js';
import { annotate, lazyMirrors, typeAnnotationsAt, TypeTarget } from './annotations.js';
import type { Loader } from './loader.js';
import { lazyMembers } from './members.js';
import { outlineOf } from './outline.js';
import { SignatureReader } from './signature-reader.js';
import { lazyTypeParameters } from './type-parameters.js';

const SUPERCLASS_INDEX = 0xffff;

const isFound = (element: TypeElement): boolean => !element.has(Flag.MISSING);

/** The element of a class file. `outer` is the class of which it is a member. */
export function classElement(loader: Loader, file: ClassFile, outer: TypeElement | null): TypeElement {
  const { universe } = loader;
  const outline = outlineOf(file);
  const { nested, memberClasses } = outline;
  const superName = file.access & Acc.INTERFACE ? null : file.superName;
  const supertypes = new Lazy(universe, () => readSupertypes(loader, file, element));
  const { members, membersNamed } = lazyMembers(loader, outline, () => element);
  const loadAll = (names: readonly string[]): TypeElement[] => names.map((name) => loader.load(name));
  const ownMember = (name: string | undefined): TypeElement | null => {
    const member = name === undefined ? null : loader.load(name);
    return member?.outerClass === element ? member : null;
  };

  const element: TypeElement = new TypeElement(universe, {
    kind: classKind(file),
    name: outline.simpleName,
    binaryName: outline.binaryName,
    flags: classFlags(file, nested?.access ?? file.access),
    enclosing: outer ?? universe.packageNamed(outline.packageName),
    nesting: nestingOf(nested, outer),
    file: new JavaFileObject(loader.place, null),
    annotations: lazyMirrors(loader, file.annotations),
    site: null,
    doc: null,
    typeParameters: lazyTypeParameters(loader, file, () => element),
    parents: new Lazy(universe, () => ({
      supertypes: loadAll(superName ? [superName, ...file.interfaces] : file.interfaces).filter(isFound),
      qualifiers: NONE,
    })),
    superclass: new Lazy(universe, () => (superName ? supertypes.get()[0]! : null)),
    interfaces: new Lazy(universe, () => supertypes.get().slice(file.superName ? 1 : 0)),
    permitted: new Lazy(universe, () =>
      loadAll(file.permittedSubclasses).map((subclass) => subclass.asType()),
    ),
    members,
    membersNamed,
    enclosed: new Lazy(universe, () => [
      ...members.get(),
      ...[...memberClasses.values()].flatMap((name) => ownMember(name) ?? []),
    ]),
    memberType: (name) => ownMember(memberClasses.get(name)),
  });
  return element;
}

function nestingOf(nested: InnerClassInfo | null, outer: TypeElement | null): NestingKind {
  if (!nested) return 'TOP_LEVEL';
  if (outer) return 'MEMBER';
  return nested.simpleName ? 'LOCAL' : 'ANONYMOUS';
}

function readSupertypes(loader: Loader, file: ClassFile, element: TypeElement): ClassType[] {
  const names = file.superName ? [file.superName, ...file.interfaces] : file.interfaces;
  const reader =
    file.signature && file.superName ? new SignatureReader(file.signature, loader, element) : null;
  reader?.typeParameters();
  return names.map((name, i) => {
    const named = loader.load(name);
    const type = reader && !reader.isAtEnd ? reader.classType() : named.rawType;
    if (type.asElement() !== named)
      throw badClassFile(loader.place, `its signature does not name its supertype ${named}`);
    return annotate(
      loader,
      type,
      typeAnnotationsAt(file, TypeTarget.SUPERTYPE, i === 0 ? SUPERCLASS_INDEX : i - 1),
    );
  });
}
