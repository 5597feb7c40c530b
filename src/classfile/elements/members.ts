import type { TypeElement, TypeInfo, ValueMember } from '../../model/element/type-element.js';
import { FOREVER, Lazy, NONE } from '../../model/lazy.js';
import { groupBy } from '../../source/group-by.js';
import type { ClassFile, FieldInfo, MethodInfo, RecordComponentInfo } from '../class-file.js';
import { Acc } from './access-flags.js';
import type { Loader } from './loader.js';
import { methodElement } from './methods.js';
import { componentElement, fieldElement } from './variables.js';

type MemberInfo = FieldInfo | MethodInfo | RecordComponentInfo;

/** The members of a class file that belong in the model. All compilations share it, as they share the file. */
interface Index {
  readonly all: readonly MemberInfo[];
  readonly byName: ReadonlyMap<string, readonly MemberInfo[]>;
}

const indexes = new WeakMap<ClassFile, Index>();

/** The fields, methods and record components of a class file. Each becomes an element only when it is asked for. */
export function lazyMembers(
  loader: Loader,
  file: ClassFile,
  owner: () => TypeElement,
): Pick<TypeInfo, 'members' | 'membersNamed'> {
  const elements = new Map<MemberInfo, ValueMember>();
  const elementOf = (member: MemberInfo): ValueMember => {
    let element = elements.get(member);
    if (!element) elements.set(member, (element = create(loader, member, owner())));
    return element;
  };
  return {
    members: new Lazy(FOREVER, () => indexOf(file).all.map(elementOf)),
    membersNamed: (name) => indexOf(file).byName.get(name)?.map(elementOf) ?? NONE,
  };
}

function create(loader: Loader, member: MemberInfo, owner: TypeElement): ValueMember {
  if ('exceptions' in member) return methodElement(loader, member, owner);
  return 'constant' in member ? fieldElement(loader, member, owner) : componentElement(loader, member, owner);
}

function indexOf(file: ClassFile): Index {
  let index = indexes.get(file);
  if (!index) {
    const declared = [...file.fields, ...file.methods].filter(
      ({ access, name }) => !(access & Acc.SYNTHETIC) && name !== '<clinit>',
    );
    const all = [...(file.recordComponents ?? NONE), ...declared];
    indexes.set(file, (index = { all, byName: groupBy(all, ({ name }) => name) }));
  }
  return index;
}
