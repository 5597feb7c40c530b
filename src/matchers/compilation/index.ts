import { toBeEquivalentJava } from './to-be-equivalent-java.js';
import { toCompile } from './to-compile.js';
import { toContainJava } from './to-contain-java.js';
import { toGenerateFile } from './to-generate-file.js';
import { toGenerateNothing } from './to-generate-nothing.js';
import { toGenerateSource } from './to-generate-source.js';
import { toHaveError, toHaveNote, toHaveWarning } from './to-have-diagnostic.js';

export type { CompilationMatchers, DiagnosticQuery } from './signatures.js';

/** The matchers on compilations and on Java source. */
export const compilationMatchers = {
  toCompile,
  toHaveError,
  toHaveWarning,
  toHaveNote,
  toGenerateSource,
  toGenerateFile,
  toGenerateNothing,
  toBeEquivalentJava,
  toContainJava,
};
