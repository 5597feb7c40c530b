/**
 * The layout of the bundled signatures, which test/signatures/generate.ts writes:
 *
 *     the length of the index (4 bytes), the index (JSON), the plain rows, the blocks (each compressed with Brotli)
 *
 * The rows that most compilations need are plain JSON. The others are in the blocks, which together are one
 * table, sorted by key. There, a row is a line break, its key, a tab and JSON.
 */

/** The bundle's path from the package's root. */
export const BUNDLE_PATH = 'src/classfile/java17.signatures';

/** The release of Java that the bundle holds. */
export const BUNDLED_RELEASE = 17;

/** The bytes before the index. */
export const HEADER_SIZE = 4;

/** Larger blocks compress better, but the first look-up of a class has to decompress its whole block. */
export const BLOCK_LENGTH = 64 * 1024;

/** All that is read when the bundle is opened. */
export interface BundleIndex {
  readonly modules: readonly (readonly [name: string, packages: readonly string[]])[];
  /** Here and in `blocks`, `start` and `end` count from the end of the index. */
  readonly plain: Readonly<Record<string, readonly [start: number, end: number]>>;
  readonly blocks: readonly (readonly [firstKey: string, start: number, end: number])[];
}

/** The key of the row that lists a package's classes. It sorts just before them; a class's key is its name. */
export const packageKey = (packageName: string): string => `${packageName}/`;

/** The key of a module's `module-info`. These sort together, as they are read together. */
export const moduleKey = (moduleName: string): string => `#${moduleName}`;

/** What a row starts with. */
export const rowStart = (key: string): string => `\n${key}\t`;
