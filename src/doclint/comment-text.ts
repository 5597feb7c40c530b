import { docCommentKind } from '../elements/doc-comment.js';
import type { SourceFile } from '../source/source-file.js';
import { translateEscapes } from '../syntax/lexer/unicode-escapes.js';

/** What a doc comment says. */
export interface CommentText {
  /** With blanks in place of its delimiter and margin, so that each character keeps its place. */
  readonly text: string;
  readonly isMarkdown: boolean;
  /** Where an offset of the text is in the file. */
  offsetOf(at: number): number;
}

/** Some text as blanks. */
const blanked = (text: string): string => ' '.repeat(text.length);

/** Gives a way to find the doc comment of the declaration that starts at an offset. The syntax tree has only its text. */
export function commentFinder({
  content,
}: SourceFile): (doc: string, declarationStart: number) => CommentText {
  const { text, original } = content.includes('\\u')
    ? translateEscapes(content)
    : { text: content, original: (offset: number) => offset };

  return (doc, declarationStart) => {
    let start = text.lastIndexOf(doc, declarationStart);
    while (start > 0 && original(start) > declarationStart) start = text.lastIndexOf(doc, start - 1);
    const isMarkdown = docCommentKind(doc) === 'END_OF_LINE';
    return {
      text: isMarkdown
        ? doc.replace(/^[ \t\f]*\/\/\//gm, blanked)
        : doc.replace(/(?<=^\/)\*+\/$|(?<!\*)\*+\/$/, '').replace(/^\/\**|(?<=[\r\n])[ \t\f]*\*+/g, blanked),
      isMarkdown,
      offsetOf: (at) => original(start + at),
    };
  };
}
