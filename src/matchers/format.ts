import { clip, lines, shorten } from '../source/paragraphs.js';
import { printable } from '../source/printable.js';
import { diff, EXPECTED_COLOR, RECEIVED_COLOR, stringify } from './matcher-utils.js';

export { clip, lines, listing, listText, paragraphs, type Paragraph } from '../source/paragraphs.js';

const MOST_DIFF_LINES = 60;

/** The aligned `Expected` and `Received` lines. `label` follows `Expected`, as in `not a subtype of`. */
export function expectedAndReceived(label: string, expected: string, received: string): string {
  const heading = `${`Expected ${label}`.trimEnd()}: `;
  return lines(
    heading + EXPECTED_COLOR(clip(expected)),
    'Received: '.padEnd(heading.length) + RECEIVED_COLOR(clip(received)),
  );
}

/** The diff of two texts, by lines. It goes into the message, so every runner shows it once. */
export function textDiff(expected: string, received: string): string {
  const all = (
    diff(printable(expected), printable(received), { expand: false, contextLines: 3 }) ?? ''
  ).split('\n');
  const more = all.length > MOST_DIFF_LINES ? [`... and ${all.length - MOST_DIFF_LINES} more lines`] : [];
  return [...all.slice(0, MOST_DIFF_LINES).map((line) => shorten(line)), ...more].join('\n');
}

/** An asymmetric matcher as the runners print it. */
export function printMatcher(matcher: object): string {
  return clip(stringify(matcher));
}
