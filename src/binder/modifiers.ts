import type { TypeElement } from '../model/element/type-element.js';
import { ACCESS, Flag, flagsOf } from '../model/flags.js';
import type { NestingKind } from '../model/kinds.js';
import type { JavaLevel } from '../source/releases.js';
import type { ClassDeclaration, FieldDeclaration, MethodDeclaration } from '../syntax/tree.js';

/** The modifiers of a class, written and implied (JLS 8.1.1, 8.9, 8.10, 9.1.1, 9.5, 14.3). */
export function classFlags(
  tree: ClassDeclaration,
  outer: TypeElement | null,
  nesting: NestingKind,
  level: JavaLevel,
): number {
  let flags = flagsOf(tree.modifiers);
  if (tree.kind === 'interface' || tree.kind === 'annotation') flags |= Flag.ABSTRACT;
  if (tree.kind === 'record') flags |= Flag.FINAL;
  if (tree.kind === 'enum') {
    const hasBodies = tree.members.some((member) => member.kind === 'enumConstant' && member.body);
    if (!hasBodies) flags |= Flag.FINAL;
    else if (level.allows('sealedClasses')) flags |= Flag.SEALED;
  }
  if (!outer) return flags;
  if (tree.kind !== 'class') flags |= Flag.STATIC;
  if (outer.isInterface && nesting === 'MEMBER') flags = (flags & ~ACCESS) | Flag.PUBLIC | Flag.STATIC;
  return flags | (outer.info.flags & Flag.STRICTFP);
}

/** The modifiers of a field, written and implied (JLS 9.3). */
export function fieldFlags(tree: FieldDeclaration, owner: TypeElement): number {
  const flags = flagsOf(tree.modifiers);
  return owner.isInterface ? (flags & ~ACCESS) | Flag.PUBLIC | Flag.STATIC | Flag.FINAL : flags;
}

/** The modifiers of a method or constructor, written and implied (JLS 8.9.2, 9.4). */
export function methodFlags(tree: MethodDeclaration, owner: TypeElement): number {
  let flags = flagsOf(tree.modifiers);
  if (tree.parameters.at(-1)?.isVarArgs) flags |= Flag.VARARGS;
  if (tree.kind !== 'method') {
    if (owner.kind === 'ENUM') flags = (flags & ~ACCESS) | Flag.PRIVATE;
  } else if (owner.isInterface) {
    if (!(flags & Flag.PRIVATE)) flags = (flags & ~ACCESS) | Flag.PUBLIC;
    if (!(flags & (Flag.DEFAULT | Flag.STATIC | Flag.PRIVATE))) flags |= Flag.ABSTRACT;
  } else {
    flags &= ~Flag.DEFAULT;
  }
  return flags & Flag.ABSTRACT ? flags : flags | (owner.info.flags & Flag.STRICTFP);
}
