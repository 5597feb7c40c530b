import { crypto } from '../javac/builtins.js';

/** The kinds of checksum that lie beside a jar, by their file endings. Nearly every repository has the first. */
export const ALGORITHMS = ['sha1', 'sha256', 'sha512', 'md5'] as const;

/** One of `ALGORITHMS`. */
export type Algorithm = (typeof ALGORITHMS)[number];

/** A checksum of some bytes, in hexadecimal. */
export function checksumOf(bytes: Buffer, algorithm: Algorithm): string {
  return crypto().createHash(algorithm).update(bytes).digest('hex');
}

/** The checksum in the text of a checksum file, which may have the jar's name before or after it. */
export function checksumIn(text: string): string | undefined {
  return /(?<=^|[\s=])[\da-f]{32,128}(?=\s|$)/i.exec(text)?.[0].toLowerCase();
}
