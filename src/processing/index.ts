export {
  FileNotFoundException,
  FilerException,
  IllegalStateException,
  IOException,
  NoSuchFileException,
  ProcessorError,
} from './exceptions.js';
export type { FileObject, FileOutputStream, FileWriter } from './file-objects.js';
export { StandardLocation, type Filer } from './filer.js';
export type { GeneratedFile } from './generated-file.js';
export type { Messager } from './messager.js';
export type { ProcessingOptions } from './options.js';
export { AbstractProcessor, type ProcessingEnvironment, type Processor } from './processor.js';
export type { AnnotationType, RoundEnvironment } from './round-environment.js';
export type { ProcessorCall, Round } from './round.js';
export { SourceVersion } from './source-version.js';
