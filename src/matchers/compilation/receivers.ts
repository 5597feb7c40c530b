import { isCompilation, type Compilation } from '../../compilation/compilation.js';
import type { SourceFile } from '../../source/source-file.js';
import type { Receiver } from '../matcher.js';
import { javaFileOf } from './equivalence/java-text.js';

/** Takes the result of `compile` or `compileWithJavac`. */
export const COMPILATION: Receiver<Compilation> = {
  description: 'a Compilation',
  accept: (value) => (isCompilation(value) ? value : null),
  advise: (value) => javaFileOf(value, '') && 'Pass the source to compile() first.',
};

/** Takes Java text, a source or a generated file. */
export const JAVA: Receiver<SourceFile> = {
  description: 'Java text, a source or a generated file',
  accept: (value) => javaFileOf(value, 'received'),
  advise: (value) =>
    isCompilation(value) ? 'Pass one of its generatedFiles, or use toGenerateSource.' : null,
};
