import { JavaLevel, LATEST_RELEASE } from '../../../source/releases.js';
import { SourceFile } from '../../../source/source-file.js';
import { keywordOf } from '../../../syntax/print/declarations.js';
import type { Block, ClassDeclaration, Initializer, Statement, SyntaxProblem } from '../../../syntax/tree.js';
import { doesNotParse, parseWhole, type JavaMembers, type JavaTree } from './java-text.js';

/** Some statements, and the file that they were parsed in. */
export interface JavaStatements {
  readonly file: SourceFile;
  readonly statements: readonly Statement[];
}

/** Expected Java that may be a file, members, enum constants or statements. Each reading is null if it is not that. */
export class Fragment {
  /** Those of the reading that got furthest. */
  #problems: readonly SyntaxProblem[] = [];

  constructor(readonly text: SourceFile) {}

  asFile(): JavaTree | null {
    // Part of a compact source file may lack the main method by which one is known when no release is named.
    return this.#within('', '') ?? this.#within('', '', new JavaLevel(LATEST_RELEASE));
  }

  /** As members of a class like `owner`, whose constructors have its name. */
  asMembersOf(owner: ClassDeclaration): JavaMembers | null {
    const header = `${keywordOf(owner)} ${owner.name || 'Implicit'}${owner.kind === 'record' ? '()' : ''}`;
    return this.#members(`${header} {${owner.kind === 'enum' ? ';' : ''}`, '}');
  }

  /** As constants of an enum, which other members may follow. */
  asConstantsOf(owner: ClassDeclaration): JavaMembers | null {
    const reading = owner.kind === 'enum' ? this.#members(`enum ${owner.name} {`, '}') : null;
    return reading?.members[0]?.kind === 'enumConstant' ? reading : null;
  }

  asStatements(ending = ''): JavaStatements | null {
    const reading = this.#members('class Block { {', `${ending}} }`);
    if (reading?.members.length !== 1) return null;
    return { file: reading.file, statements: ((reading.members[0] as Initializer).body as Block).statements };
  }

  /** The error for text that none of the readings tried so far could parse. */
  unreadable(): Error {
    return doesNotParse('expected', this.text, this.#problems);
  }

  #members(opening: string, closing: string): JavaMembers | null {
    const tree = this.#within(opening, `\n${closing}`);
    const [owner, ...beyond] = tree?.unit.classes ?? [];
    if (!tree || !owner || owner.isImplicit || beyond.length > 0) return null;
    return { file: tree.file, members: owner.members, owner };
  }

  #within(opening: string, closing: string, level?: JavaLevel): JavaTree | null {
    const { path, content } = this.text;
    const file = new SourceFile(path, opening + content + closing);
    const { unit, problems } = parseWhole(file, level);
    if (unit && problems.length === 0) return { file, unit };
    const end = opening.length + content.trimEnd().length;
    const moved = problems.map((problem) => ({
      ...problem,
      // That brace is not the user's.
      message: problem.at < end ? problem.message : problem.message.replace("found '}'", 'the text ends'),
      at: Math.min(Math.max(0, problem.at - opening.length), content.length),
    }));
    if (moved[0]!.at > (this.#problems[0]?.at ?? -1)) this.#problems = moved;
    return null;
  }
}
