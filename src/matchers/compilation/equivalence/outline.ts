import type { SourceFile } from '../../../source/source-file.js';
import { wordsOf, type Word, type Writer } from '../../../syntax/print.js';
import { clausesOf, keywordOf } from '../../../syntax/print/declarations.js';
import { headingsOf } from '../../../syntax/print/units.js';
import type { ClassDeclaration, Member } from '../../../syntax/tree.js';
import type { Node } from '../../../syntax/walk.js';
import type { JavaTree } from './java-text.js';

/** Something that is looked for as a whole, such as an import, a member, a clause or a statement. */
export class Item {
  #words: readonly Word[] | undefined;
  #fingerprint: string | undefined;

  constructor(
    readonly file: SourceFile,
    /** Only items of one kind can be near each other. */
    readonly kind: string,
    readonly at: number,
    readonly content: Node | ((out: Writer) => void),
  ) {}

  get words(): readonly Word[] {
    return (this.#words ??= wordsOf(this.file.content, this.content));
  }

  /** A text that is the same for equivalent items, and for no others. */
  get fingerprint(): string {
    return (this.#fingerprint ??= this.words.map(({ key }) => key).join(' '));
  }

  /** The class that it declares, if it is a member or top-level class. */
  get declaredClass(): ClassDeclaration | null {
    return 'members' in this.content ? this.content : null;
  }
}

/** An item for each member. Each variable of a declaration is one. */
export function memberItems(file: SourceFile, members: readonly Member[]): Item[] {
  return members.map((member) => new Item(file, member.kind, member.start, member));
}

/** The package, the imports, and the module or what else stands outside any class. */
export function fileItems({ file, unit }: JavaTree): Item[] {
  const headings = headingsOf(unit).map(({ kind, at, write }) => new Item(file, kind, at, write));
  return [
    ...headings,
    ...memberItems(file, unit.classes[0]?.isImplicit ? unit.classes[0].members : unit.classes),
  ];
}

/** The annotations, modifiers, type parameters, record header and clauses of a class. */
export function headerItems(file: SourceFile, node: ClassDeclaration): Item[] {
  return [
    ...node.annotations.map((annotation) => new Item(file, 'modifier', annotation.at, annotation)),
    ...node.modifiers.map((word) => new Item(file, 'modifier', node.start, (out) => out.word(word))),
    ...clausesOf(node).map(({ kind, at, write }) => new Item(file, kind, at, write)),
  ];
}

/** The classes among some members, and all the member classes inside them. */
export function classesWithin(members: readonly Member[]): ClassDeclaration[] {
  return members.flatMap((member) => ('members' in member ? [member, ...classesWithin(member.members)] : []));
}

/** How a message names a class. */
export function placeOf(node: ClassDeclaration): string {
  return node.isImplicit ? 'the file' : `${keywordOf(node)} ${node.name}`;
}
