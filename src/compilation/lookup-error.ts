/** Thrown for type text or a selector that is malformed, or names nothing or more than one thing. */
export class LookupError extends Error {
  override readonly name = 'LookupError';
}

const MOST_LISTED = 8;

/** The error for a name with several meanings. */
export function ambiguous(name: string, meanings: readonly string[]): LookupError {
  return new LookupError(`${name} is ambiguous. It could be:${listed(meanings)}`);
}

/** Some names, one to a line. */
export function listed(names: readonly string[]): string {
  const more = names.length > MOST_LISTED ? [`... and ${names.length - MOST_LISTED} more`] : [];
  return [...names.slice(0, MOST_LISTED), ...more].map((name) => `\n  ${name}`).join('');
}
