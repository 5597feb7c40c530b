import { TextDecoder } from 'node:util';
import type { Element } from '../model/element/element.js';

/** A file that a processor made. Diffs and snapshots see only `path`, `location`, `kind` and `content`. */
export interface GeneratedFile {
  /** Relative to its location, with forward slashes: `p/A.java`, `META-INF/services/p.Service`. */
  readonly path: string;
  readonly location: 'SOURCE_OUTPUT' | 'CLASS_OUTPUT';
  /** `OTHER` is a resource. */
  readonly kind: 'SOURCE' | 'CLASS' | 'OTHER';
  /** Its text, read as UTF-8 or in javac's `-encoding`. Empty for a class file, which has only `bytes`. */
  readonly content: string;
  /** Its bytes. */
  readonly bytes: Uint8Array;
  /** The elements that the processor gave as its cause. */
  readonly originatingElements: readonly Element[];
}

/** Makes a generated file from its text or its bytes. `text` is for bytes that are not UTF-8. */
export function createGeneratedFile(
  { path, location, kind }: Pick<GeneratedFile, 'path' | 'location' | 'kind'>,
  data: string | Uint8Array,
  originatingElements: readonly Element[] = [],
  text?: string,
): GeneratedFile {
  const isText = typeof data === 'string';
  const content = kind === 'CLASS' ? '' : isText ? data : (text ?? new TextDecoder().decode(data));
  return Object.defineProperties({ path, location, kind, content } as GeneratedFile, {
    bytes: { get: () => new Uint8Array(isText ? Buffer.from(data) : data) },
    originatingElements: { value: Object.freeze([...originatingElements]) },
  });
}
