/** The text of a doc comment as javac hands it out: without delimiters, and without each line's leading stars. */
export function docCommentText(comment: string): string {
  const [first, ...others] = comment
    .replace(/^\/\*+/, '')
    .replace(/\*?\/$/, '')
    .split(/\r\n?|\n/);
  const rest = others.map((line) => line.replace(/^[ \t\f]*\*+/, ''));
  return (first === '' && rest.length ? rest : [first, ...rest]).join('\n');
}

/** Whether a doc comment has a `@deprecated` tag at the start of a line. */
export function hasDeprecatedTag(comment: string | null): boolean {
  return (
    comment !== null &&
    comment.includes('@deprecated') &&
    /(^\/|[\r\n])[ \t\f]*\**[ \t\f]*@deprecated(\s|\*\/)/.test(comment)
  );
}
