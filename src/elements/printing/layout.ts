import { docCommentKind, docCommentText } from '../doc-comment.js';

/** Puts some text after the start of each line but the first. An empty line stays empty. */
export function indentRest(text: string, indentation: string): string {
  return text.replace(/\n(?=[^\n])/g, `\n${indentation}`);
}

/** Moves text in by one level. */
function indent(text: string): string {
  return `  ${indentRest(text, '  ')}`;
}

/** Puts declarations below each other, with an empty line around each that has several lines. */
export function stack(declarations: readonly string[]): string {
  const isTall = declarations.map((text) => text.includes('\n'));
  return declarations
    .map((text, i) => (i > 0 && (isTall[i] || isTall[i - 1]) ? `\n${text}` : text))
    .join('\n');
}

/** A body in braces; null stands for one that is left out. */
export function braces(content: string | null): string {
  if (content === null) return '{ ... }';
  return content ? `{\n${indent(content)}\n}` : '{}';
}

/** A doc comment in a form that depends neither on its indentation nor on where its delimiters stand. */
export function printDocComment(comment: string): string {
  // In Markdown, indentation within the comment has a meaning.
  if (docCommentKind(comment) === 'END_OF_LINE')
    return docCommentText(comment)
      .split('\n')
      .map((line) => `/// ${line}`.trimEnd())
      .join('\n');
  const lines = docCommentText(comment)
    .trim()
    .split('\n')
    .map((line) => line.trim());
  if (lines.length === 1) return `/** ${lines[0]} */`;
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n');
}
