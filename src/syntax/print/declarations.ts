import type {
  ClassDeclaration,
  FieldDeclaration,
  Member,
  MethodDeclaration,
  ParameterNode,
  TypeNode,
} from '../tree.js';
import { writeTypeParameters } from './types.js';
import { writeModifiers, writeTypeAfter, writeTypeBefore, writeVariables } from './variables.js';
import type { Piece, Writer } from './writer.js';

/** The word or words that declare a class. */
export function keywordOf({ kind }: ClassDeclaration): string {
  return kind === 'annotation' ? '@interface' : kind;
}

/** The type parameters, record header and clauses that a class has, each with the offset of its start. */
export function clausesOf(
  node: ClassDeclaration,
): { kind: string; at: number; write: (out: Writer) => void }[] {
  const clause = (kind: string, types: readonly TypeNode[]) =>
    types.length > 0 && { kind, at: types[0]!.at, write: (out: Writer) => out.put` ${kind} ${types}` };
  const { typeParameters, components, superclass, at } = node;
  return [
    typeParameters.length > 0 && {
      kind: '<',
      at,
      write: (out: Writer) => writeTypeParameters(out, typeParameters),
    },
    node.kind === 'record' && { kind: '(', at, write: (out: Writer) => writeParameters(out, components) },
    clause('extends', superclass ? [superclass] : []),
    clause(
      node.kind === 'interface' || node.kind === 'annotation' ? 'extends' : 'implements',
      node.interfaces,
    ),
    clause('permits', node.permits),
  ].filter((each) => each !== false);
}

/** Writes a member. A field is written as if it were declared alone. */
export function writeMember(out: Writer, node: Member): void {
  if (node.kind === 'field') return out.put`${() => writeVariables(out, [node])};`;
  writeModifiers(out, node);
  switch (node.kind) {
    case 'initializer':
      return out.piece(node.body);
    case 'enumConstant':
      out.mark(node.at).word(node.name);
      if (node.arguments.length > 0) out.put`(${node.arguments})`;
      if (node.body) writeClassBody(out, node.body.members, node.body.end);
      return;
    case 'method':
    case 'constructor':
    case 'compactConstructor':
      return writeMethod(out, node);
    default:
      out.put`${keywordOf(node)} `;
      out.mark(node.at).word(node.name);
      for (const { write } of clausesOf(node)) write(out);
      return writeClassBody(out, node.members, node.end, node.kind === 'enum');
  }
}

function writeMethod(out: Writer, node: MethodDeclaration): void {
  const { typeParameters, returnType, receiver, parameters, at } = node;
  writeTypeParameters(out, typeParameters);
  if (typeParameters.length > 0) out.put` `;
  if (returnType) writeTypeBefore(out, returnType, at);
  out.mark(at).word(node.name);
  if (node.kind !== 'compactConstructor')
    writeParameters(out, receiver ? [receiver, ...parameters] : parameters);
  writeTypeAfter(out, returnType, at);
  if (node.throws.length > 0) out.put` throws ${node.throws}`;
  if (node.defaultValue) out.put` default ${node.defaultValue}`;
  out.piece(node.body ?? ';');
}

function writeParameters(out: Writer, parameters: readonly ParameterNode[]): void {
  out.put`(${parameters.map((each) => () => writeVariables(out, [each]))})`;
}

/** Writes the braces of a class, which ends at `end`, and what is in them. */
export function writeClassBody(out: Writer, members: readonly Member[], end: number, isEnum = false): void {
  const lines = linesOf(out, members);
  const lacksConstants = isEnum && members.length > 0 && members[0]!.kind !== 'enumConstant';
  out.braced(lacksConstants ? [';', ...lines] : lines, end - 1);
}

/** A piece for each declaration among some members. */
export function linesOf(out: Writer, members: readonly Member[]): Piece[] {
  const lines: Piece[] = [];
  let fields: FieldDeclaration[] = [];
  members.forEach((member, i) => {
    const next = members[i + 1];
    if (member.kind === 'field') {
      fields.push(member);
      if (next?.start === member.start) return;
      const declared = fields;
      fields = [];
      lines.push(() => out.put`${() => writeVariables(out, declared)};`);
    } else if (member.kind === 'enumConstant' && next) {
      lines.push(() => out.put`${member}${next.kind === 'enumConstant' ? ',' : ';'}`);
    } else lines.push(member);
  });
  return lines;
}
