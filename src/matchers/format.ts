import { printable } from '../source/printable.js';
import { diff, EXPECTED_COLOR, RECEIVED_COLOR, stringify } from './matcher-utils.js';

/** A block of a message. Empty ones are left out. */
export type Paragraph = string | false | null | undefined;

const MOST_CHARACTERS = 200;
const MOST_ITEMS = 10;
const MOST_DIFF_LINES = 60;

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

function shorten(text: string, most = MOST_CHARACTERS): string {
  if (text.length <= most) return text;
  const tail = Math.floor(most / 4);
  return `${text.slice(0, most - tail - 5)} ... ${text.slice(-tail)}`;
}

/** The aligned `Expected` and `Received` lines. `label` follows `Expected`, as in `not a subtype of`. */
export function expectedAndReceived(label: string, expected: string, received: string): string {
  const heading = `${`Expected ${label}`.trimEnd()}: `;
  return lines(
    heading + EXPECTED_COLOR(clip(expected)),
    'Received: '.padEnd(heading.length) + RECEIVED_COLOR(clip(received)),
  );
}

/** A heading, and the first few items indented under it. Empty if there are none. */
export function listing(heading: string, items: readonly string[], most = MOST_ITEMS): string {
  if (items.length === 0) return '';
  const shown = items.slice(0, most).map((item) => `  ${clip(item)}`);
  return lines(heading, ...shown, items.length > most && `  ... and ${items.length - most} more`);
}

/** The diff of two texts, by lines. It goes into the message, so every runner shows it once. */
export function textDiff(expected: string, received: string): string {
  const all = (
    diff(printable(expected), printable(received), { expand: false, contextLines: 3 }) ?? ''
  ).split('\n');
  const more = all.length > MOST_DIFF_LINES ? [`... and ${all.length - MOST_DIFF_LINES} more lines`] : [];
  return [...all.slice(0, MOST_DIFF_LINES).map((line) => shorten(line)), ...more].join('\n');
}

/** The first few items on one line; `(none)` if there are none. */
export function listText(items: readonly string[]): string {
  const more = items.length > MOST_ITEMS ? ` and ${items.length - MOST_ITEMS} more` : '';
  return clip(items.slice(0, MOST_ITEMS).join(', ') || '(none)') + more;
}

/** An asymmetric matcher as the runners print it. */
export function printMatcher(matcher: object): string {
  return clip(stringify(matcher));
}
