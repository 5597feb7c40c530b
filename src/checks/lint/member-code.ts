import { codeOf } from '../../syntax/code.js';
import type { CompilationUnit, Member } from '../../syntax/tree.js';
import type { Node } from '../../syntax/walk.js';

/** The body, initializer or arguments of a member. */
export function codeIn(unit: CompilationUnit, member: Member): readonly Node[] {
  return 'members' in member ? [] : [codeOf(unit, member) ?? []].flat();
}
