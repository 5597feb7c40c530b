import { printable } from './printable.js';

/** A block of a message. Empty ones are left out. */
export type Paragraph = string | false | null | undefined;

const MOST_CHARACTERS = 200;
const MOST_ITEMS = 10;

/** Joins blocks with an empty line between them. */
export function paragraphs(blocks: readonly Paragraph[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

/** Joins the lines of one block. */
export function lines(...parts: readonly Paragraph[]): string {
  return parts.filter(Boolean).join('\n');
}

/** A user's text for a message: without control characters and, if it is long, without its middle. */
export function clip(text: string, most = MOST_CHARACTERS): string {
  return shorten(printable(text), most);
}

/** Cuts the middle out of a long text. */
export function shorten(text: string, most = MOST_CHARACTERS): string {
  if (text.length <= most) return text;
  const tail = Math.floor(most / 4);
  return `${text.slice(0, most - tail - 5)} ... ${text.slice(-tail)}`;
}

/** A heading, and the first few items indented under it. Empty if there are none. */
export function listing(heading: string, items: readonly string[], most = MOST_ITEMS): string {
  if (items.length === 0) return '';
  const shown = items.slice(0, most).map((item) => `  ${clip(item)}`);
  return lines(heading, ...shown, items.length > most && `  ... and ${items.length - most} more`);
}

/** The first few items on one line; `(none)` if there are none. */
export function listText(items: readonly string[]): string {
  const more = items.length > MOST_ITEMS ? ` and ${items.length - MOST_ITEMS} more` : '';
  return clip(items.slice(0, MOST_ITEMS).join(', ') || '(none)') + more;
}
