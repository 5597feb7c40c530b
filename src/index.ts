export { ClassPathError } from './classfile/class-file.js';
export { isCompilation, type Compilation } from './compilation/compilation.js';
export { CompileError } from './compilation/compile-error.js';
export { compile, type CompileOptions } from './compilation/compile.js';
export {
  asSupertype,
  findUnresolved,
  getLocalAndInheritedMethods,
  isExactTypeOf,
  isSubtypeOf,
  type MemberMethod,
} from './compilation/helpers.js';
export { java } from './compilation/java-tag.js';
export { LookupError } from './compilation/lookup-error.js';
export type { TypeLike } from './compilation/operands.js';
export { snippet, type SnippetOptions } from './compilation/snippet.js';
export { sourceDir, sourceFile, type ReadOptions } from './compilation/source-files.js';
export type { NamedSource, Source, Sources, SourcesByPath } from './compilation/sources.js';
export type { LintCategory } from './source/lint.js';
export type { DoclintGroup } from './doclint/groups.js';
export type { Elements, Writer } from './elements/elements.js';
export type { Unresolved } from './elements/unresolved.js';
export { DownloadError } from './jars/download-error.js';
export { mavenJars, type MavenJarsOptions } from './jars/maven-jars.js';
export { elementTree, SNAPSHOT_FORMAT, type ElementTreeOptions } from './matchers/snapshot/element-tree.js';
export * from './model/index.js';
export * from './processing/index.js';
export { SourceError } from './source/decode.js';
export { LimitError } from './source/limits.js';
export type { Types } from './types/types.js';
export { effectiveVisibilityOf, Visibility, visibilityOf } from './compilation/effective-visibility.js';
export { areEquivalent, equivalenceKey, type Mirror } from './compilation/equivalence.js';
export { referencedTypes } from './compilation/referenced-types.js';
export { BasicAnnotationProcessor, type ProcessingStep } from './processing/basic-annotation-processor.js';
export type { Compiler, LateVaryOptions, VariationChoice, VaryOptions } from './variations/options.js';
export type { Finding, SkippedRun, VariationName, VariationReport, VariedRun } from './variations/report.js';
export { vary } from './variations/vary.js';
