import type { Compilation } from '../compilation/compilation.js';
import { nameSources, type NamedSource, type ReadSource, type Sources } from '../compilation/sources.js';
import { isModuleInfo } from './args.js';
import { faultOf } from './javac-error.js';
import type { Compiled, Exchange, Request } from './jvm/protocol.js';
import { exchange } from './jvm/warm-jvm.js';
import { platformOf } from './model/environment.js';
import { readAsJavacDid, toCompilation } from './model/to-compilation.js';
import type { RunOptions } from './options.js';
import { requestFor } from './request.js';
import { setUp, type Setup } from './setup.js';

/** The milliseconds that a request may take unless an option says otherwise. */
export const DEFAULT_TIMEOUT = 30_000;

/** A compiler's verdict, with what was printed meanwhile. */
export type Verdict = Compiled & { readonly output: string };

/** Compiles once on the warm JVM, for the public function `where`. */
export async function runJavac(where: string, sources: Sources, options: RunOptions): Promise<Compilation> {
  return (await compileAndReply(where, sources, options)).compilation;
}

/** The same, with the reply that the compilation was made from. */
export async function compileAndReply(
  where: string,
  sources: Sources,
  options: RunOptions,
): Promise<{ compilation: Compilation; reply: Verdict }> {
  const named = nameSources(where, sources);
  const setup = setUp(options, named.some(isModuleInfo));
  if (named.length === 0) throw new TypeError(`${where} needs at least one source.`);

  let read: ReadSource[] | undefined;
  const parse = (): ReadSource[] => (read ??= readAsJavacDid(named, setup, options));
  const meanwhile = (): void => {
    parse();
    // The model will need a list of the JDK's packages, which is slow to make the first time.
    if (setup.release === setup.jdk.version) platformOf(setup, options).moduleOf('');
  };
  const reply = await askCompiler(named, setup, options, meanwhile);
  return { compilation: toCompilation(reply, parse(), setup, options), reply };
}

/** The compiler's verdict on some sources, without a model. Throws a `JavacError` if there is none. */
export async function askCompiler(
  sources: readonly NamedSource[],
  setup: Setup,
  options: RunOptions,
  meanwhile?: () => void,
): Promise<Verdict> {
  const result = await askJvm(requestFor(sources, setup, options), setup, options, meanwhile);
  if ('diagnostics' in result) return result;
  throw faultOf(result, options.timeout ?? DEFAULT_TIMEOUT, options.ecj === undefined ? 'javac' : 'ecj');
}

/** Sends a request to the warm JVM. `meanwhile` is work for Node while the JVM is busy. */
export function askJvm(
  request: Request,
  { jdk }: Setup,
  { jvmArgs = [], timeout = DEFAULT_TIMEOUT, sideJvm }: Pick<RunOptions, 'jvmArgs' | 'timeout' | 'sideJvm'>,
  meanwhile = (): void => {},
): Promise<Exchange> {
  return exchange(
    { jdk, jvmArgs, cwd: process.cwd(), env: process.env },
    { request, timeout, meanwhile },
    sideJvm,
  );
}
