import { SourceFile } from '../../source/source-file.js';
import { parse } from '../../syntax/parse.js';
import type { ClassDeclaration, CompilationUnit, Member } from '../../syntax/tree.js';
import { JavacError } from '../javac-error.js';
import type { MemberChange } from '../jvm/protocol.js';

/** What a processor can alter in a declaration that was written. The rest stays as it is in the source. */
const HEADER = [
  'modifiers',
  'annotations',
  'typeParameters',
  'superclass',
  'interfaces',
  'type',
  'returnType',
  'throws',
];
const POSITION = /^(at|start|end|\w+At)$/;

/** A file's tree, with the changes that processors such as Lombok made to javac's tree of it. */
export function withChanges(tree: CompilationUnit, changes: readonly MemberChange[]): CompilationUnit {
  // javac names the one class of a compact source file after the file, and the tree leaves it nameless.
  const written = { key: 'class ', nth: 0 };
  const named = tree.classes[0]?.isImplicit ? changes.map((change) => ({ ...change, written })) : changes;
  return { ...tree, classes: changedMembers(tree.classes, named, null) as ClassDeclaration[] };
}

function changedMembers(
  members: readonly Member[],
  changes: readonly MemberChange[],
  owner: ClassDeclaration | null,
): Member[] {
  const byKey = new Map<string, Member[]>();
  for (const member of members) byKey.set(keyOf(member), [...(byKey.get(keyOf(member)) ?? []), member]);
  return changes.flatMap((change) => {
    const member = change.written
      ? altered(byKey.get(change.written.key)?.[change.written.nth], change)
      : added(change, owner);
    if (!member) return [];
    return 'members' in member
      ? { ...member, members: changedMembers(member.members, change.members, member) }
      : member;
  });
}

/** As `key` in bridge/Declarations.java. */
function keyOf(member: Member): string {
  if (member.kind === 'initializer') return '';
  if ('members' in member) return `class ${member.name}`;
  if ('parameters' in member) return `method ${member.kind === 'method' ? member.name : '<init>'}`;
  return `field ${member.name}`;
}

/** `member` is missing for the fields of a record, which javac's parser makes from its components. */
function altered(member: Member | undefined, { text }: MemberChange): Member | undefined {
  if (!member || text === undefined) return member;
  const printed = Object.entries(parseMember(text, member.at));
  const isHeader = (key: string): boolean =>
    HEADER.includes(key) || (key === 'parameters' && member.kind !== 'compactConstructor');
  return { ...member, ...Object.fromEntries(printed.filter(([key]) => key in member && isHeader(key))) };
}

function added({ text, doc, at = -1 }: MemberChange, owner: ClassDeclaration | null): Member {
  const member = parseMember(text!, at < 0 ? (owner?.at ?? 0) : at);
  return {
    ...member,
    ...(member.kind === 'constructor' && { name: owner!.name }),
    doc: typeof doc === 'string' ? `/**\n${doc.replace(/^(?=.|\n)/gm, '*')}*/` : null,
  };
}

/** The text is in no file, so all of it is placed where javac places the declaration. */
function parseMember(text: string, at: number): Member {
  const { unit, problems } = parse(new SourceFile('', text), { bodies: 'skip', cache: false });
  const member = unit?.classes[0]?.members[0];
  if (!member) {
    throw new JavacError(
      `A processor put a declaration into javac's tree that cannot be read (${problems[0]?.message}):\n${text}`,
    );
  }
  const moved = (key: string, value: unknown): unknown =>
    POSITION.test(key) && typeof value === 'number' && value >= 0 ? at : value;
  return JSON.parse(JSON.stringify(member), moved) as Member;
}
