import { createRequire } from 'node:module';
import type * as Yauzl from 'yauzl';

/** Gives the bytes of a file from a position on: `length` of them, or fewer at its end. */
export type ReadAt = (position: number, length: number) => Buffer;

/** Where an entry's bytes are, and in what form. */
export type ZipEntry = Pick<
  Yauzl.Entry,
  'relativeOffsetOfLocalHeader' | 'compressedSize' | 'uncompressedSize' | 'compressionMethod'
>;

/** The directory of a zip file. */
export interface ZipDirectory {
  readonly entries: ReadonlyMap<string, ZipEntry>;
  /** The bytes of an entry as they are in the file, which may be compressed. */
  rawBytes(entry: ZipEntry): Buffer;
}

const ENTRY_MARK = Buffer.from('PK\x03\x04', 'latin1');
const SCAN_LENGTH = 64 * 1024;
const MOST_STARTS = 16;

let yauzl: typeof Yauzl | undefined;

/** Reads a zip file's directory. The zip may follow a prefix, such as a launch script or a jmod's header. */
export function readZipDirectory(readAt: ReadAt, size: number): ZipDirectory {
  try {
    return readFrom(0, readAt, size);
  } catch (error) {
    for (const start of possibleStarts(readAt, size)) {
      try {
        return readFrom(start, readAt, size);
      } catch {
        // The mark was part of the prefix, or the file is damaged and the first error says how.
      }
    }
    throw error;
  }
}

function* possibleStarts(readAt: ReadAt, size: number): Generator<number> {
  for (let position = 1, found = 0; position < size && found < MOST_STARTS;) {
    const index = readAt(position, SCAN_LENGTH).indexOf(ENTRY_MARK);
    if (index >= 0) {
      found++;
      yield position + index;
    }
    position += index >= 0 ? index + 1 : SCAN_LENGTH - ENTRY_MARK.length;
  }
}

function readFrom(start: number, readAt: ReadAt, size: number): ZipDirectory {
  const zip = openZipFile((position, length) => readAt(start + position, length), size - start);
  const entries = new Map<string, ZipEntry>();
  let respond: Callback<Yauzl.Entry>;
  zip.on('entry', (entry) => respond(null, entry)).on('error', (error) => respond(error));
  while (zip.entriesRead < zip.entryCount) {
    const { fileNameRaw, relativeOffsetOfLocalHeader, compressedSize, uncompressedSize, compressionMethod } =
      atOnce<Yauzl.Entry>((callback) => {
        respond = callback;
        zip.readEntry();
      });
    // Java takes every name as UTF-8, whatever the entry's flags say.
    const name = fileNameRaw.toString('utf8');
    entries.set(name, { relativeOffsetOfLocalHeader, compressedSize, uncompressedSize, compressionMethod });
  }
  return {
    entries,
    rawBytes(entry) {
      const { fileDataStart } = atOnce<{ fileDataStart: number }>((callback) =>
        zip.readLocalFileHeader(entry as Yauzl.Entry, { minimal: true }, callback),
      );
      return readAt(start + fileDataStart, entry.compressedSize);
    },
  };
}

function openZipFile(readAt: ReadAt, size: number): Yauzl.ZipFile {
  const library = (yauzl ??= createRequire(import.meta.url)('yauzl') as typeof Yauzl);
  class Reader extends library.RandomAccessReader {
    override read(target: Buffer, offset: number, length: number, position: number, done: Callback<number>) {
      done(null, readAt(position, length).copy(target, offset));
    }
  }
  const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
  return atOnce((callback) => library.fromRandomAccessReader(new Reader(), size, options, callback));
}

type Callback<T> = (error: Error | null, result?: T) => void;

/**
 * yauzl calls back as soon as its reader does, so over our reader it is synchronous. It defers only a read of
 * no bytes, which a sound zip file never calls for.
 */
function atOnce<T>(call: (callback: Callback<T>) => void): T {
  let outcome: { error: Error | null; result?: T } = { error: new Error('a part of it is empty') };
  call((error, result) => (outcome = { error, result }));
  if (outcome.error) throw outcome.error;
  return outcome.result!;
}
