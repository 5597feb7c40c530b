import { siteFrame } from '../../../source/code-frame.js';
import type { SourceFile } from '../../../source/source-file.js';
import { quote } from '../../../syntax/problems.js';
import { lines, textDiff, type Paragraph } from '../../format.js';
import type { JavaTree } from './java-text.js';
import { layOut } from './layout.js';
import { wordsOf, type Word } from './words.js';

/** Null if two files are equivalent; else a way to show where they first part, and their diff. */
export function differenceOf(expected: JavaTree, received: JavaTree): (() => Paragraph[]) | null {
  const [wanted, found] = [wordsOf(expected.unit), wordsOf(received.unit)];
  let same = 0;
  while (same < wanted.length && wanted[same]!.key === found[same]?.key) same++;
  if (same === wanted.length && same === found.length) return null;
  return () => [
    lines(
      `They first differ where ${describe(wanted[same])} was expected and ${describe(found[same])} was received.`,
      frameOf(received.file, found[same]),
    ),
    textDiff(layOut(wanted), layOut(found)),
  ];
}

function describe(word: Word | undefined): string {
  return word ? quote(layOut([word])) : 'the end of the file';
}

function frameOf(file: SourceFile, word: Word | undefined): Paragraph {
  return word && siteFrame({ file, at: word.token.start });
}
