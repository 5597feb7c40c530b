/**
 * The layout of the bundled signatures, which test/signatures/generate.ts writes:
 *
 *     the length of the index (4 bytes), the index (JSON), the blocks (each compressed with Brotli)
 *
 * Together the blocks are one table, sorted by key. A row is a line break, its key, a tab and JSON.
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
  /** `start` and `end` count from the end of the index. */
  readonly blocks: readonly (readonly [firstKey: string, start: number, end: number])[];
}

/** The key of the row that lists a package's classes. It sorts just before them; a class's key is its name. */
export const packageKey = (packageName: string): string => `${packageName}/`;

/** The key of a module's `module-info`. These sort together, as they are read together. */
export const moduleKey = (moduleName: string): string => `#${moduleName}`;

/** What a row starts with. */
export const rowStart = (key: string): string => `\n${key}\t`;
