import type { JavaLevel } from '../source/releases.js';
import { WrappedFile, type Wrapping } from '../source/wrapped-file.js';
import { parse, type ParseOptions } from '../syntax/parse.js';
import { problem } from '../syntax/problems.js';
import { scan, type Token } from '../syntax/scanner.js';
import type {
  Block,
  CompilationUnit,
  Initializer,
  Member,
  ParseResult,
  Statement,
  SyntaxProblem,
} from '../syntax/tree.js';

interface Reading extends ParseResult {
  readonly file: WrappedFile;
}

/** Members or statements that stand in no class, read inside one. */
export interface LooseCode extends Reading {
  /** That of the class, which is the name of a constructor among the members if there is one. */
  readonly name: string;
  readonly isStatements: boolean;
  /** Null if it is read as statements, or has a fault that leaves no tree. */
  readonly members: readonly Member[] | null;
  /** Null if it does not parse as statements. Some text, such as `int a;`, is members too. */
  readonly statements: readonly Statement[] | null;
}

/** The name of the class around a snippet. */
export const SNIPPET = 'Snippet';

/** Reads text as members, or else as statements. If it is neither, its problems are those of the reading that got further. */
export function readLooseCode(path: string, text: string, level?: JavaLevel): LooseCode {
  const layout = layoutOf(text);
  const read = (opening: string, closing: string): Reading => {
    const file = new WrappedFile(path, { ...layout, opening, closing });
    return { file, ...parseWrapped(file, { bodies: 'build', cache: false, level }) };
  };
  const unnamed = read(`class ${SNIPPET} {`, '}');
  const name = constructorName(unnamed) ?? SNIPPET;
  const asMembers = name === SNIPPET ? unnamed : read(`class ${name} {`, '}');
  const asStatements = read(`class ${SNIPPET} { {`, '} }');
  const statements = asStatements.problems.length === 0 ? statementsIn(asStatements.unit!) : null;
  return asMembers.problems.length === 0 || getsFurther(asMembers, asStatements)
    ? {
        ...asMembers,
        name,
        isStatements: false,
        members: asMembers.unit?.classes[0]!.members ?? null,
        statements,
      }
    : { ...asStatements, name: SNIPPET, isStatements: true, members: null, statements };
}

/** Parses a file that was made of loose code. No problem speaks of a brace that the text does not have. */
export function parseWrapped(file: WrappedFile, options: ParseOptions): ParseResult {
  const { unit, problems } = parse(file, options);
  const { strayBraceAt, end } = file.wrapping;
  if (strayBraceAt >= 0) {
    const stray = problem('syntax', "this '}' closes nothing", file.offsetOf(strayBraceAt));
    return { unit: null, problems: [...problems.filter(({ at }) => at < stray.at), stray] };
  }
  const ownWords = (message: string): string => message.replace(/found '\}'|the file ends/, 'the text ends');
  return {
    unit,
    problems: problems.map((one) =>
      one.at < file.offsetOf(end) ? one : { ...one, message: ownWords(one.message) },
    ),
  };
}

/** Whether loose code starts as a file does, so that members after that more likely come of a misplaced brace. */
export function startsLikeFile({ members }: LooseCode): boolean {
  const [first] = members ?? [];
  return (
    !!first &&
    'members' in first &&
    !first.modifiers.some((word) => /^(static|private|protected)$/.test(word))
  );
}

function layoutOf(text: string): Omit<Wrapping, 'opening' | 'closing'> {
  const { tokens } = scan(text);
  return {
    text,
    imports: [],
    openAt: endOfImports(tokens),
    end: tokens.at(-1)?.end ?? 0,
    strayBraceAt: strayBraceIn(tokens),
  };
}

function endOfImports(tokens: readonly Token[]): number {
  let end = 0;
  let isInImport = false;
  for (const token of tokens) {
    if (!isInImport && token.text !== 'import') break;
    if (token.text === '{' || token.text === '}') break;
    isInImport = token.text !== ';';
    end = token.end;
  }
  return end;
}

function strayBraceIn(tokens: readonly Token[]): number {
  let depth = 0;
  return tokens.find(({ text }) => (depth += text === '{' ? 1 : text === '}' ? -1 : 0) < 0)?.start ?? -1;
}

/** The first method that lacks a result type is a constructor, if it is named as a class is and has a body. */
function constructorName({ file, problems }: Reading): string | undefined {
  const fault = problems.find(({ code }) => code.endsWith('.ret.type.req'));
  const [name, ...rest] = fault ? scan(file.content.slice(fault.at)).tokens : [];
  const hasBody = rest.find(({ text }) => text === '{' || text === ';')?.text === '{';
  return name && hasBody && /^\p{Lu}/u.test(name.text) && fault?.message.includes(`named ${SNIPPET}`)
    ? name.text
    : undefined;
}

function statementsIn({ classes: [wrapper] }: CompilationUnit): readonly Statement[] {
  return ((wrapper!.members[0] as Initializer).body as Block).statements;
}

/** Whether one reading goes on for longer than another, or else meets its first problem later. */
function getsFurther(one: Reading, other: Reading): boolean {
  const offset = ({ file }: Reading, found?: SyntaxProblem): number =>
    found ? found.at - file.offsetOf(0) : Infinity;
  const stop = (reading: Reading): number =>
    offset(reading, reading.unit ? undefined : reading.problems.at(-1));
  const first = (reading: Reading): number => offset(reading, reading.problems[0]);
  return stop(one) === stop(other) ? first(one) > first(other) : stop(one) > stop(other);
}
