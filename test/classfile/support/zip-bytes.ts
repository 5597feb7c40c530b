import { deflateRawSync } from 'node:zlib';

/** The content of a zip file: each entry's bytes or text, by name. */
export type ZipContent = Record<string, Buffer | string>;

interface ZipOptions {
  /** The compression method in the headers. Only 8 deflates. */
  method?: number;
  zip64?: boolean;
  comment?: string;
  /** Stands in the headers for each entry's true size. */
  statedSize?: number;
}

/** Little-endian fields, each given as its width and value. */
function fields(...list: [width: 2 | 4 | 8, value: number][]): Buffer {
  return Buffer.concat(
    list.map(([width, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, width);
    }),
  );
}

/** Writes a zip file, also in forms that zip libraries will not write. Checksums are 0: Java ignores them. */
export function zipBytes(content: ZipContent, options: ZipOptions = {}): Buffer {
  const { method = 8, zip64 = false, comment = '' } = options;
  const narrow = (value: number) => (zip64 ? 0xffffffff : value);
  const entries: Buffer[] = [];
  const directory: Buffer[] = [];
  let offset = 0;
  for (const [path, data] of Object.entries(content)) {
    const name = Buffer.from(path);
    const raw = method === 8 ? deflateRawSync(data) : Buffer.from(data);
    const size = options.statedSize ?? data.length;
    const extra = zip64 ? fields([2, 1], [2, 24], [8, size], [8, raw.length], [8, offset]) : fields();
    const common = Buffer.concat([
      fields([2, 45], [2, 0], [2, method], [4, 0], [4, 0]),
      fields([4, narrow(raw.length)], [4, narrow(size)], [2, name.length], [2, extra.length]),
    ]);
    const place = fields([2, 0], [2, 0], [2, 0], [4, 0], [4, narrow(offset)]);
    directory.push(fields([4, 0x02014b50], [2, 45]), common, place, name, extra);
    entries.push(Buffer.concat([fields([4, 0x04034b50]), common, name, extra, raw]));
    offset += entries.at(-1)!.length;
  }
  const count = entries.length;
  const length = Buffer.concat(directory).length;
  const end64 = [
    fields(
      [4, 0x06064b50],
      [8, 44],
      [2, 45],
      [2, 45],
      [8, 0],
      [8, count],
      [8, count],
      [8, length],
      [8, offset],
    ),
    fields([4, 0x07064b50], [4, 0], [8, offset + length], [4, 1]),
  ];
  const shortCount = zip64 ? 0xffff : count;
  const end = [
    fields(
      [4, 0x06054b50],
      [4, 0],
      [2, shortCount],
      [2, shortCount],
      [4, narrow(length)],
      [4, narrow(offset)],
    ),
    fields([2, comment.length]),
    Buffer.from(comment),
  ];
  return Buffer.concat([...entries, ...directory, ...(zip64 ? end64 : []), ...end]);
}
