/** A file that a processor made. */
export interface GeneratedFile {
  /** Relative to its location, with forward slashes: `p/A.java`, `META-INF/services/p.Service`. */
  readonly path: string;
  readonly location: 'SOURCE_OUTPUT' | 'CLASS_OUTPUT';
  /** `OTHER` is a resource. */
  readonly kind: 'SOURCE' | 'CLASS' | 'OTHER';
  readonly content: string;
}
