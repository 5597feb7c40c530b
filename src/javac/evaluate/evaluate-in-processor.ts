import { rmSync } from 'node:fs';
import { CompileError } from '../../compilation/compile-error.js';
import { nameSources, type NamedSource, type Sources } from '../../compilation/sources.js';
import { exportsFor, isModuleInfo } from '../args.js';
import { writeClassFolder } from '../class-folder.js';
import { withCompiledProcessors } from '../inline-processors.js';
import { JavacError } from '../javac-error.js';
import { checkJavacOptions, type JavacOptions, type RunOptions } from '../options.js';
import { compileAndReply, runJavac } from '../run-javac.js';
import { pathsOf, setUp } from '../setup.js';
import { compileSnippet, readSnippet, type CompiledSnippet } from './compile-snippet.js';
import { headerOf, type Snippet } from './snippet.js';
import { resultOf } from './values.js';

const WHERE = 'evaluateInProcessor';
const PARAMETERS = [
  'javax.lang.model.util.Elements elements',
  'javax.lang.model.util.Types types',
  'javax.annotation.processing.ProcessingEnvironment env',
  'javax.annotation.processing.RoundEnvironment round',
].join(', ');
const IMPORTS = [
  'java.util',
  'javax.annotation.processing',
  ...['', '.element', '.type', '.util'].map((name) => `javax.lang.model${name}`),
  'javax.tools',
].map((name) => `import ${name}.*;`);

/**
 * The value of a Java expression, or of statements that `return`, in the first round of processing some sources.
 * `elements`, `types`, `env` and `round` are in scope. Elements and mirrors come back as this library's.
 */
export async function evaluateInProcessor<T = unknown>(
  sources: Sources,
  java: string,
  options: JavacOptions = {},
): Promise<T> {
  const snippet = readSnippet(WHERE, java);
  checkJavacOptions(WHERE, options);
  const named = nameSources(WHERE, sources);
  if (named.length === 0) throw new TypeError(`${WHERE} needs at least one source.`);
  const run = await withCompiledProcessors(WHERE, options, { mayBeOnlyHelpers: true });
  const { className, folder, path } = await compileAgainstHelpers(snippet, named, run);
  try {
    const { compilation, reply } = await compileAndReply(WHERE, named, {
      ...run,
      processorPath: [folder, ...path],
      snippet: className,
    });
    const errors = compilation.diagnostics.filter(({ kind }) => kind === 'ERROR');
    if (errors.length && !reply.evaluated)
      throw new CompileError(errors, 'These errors keep processors from running.');
    if (errors.length && !options.allowErrors) throw new CompileError(errors);
    if (!reply.evaluated)
      throw new JavacError('The compiler ran no round of processing. Is -proc:none in args?');
    return resultOf(reply.evaluated, reply.output, compilation.program) as T;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Gives the path that the snippet needs too. That has the sources' own classes only if the snippet uses them. */
async function compileAgainstHelpers(
  snippet: Snippet,
  sources: readonly NamedSource[],
  options: RunOptions,
): Promise<CompiledSnippet & { path: string[] }> {
  const { processorPath, classPath } = setUp(options, sources.some(isModuleInfo));
  const { jdk, jvmArgs = [] } = options;
  const { packageName, imports } = headerOf(sources.find((source) => !isModuleInfo(source))?.content ?? '');
  const surroundings = { packageName, imports: [...imports, ...IMPORTS], parameters: PARAMETERS };
  const against = async (path: string[]): Promise<CompiledSnippet & { path: string[] }> => ({
    ...(await compileSnippet(snippet, surroundings, {
      jdk,
      jvmArgs,
      classpath: path,
      args: exportsFor(jvmArgs),
    })),
    path,
  });
  const libraries = [...new Set(pathsOf([...processorPath, ...classPath]))];
  try {
    return await against(libraries);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const own = await runJavac(WHERE, sources, { ...options, processors: [] });
    if (own.diagnostics.some(({ kind }) => kind === 'ERROR')) throw error;
    return against([...libraries, writeClassFolder(own)]);
  }
}
