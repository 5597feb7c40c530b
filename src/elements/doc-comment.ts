/** The text of a doc comment as javac hands it out: without delimiters, and without each line's leading stars. */
export function docCommentText(comment: string): string {
  return comment
    .replace(/\r\n?/g, '\n')
    .replace(/^\/\*+\n?[ \t\f]*\**/, '')
    .replace(/(\n|\f)(?:[ \t\f]*\*+)?/g, (_, separator) => (separator === '\n' ? '\n' : ''))
    .replace(/\**\/$/, '');
}

/** Whether a doc comment has a `@deprecated` tag at the start of a line. */
export function hasDeprecatedTag(comment: string | null): boolean {
  return (
    comment !== null &&
    comment.includes('@deprecated') &&
    /(^\/|[\r\n])[ \t\f]*\**[ \t\f]*@deprecated(\s|\*\/)/.test(comment)
  );
}
