import { types } from 'node:util';
import { wrongArgument } from '../model/arguments.js';
import { SourceFile } from '../source/source-file.js';
import { WrappedFile } from '../source/wrapped-file.js';
import { parse, type ParseOptions } from '../syntax/parse.js';
import { scan, type Token } from '../syntax/scanner.js';
import type { CompilationUnit, ParseResult, SyntaxProblem } from '../syntax/tree.js';
import { parseWrapped, readLooseCode, startsLikeFile } from './loose-code.js';
import { wrappingOf } from './snippet.js';

/** A source with its path. */
export interface NamedSource {
  readonly path: string;
  readonly content: string;
}

/** Java text, whose path is derived from its package and main type, or text with a path. */
export type Source = string | NamedSource;

/** Java text by the path of its file, as a generator gives it. Each path ends with `.java`. */
export type SourcesByPath = Readonly<Record<string, string>> | ReadonlyMap<string, string>;

/** One source, or several. An array may hold the arrays that `sourceDir` returns. */
export type Sources = Source | SourcesByPath | readonly (Source | SourcesByPath | readonly Source[])[];

/** A source file and what came of parsing it. */
export interface ReadSource extends ParseResult {
  readonly file: SourceFile;
}

const TYPE_KEYWORDS = new Set(['class', 'interface', 'enum', 'record']);
const SCANNED_FOR_A_NAME = 100_000;

/** Checks, parses and names the sources that a user passed to the function `where`. */
export function readSources(where: string, sources: Sources, options: ParseOptions): ReadSource[] {
  return listSources(where, sources).map((source) => {
    const { path, content: text } = source;
    const wrapping = wrappingOf(source);
    if (wrapping) {
      const file = new WrappedFile(path!, wrapping);
      return { file, ...parseWrapped(file, options) };
    }
    const { unit, problems } = parse({ content: text }, options);
    const file = new SourceFile(path ?? derivedPath(unit, text), text);
    return { file, unit, problems: unit || path ? problems : withAdvice(file, problems, options) };
  });
}

/** Adds a hint to the last problem of a text that is no file, but would be a sound snippet. */
function withAdvice(
  file: SourceFile,
  problems: readonly SyntaxProblem[],
  { level }: ParseOptions,
): readonly SyntaxProblem[] {
  const last = problems.at(-1)!;
  if (file.content.length > SCANNED_FOR_A_NAME) return problems;
  const code = readLooseCode(file.path, file.content, level);
  if (code.problems.length > 0 || startsLikeFile(code)) return problems;
  const advice = 'For members or statements that stand in no class, pass snippet(text).';
  return problems.with(-1, { ...last, message: `${last.message}\n${advice}` });
}

/** Checks and names the sources without parsing them, for a caller that cannot wait for the parser. */
export function nameSources(where: string, sources: Sources): NamedSource[] {
  return listSources(where, sources).map((source) => {
    const { path = derivedPath(null, source.content), content } = source;
    return wrappingOf(source) ? (source as NamedSource) : { path, content };
  });
}

function listSources(where: string, sources: Sources): { path?: string; content: string }[] {
  const items =
    typeof sources === 'string'
      ? [sources]
      : [sources].flat(2).flatMap((item: unknown) => fromTable(where, item) ?? [item]);
  return items.map((source) => checked(where, source));
}

/** The sources in an object or a Map; null for anything else. */
function fromTable(where: string, table: unknown): NamedSource[] | null {
  if (!types.isMap(table) && (!isLiteral(table) || 'path' in table || 'content' in table)) return null;
  const entries = types.isMap(table) ? [...table] : Object.entries(table);
  return entries.map(([path, content]) => {
    if (typeof path !== 'string' || !path.endsWith('.java'))
      throw wrongArgument(
        where,
        'paths that end with .java (leave other files out, and give a class name its path)',
        path,
      );
    if (typeof content !== 'string') throw wrongArgument(where, `Java text for ${path}`, content);
    return { path, content };
  });
}

/** Whether a value is an object literal, of any realm, or has no prototype. */
function isLiteral(value: unknown): value is object {
  return (
    typeof value === 'object' &&
    value !== null &&
    !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
  );
}

function checked(where: string, source: unknown): { path?: string; content: string } {
  if (
    typeof source === 'string' &&
    source.endsWith('.java') &&
    /^[\w.:/\\-]{1,4096}\.java$/.test(source) &&
    !source.startsWith('//')
  )
    throw wrongArgument(where, 'Java text (sourceFile reads it from a path)', source);
  if (typeof source === 'string') return { content: withoutMark(source) };
  if (wrappingOf(source)) return source as NamedSource;
  const { path, content } = (source ?? {}) as Partial<NamedSource>;
  if (typeof path === 'string' && path !== '' && typeof content === 'string')
    return { path, content: withoutMark(content) };
  throw wrongArgument(where, 'sources that are Java text or { path, content } with two strings', source);
}

function withoutMark(text: string): string {
  return text[0] === '\uFEFF' ? text.slice(1) : text;
}

function derivedPath(unit: CompilationUnit | null, text: string): string {
  if (unit?.module) return 'module-info.java';
  const { folders, name } = unit ? namesInTree(unit) : namesInText(text);
  return folders.length ? `${folders.join('/')}/${name ?? 'package-info'}.java` : `${name ?? 'Source'}.java`;
}

function namesInTree({ package: declared, classes }: CompilationUnit): {
  folders: string[];
  name: string | undefined;
} {
  const main = classes.find(({ modifiers }) => modifiers.includes('public')) ?? classes[0];
  return {
    folders: declared?.name.map((part) => part.name) ?? [],
    name: main?.isImplicit ? 'Source' : main?.name,
  };
}

/** For text that does not parse, so that its error still names the file that the user has in mind. */
function namesInText(text: string): { folders: string[]; name: string | undefined } {
  const { tokens } = scan(text.slice(0, SCANNED_FOR_A_NAME));
  if (isCompact(tokens)) return { folders: [], name: 'Source' };
  const folders: string[] = [];
  const names: string[] = [];
  let [depth, isPublic] = [0, false];
  for (const [i, { text: word }] of tokens.entries()) {
    depth += word === '{' ? 1 : word === '}' ? -1 : 0;
    if (depth > 0) continue;
    isPublic ||= word === 'public';
    const isNamed = tokens[i + 1]?.kind === 'identifier';
    if (word === 'module' && isNamed && names.length === 0 && tokens[i - 1]?.text !== 'import')
      return { folders: [], name: 'module-info' };
    if (word === 'package' && isNamed && folders.length === 0) {
      for (let j = i; j === i || tokens[j]?.text === '.'; j += 2)
        if (tokens[j + 1]?.kind === 'identifier') folders.push(tokens[j + 1]!.text);
    }
    if (TYPE_KEYWORDS.has(word) && isNamed) {
      if (isPublic) return { folders, name: tokens[i + 1]!.text };
      names.push(tokens[i + 1]!.text);
    }
  }
  return { folders, name: names[0] ?? (tokens.at(-1)?.text === ';' && depth === 0 ? undefined : 'Source') };
}

/** Whether a method's body opens outside any class, in a text with no package whose brackets match. */
function isCompact(tokens: readonly Token[]): boolean {
  let [depth, isType, hasLooseBody] = [0, false, false];
  for (const [i, { text }] of tokens.entries()) {
    if (depth === 0 && text === 'package') return false;
    hasLooseBody ||= depth === 0 && text === '{' && !isType;
    depth += text === '{' || text === '(' ? 1 : text === '}' || text === ')' ? -1 : 0;
    if (depth > 0) continue;
    if (text === '}' || text === ';') isType = false;
    else isType ||= (TYPE_KEYWORDS.has(text) || text === 'module') && tokens[i + 1]?.kind === 'identifier';
  }
  return hasLooseBody && depth === 0;
}
