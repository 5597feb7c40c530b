import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';

/** Thrown for a source file that cannot be found, read or decoded. It names the file. */
export class SourceError extends Error {
  override readonly name = 'SourceError';
}

/** Node's names for encodings that `TextDecoder` knows by others. */
const ALIASES = new Map([
  ['utf16le', 'utf-16le'],
  ['utf16be', 'utf-16be'],
  ['ucs2', 'utf-16le'],
]);

/** Whether a file read as UTF-8 is sure to be what `decode` gives. Most are, and then need no bytes kept. */
export function isPlainUtf8(text: string): boolean {
  return !text.includes('\uFFFD') && !/[\0\uFEFF]/.test(text.slice(0, 4));
}

/** The text of a file's bytes, without a byte-order mark. What the bytes say of themselves comes before `encoding`. */
export function decode(bytes: Uint8Array, path: string, encoding?: string): string {
  if (encoding !== undefined) decoderFor(encoding);
  const label = markedEncoding(bytes, path) ?? encoding ?? 'utf-8';
  try {
    return decoderFor(label).decode(bytes, { stream: needsStreaming(label) });
  } catch {
    const where = decoderFor(label).encoding === 'utf-8' ? `${path}:${firstInvalidLine(bytes)}` : path;
    throw new SourceError(
      `${where} is not valid ${label.toUpperCase()}. Pass the encoding that it was saved in, ` +
        `as in sourceFile(path, { encoding: 'windows-1252' }) or sourceDir(path, { encoding: 'shift_jis' }).`,
    );
  }
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(ALIASES.get(encoding.toLowerCase()) ?? encoding, { fatal: true });
  } catch {
    throw new TypeError(
      `Unknown encoding '${encoding}': expected one such as 'utf-8', 'windows-1252' or 'shift_jis'`,
    );
  }
}

/** Some versions of Node read windows-1252 as Latin-1, and lose the euro sign, unless they are told to stream. */
function needsStreaming(label: string): boolean {
  return decoderFor(label).encoding === 'windows-1252';
}

function markedEncoding([a, b, c, d]: Uint8Array, path: string): string | null {
  if ((c === 0 && d === 0 && a !== 0) || (a === 0 && b === 0 && c !== undefined)) {
    throw new SourceError(`${path} is UTF-32 or not text. Save it as UTF-8.`);
  }
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  // Java source starts with an ASCII character, so a zero beside it marks UTF-16 as well as a byte-order mark does.
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : null;
}

function firstInvalidLine(bytes: Uint8Array): number {
  const lines = Buffer.from(bytes)
    .toString('latin1')
    .split(/\r\n?|\n/);
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1;
}
