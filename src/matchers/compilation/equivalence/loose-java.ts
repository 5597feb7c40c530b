import { type LooseCode, readLooseCode, startsLikeFile } from '../../../compilation/loose-code.js';
import { wrappingOf } from '../../../compilation/snippet.js';
import type { SourceFile } from '../../../source/source-file.js';
import { doesNotParse, type JavaMembers, type JavaTree, parseWhole } from './java-text.js';
import { receivedTree } from './received-java.js';

/**
 * The tree of what a matcher took for a `value`. Only a string or a snippet may be loose code: a source or a generated
 * file that lacks its class is at fault.
 */
export function receivedJava(
  subject: SourceFile | JavaMembers | JavaTree,
  value: unknown,
): JavaTree | JavaMembers {
  const isSnippet = !!wrappingOf(value);
  if ('file' in subject || !(isSnippet || typeof value === 'string')) return receivedTree(subject);
  return readLoosely('received', subject, isSnippet);
}

/** Parses a file, or members or statements that stand in no class. Those come as the members of an implicit class. */
export function readLoosely(which: string, text: SourceFile, isSnippet = false): JavaTree {
  const asFile = isSnippet ? null : parseWhole(text);
  if (asFile?.unit && asFile.problems.length === 0) return { file: text, unit: asFile.unit };
  const code = readLooseCode(text.path, text.content);
  if (asFile && (startsLikeFile(code) || !getsFurther(code, asFile.problems[0]!.at)))
    throw doesNotParse(which, text, asFile.problems);
  const { file, unit, problems, isStatements, statements } = code;
  if (!unit || problems.length > 0) throw doesNotParse(which, file, problems);
  const classes = unit.classes.map((wrapper) => ({ ...wrapper, isImplicit: true as const }));
  return { file, unit: { ...unit, classes }, isLoose: true, statements: isStatements ? statements : null };
}

function getsFurther({ file, problems: [first] }: LooseCode, than: number): boolean {
  return !first || file.asWritten(first.at).at > than;
}
