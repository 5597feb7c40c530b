import type { Element } from '../model/element/element.js';
import type { SourceFile } from '../source/source-file.js';
import { parse } from '../syntax/parse.js';
import type { ClassDeclaration, Member, ParseResult } from '../syntax/tree.js';

/** The declaration of an element in its source, with all its code. */
export interface SourceDeclaration {
  readonly file: SourceFile;
  readonly member: Member;
  /** The class that it is a member of; null for a top-level one. */
  readonly owner: ClassDeclaration | null;
}

const parsed = new WeakMap<SourceFile, ParseResult & { byPlace: ReadonlyMap<number, SourceDeclaration> }>();

/** The whole tree of the source that an element comes from; null if it comes from none. */
export function sourceOf(element: Element): ReturnType<typeof parsed.get> | null {
  const file = element.info.site?.file;
  if (!file) return null;
  if (!parsed.has(file)) {
    const result = parse(file, { bodies: 'build', cache: false, level: element.universe.level });
    const byPlace = new Map<number, SourceDeclaration>();
    const add = (members: readonly Member[], owner: ClassDeclaration | null): void => {
      for (const member of members) {
        byPlace.set(member.at, { file, member, owner });
        if ('members' in member) add(member.members, member);
      }
    };
    add(result.unit?.classes ?? [], null);
    parsed.set(file, { ...result, byPlace });
  }
  return parsed.get(file);
}

const KINDS: Readonly<Record<Member['kind'], Element['kind'] | null>> = {
  class: 'CLASS',
  interface: 'INTERFACE',
  enum: 'ENUM',
  record: 'RECORD',
  annotation: 'ANNOTATION_TYPE',
  field: 'FIELD',
  enumConstant: 'ENUM_CONSTANT',
  method: 'METHOD',
  constructor: 'CONSTRUCTOR' as const,
  compactConstructor: 'CONSTRUCTOR',
  initializer: null,
};

/** The declaration of a class or member. Null if it is implicit, comes from a class file, or does not parse. */
export function declarationOf(element: Element): SourceDeclaration | null {
  const source = sourceOf(element);
  if (!source?.unit) return null;
  const { file, at } = element.info.site!;
  const [top] = source.unit.classes;
  const isTop = element.kind === 'CLASS' && element.getNestingKind() === 'TOP_LEVEL';
  if (isTop && top?.isImplicit) return { file, member: top, owner: null };
  // An implicit member has the place of what implies it.
  const found = source.byPlace.get(at);
  if (!found || KINDS[found.member.kind] !== element.kind) return null;
  const isNamed =
    element.kind === 'CONSTRUCTOR' ||
    ('name' in found.member && found.member.name === element.getSimpleName());
  return isNamed ? found : null;
}
