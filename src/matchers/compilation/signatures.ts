import type { Source } from '../../compilation/sources.js';
import type { Element } from '../../model/element/element.js';
import type { TextPattern } from './text-pattern.js';

/** What a diagnostic must be like. All that is given must hold of one and the same diagnostic. */
export interface DiagnosticQuery {
  /** A part of the message, or a pattern. */
  readonly message?: string | TextPattern;
  /** javac's code, such as `compiler.err.cant.resolve`, or a pattern. */
  readonly code?: string | TextPattern;
  /** The path of a source of the compilation, or the end of it: `p/A.java`, `A.java`. */
  readonly file?: string;
  /** From 1. */
  readonly line?: number;
  /** From 1. */
  readonly column?: number;
  /** A part of the source line. */
  readonly lineContaining?: string;
  /** The declaration that it is about: a selector or an element. */
  readonly on?: string | Element;
  /** The exact number of such diagnostics. The default is at least one. */
  readonly count?: number;
}

/** The matchers on compilations and on Java source. */
export interface CompilationMatchers<R> {
  /** Passes if there is no error and, with `warnings: false`, no warning. */
  toCompile(options?: { readonly warnings?: boolean }): R;
  /** Passes if there is such an error. A string is a part of its message. */
  toHaveError(expected?: string | TextPattern | DiagnosticQuery): R;
  /** Passes if there is such a warning, mandatory or not. A string is a part of its message. */
  toHaveWarning(expected?: string | TextPattern | DiagnosticQuery): R;
  /** Passes if there is such a note. A string is a part of its message. */
  toHaveNote(expected?: string | TextPattern | DiagnosticQuery): R;
  /** Passes if a source was generated under this qualified name, and is equivalent to `java` if that is given. */
  toGenerateSource(name: string, java?: Source): R;
  /**
   * Passes if a file was generated at this path, with this content if it is given. Java need only be equivalent.
   * A path that starts with `CLASS_OUTPUT/` or `SOURCE_OUTPUT/` asks for that location.
   */
  toGenerateFile(path: string, content?: string | Uint8Array | TextPattern): R;
  /** Passes if no source and no resource was generated. */
  toGenerateNothing(): R;
  /** Passes if the syntax trees are equal, whatever the layout, comments and order of imports. */
  toBeEquivalentJava(java: Source): R;
  /**
   * Passes if the imports, classes and members of `java` are among those received, or its statements follow one
   * another in some block. With `ordered`, members and enum constants must also come in the order given.
   */
  toContainJava(java: Source, options?: { readonly ordered?: boolean }): R;
}
