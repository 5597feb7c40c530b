import type { SourceClass } from '../../binder/unit.js';
import type { CompilationUnit, FieldDeclaration, Member } from '../../syntax/tree.js';
import { walk, type Node } from '../../syntax/walk.js';
import { codeIn } from './member-code.js';

/**
 * Where javac 25 shows a warning of `serial` about a field: at its first mention in the class, which may be a use in
 * code above the declaration. The code has not been typed, so this goes by names.
 */
export function firstMentionOf({ unit, tree }: SourceClass, field: FieldDeclaration): number {
  const text = unit.file.content;
  const search = (members: readonly Member[]): number | undefined => {
    for (const member of members) {
      const isCandidate = member.at < field.at && text.slice(member.start, member.end).includes(field.name);
      if (!isCandidate) continue;
      const at =
        'members' in member
          ? !declares(member.members, field.name) && search(member.members)
          : mentionIn(unit.tree, member, field.name);
      if (at) return at;
    }
  };
  return search(tree.members) ?? field.at;
}

const declares = (members: readonly Member[], name: string): boolean =>
  members.some((one) => one.kind === 'field' && one.name === name);

function mentionIn(unit: CompilationUnit, member: Member, name: string): number | undefined {
  let isShadowed = 'parameters' in member && member.parameters.some((one) => one.name === name);
  let found: number | undefined;
  const visit = (node: Node): boolean => {
    if (node.kind === 'variable') isShadowed ||= node.name === name;
    else if (node.kind === 'fieldAccess' && node.name === name) found ??= node.at;
    else if (node.kind === 'name')
      found ??= node.name.find((part, i) => part.name === name && (i > 0 || !isShadowed))?.dotAt;
    return found === undefined;
  };
  for (const code of codeIn(unit, member)) walk(code, visit);
  return found;
}
