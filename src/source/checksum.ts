import { crc32, gzipSync } from 'node:zlib';

/** The length of a checksum. */
export const CHECKSUM_LENGTH = 8;

/** The CRC-32 of some data, in hexadecimal. Loading `node:crypto` would cost a cold process 4 ms. */
export function checksum(data: string | Buffer): string {
  return (crc32 ?? crcFromGzip)(data).toString(16).padStart(CHECKSUM_LENGTH, '0');
}

/** Node has `crc32` from 20.15 on, but a gzip stream ends with the CRC and the length (RFC 1952). */
function crcFromGzip(data: string | Buffer): number {
  const stream = gzipSync(data, { level: 0 });
  return stream.readUInt32LE(stream.length - 8);
}
