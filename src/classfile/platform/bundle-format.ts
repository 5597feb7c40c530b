/**
 * The layout of the bundled signatures, which test/signatures/generate.ts writes:
 *
 *     the length of the contents (4 bytes), the contents (JSON), then the parts that these point to
 *
 * Each release has an index, and the rows that most of its compilations need as plain JSON. The other rows are in
 * blocks, each compressed with Brotli, which together are one table, sorted by key. There, a row is a line break,
 * its key, a tab, a letter for each release that has it, a tab and JSON. The rows of one key share a block, so a
 * class that differs between releases costs little more than the difference.
 */

/** The bundle's path from the package's root. */
export const BUNDLE_PATH = 'src/classfile/java.signatures';

/** The releases of Java that the bundle holds. */
export const BUNDLED_RELEASES: readonly number[] = [8, 11, 17, 21, 25];

/** The bytes before the contents. */
export const HEADER_SIZE = 4;

/** Larger blocks compress better, but the first look-up of a class has to decompress its whole block. */
export const BLOCK_LENGTH = 96 * 1024;

/** A part of the file. Both count from the end of the contents. */
export type Part = readonly [start: number, end: number];

/** Where the index of each release is, and the list of blocks. */
export interface BundleContents {
  readonly indexes: Readonly<Record<number, Part>>;
  readonly blocks: Part;
}

/** All that is read when a release is opened. */
export interface ReleaseIndex {
  readonly modules: readonly (readonly [name: string, packages: readonly string[]])[];
  readonly plain: Readonly<Record<string, Part>>;
}

/** The blocks, in the order of their keys. */
export type BlockList = readonly (readonly [firstKey: string, ...part: Part])[];

/** A release as one character, as in `ct.sym`: `8`, `B` for 11, `P` for 25. */
export const releaseLetter = (release: number): string => release.toString(36).toUpperCase();

/** The key of the row that lists a package's classes. It sorts just before them; a class's key is its name. */
export const packageKey = (packageName: string): string => `${packageName}/`;

/** The key of a module's `module-info`. These sort together, as they are read together. */
export const moduleKey = (moduleName: string): string => `#${moduleName}`;

/** What a row starts with. */
export const rowStart = (key: string): string => `\n${key}\t`;
