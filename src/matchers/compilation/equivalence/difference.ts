import { siteFrame } from '../../../source/code-frame.js';
import type { SourceFile } from '../../../source/source-file.js';
import { layOut, type Word, wordsOf } from '../../../syntax/print.js';
import { linesOf } from '../../../syntax/print/declarations.js';
import { withoutStrays } from '../../../syntax/print/statements.js';
import { writeUnit } from '../../../syntax/print/units.js';
import { quote } from '../../../syntax/problems.js';
import { scan } from '../../../syntax/scanner.js';
import { lines, textDiff, type Paragraph } from '../../format.js';
import type { JavaMembers, JavaTree } from './java-text.js';

/** The words of a file, or of some members. */
export function wordsIn(java: JavaTree | JavaMembers): Word[] {
  return wordsOf(java.file.content, (out) => {
    if ('unit' in java) {
      const { unit, statements } = java;
      writeUnit(out, statements ? { ...unit, classes: [] } : unit);
      for (const statement of withoutStrays(statements ?? [])) out.newLine().piece(statement);
      return;
    }
    const members = java.members.flatMap((each) =>
      'members' in each && each.isImplicit ? each.members : each,
    );
    for (const line of linesOf(out, members)) out.newLine().piece(line);
  });
}

/** Null if two pieces of Java are equivalent; else a way to show where they first part, and their diff. */
export function differenceOf(
  expected: JavaTree | JavaMembers,
  received: JavaTree | JavaMembers,
): (() => Paragraph[]) | null {
  const [wanted, found] = [wordsIn(expected), wordsIn(received)];
  let same = 0;
  while (same < wanted.length && wanted[same]!.key === found[same]?.key) same++;
  if (same === wanted.length && same === found.length) return null;
  const describe = (word: Word | undefined): string =>
    word
      ? quote(word.text)
      : `the end of the ${'unit' in received ? (received.isLoose ? 'text' : 'file') : 'declaration'}`;
  return () => [
    lines(
      `They first differ where ${describe(wanted[same])} was expected and ${describe(found[same])} was received.`,
      same < found.length && siteFrame({ file: received.file, at: offsetOf(received.file, found, same) }),
    ),
    textDiff(layOut(wanted), layOut(found)),
  ];
}

/** How far after a word the next may stand, in tokens that the normal form leaves out or moves. */
const REACH = 8;

/** Where a word stands. The tree does not place all of them, so the tokens are followed from the last that it does. */
function offsetOf({ content }: SourceFile, words: readonly Word[], index: number): number {
  const placed = words.findLastIndex(({ at }, i) => i <= index && at >= 0);
  const { tokens } = scan(content);
  let here = Math.max(
    0,
    tokens.findIndex(({ start }) => start === words[placed]?.at),
  );
  for (const { text } of words.slice(placed + 1, index + 1)) {
    const ahead = tokens.slice(here + 1, here + 1 + REACH);
    here +=
      1 +
      ahead.findIndex(
        (token) =>
          token.text === text || (token.kind === 'operator' && content.startsWith(text, token.start)),
      );
  }
  return tokens[here]!.start;
}
