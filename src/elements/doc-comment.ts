import type { DocCommentKind } from '../model/kinds.js';
import { DEFAULT_LEVEL, type JavaLevel } from '../source/releases.js';

/** Whether a comment is a run of `///` lines, or stands between delimiters. */
export function docCommentKind(comment: string): DocCommentKind {
  return comment.startsWith('///') ? 'END_OF_LINE' : 'TRADITIONAL';
}

/** The text of a doc comment as javac hands it out: without delimiters, and without each line's leading stars. */
export function docCommentText(comment: string, level: JavaLevel = DEFAULT_LEVEL): string {
  const text = comment.replace(/\r\n?/g, '\n');
  if (docCommentKind(text) === 'END_OF_LINE') return markdownText(text);
  return level.has('trimsDocComments') ? trimmedText(text) : untrimmedText(text);
}

function untrimmedText(comment: string): string {
  return comment
    .replace(/^\/\*+(?:\n(?:[ \t\f]*\*+)?|[ \t\f]*\**)/, '')
    .replace(/(\n|\f)(?:[ \t\f]*\*+)?/g, (_, separator) => (separator === '\n' ? '\n' : ''))
    .replace(/\**\/$/, '');
}

function trimmedText(comment: string): string {
  if (comment === '/**/') return '/';
  const lines = comment
    .replace(/^\/\*+[ \t\f]*\n?/, '')
    .replace(/\**\/$/, '')
    .split('\n')
    .map((line) => line.replace(/^[ \t\f]*(\*+|$)/, ''));
  return [...lines.slice(0, -1), lines.at(-1)!.replace(/^[ \t\f*]+$/, '')].join('\n');
}

/** The lines less their slashes, and less the indentation that those with any text share. */
function markdownText(comment: string): string {
  const lines = comment.split('\n').map((line) => line.replace(/^[ \t\f]*\/\/\//, ''));
  const indents = lines.map((line) => line.search(/[^ \t\f]/)).filter((indent) => indent >= 0);
  const shared = indents.reduce((least, indent) => Math.min(least, indent), indents[0] ?? 0);
  return lines.map((line) => line.slice(shared)).join('\n');
}

/** Whether a doc comment has a `@deprecated` tag at the start of a line. In Markdown the tag does not deprecate. */
export function hasDeprecatedTag(comment: string | null): boolean {
  return (
    comment !== null &&
    comment.includes('@deprecated') &&
    /(^\/|[\r\n])[ \t\f]*\**[ \t\f]*@deprecated(\s|\*\/)/.test(comment)
  );
}
