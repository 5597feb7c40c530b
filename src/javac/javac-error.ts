import type { Ending, Exchange, Thrown } from './jvm/protocol.js';

const BRAND = Symbol.for('expect-java.JavacError');
const OUTPUT_SHOWN = 4000;
const FRAMES_SHOWN = 30;
/** A class file's major version is its Java release plus this. */
const CLASS_VERSION_OFFSET = 44;

/** Whose fault it is that there is no verdict. */
type Culprit = 'processor' | 'compiler' | 'set-up';

/**
 * Thrown when javac gives no verdict: a processor threw, hung or ended the JVM, or javac could not run.
 * Also when evaluated Java hangs, ends the JVM, or has a value that cannot be handed over.
 */
export class JavacError extends Error {
  override readonly name = 'JavacError';
  readonly #output: string;
  readonly #culprit: Culprit;

  constructor(message: string, output?: string);
  /** @internal */
  constructor(message: string, output: string, culprit: Culprit);
  constructor(message: string, output = '', culprit: Culprit = 'set-up') {
    const shown = output.length > OUTPUT_SHOWN ? `...${output.slice(-OUTPUT_SHOWN)}` : output;
    super(message.trimEnd() + (output.trim() && `\n\nOutput:\n${shown.trimEnd()}`));
    this.#output = output;
    this.#culprit = culprit;
  }

  /** @internal */
  get culprit(): Culprit {
    return this.#culprit;
  }

  /** What was printed before the fault. */
  get output(): string {
    return this.#output;
  }

  /** @internal */
  get [BRAND](): boolean {
    return true;
  }

  /** True also for an error from another copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

/** What the JVM was asked to run. */
type Work = 'javac' | 'ecj' | 'evaluation';

/** The error for an exchange that gave no verdict. */
export function faultOf(exchange: Exchange, timeout: number, work: Work): JavacError {
  if ('refused' in exchange)
    return new JavacError(exchange.refused + adviceOn(exchange.refused), exchange.output);
  if ('ended' in exchange) {
    const culprit = exchange.ended === 'start' ? 'set-up' : 'processor';
    return new JavacError(endingText(exchange, timeout, work), exchange.output, culprit);
  }
  const { processor, round, thrown, output } = exchange as Thrown & { output: string };
  // Nothing has run yet, so it is no crash.
  if (round === 0 && thrown.startsWith('java.lang.UnsupportedClassVersionError'))
    return new JavacError(
      `${processor ? `The processor ${processor}` : 'A processor'} cannot be loaded:\n\n${thrown.split(/\r?\n/)[0]}\n${adviceOn(thrown)}`,
      output,
    );
  const culprit = processor === null ? work : `The processor ${processor}`;
  const when = round > 0 && processor !== null ? ` in round ${round}` : '';
  return new JavacError(
    `${culprit} threw an exception${when}:\n\n${shortenedTrace(thrown)}${adviceOn(thrown)}`,
    output,
    processor === null ? 'compiler' : 'processor',
  );
}

function endingText(
  { ended, status, log, output }: Ending & { output: string },
  timeout: number,
  work: Work,
): string {
  const details = shortenedTrace(log);
  const isSnippet = work === 'evaluation' || log.includes('$Snippet.');
  if (ended === 'start') {
    return `The JVM did not start (exit status ${status}). Check jvmArgs, JAVA_TOOL_OPTIONS and JDK_JAVA_OPTIONS.\n\n${details}${adviceOnStart(log + output)}`;
  }
  if (ended === 'timeout') {
    const [what, unless] = isSnippet
      ? ['The evaluated Java', 'it does not hang']
      : [work, 'no processor hangs'];
    return `${what} timed out after ${timeout} ms. If ${unless}, raise the option timeout.\n\n${details}`;
  }
  if (output.includes('Terminating due to java.lang.OutOfMemoryError')) {
    const unless = isSnippet ? 'the evaluated Java is not' : 'no processor is';
    return `The JVM ran out of memory (java.lang.OutOfMemoryError). If ${unless} at fault, give it more: jvmArgs: ['-Xmx2g'].`;
  }
  const caller = isSnippet ? 'The evaluated Java' : 'A processor';
  const cause = /\bRuntime\.exit\(/.test(log) ? `${caller} called System.exit, and the` : 'The';
  return `${cause} JVM exited with status ${status} during the ${isSnippet ? 'evaluation' : 'compilation'}.\n\n${details}`;
}

/** Windows gives java a `?` for each character of an argument that the system's code page lacks. */
function adviceOnStart(printed: string): string {
  return process.platform === 'win32' && /Module expectjava not found|Illegal char <\?>/.test(printed)
    ? "\nOn Windows, Java cannot start from a folder whose path has characters outside the system's code page. " +
        'Set the variable TEMP to a folder with a plain name.'
    : '';
}

/** Leaves out the frames by which the bridge calls a processor, and the depths of a long stack. */
export function shortenedTrace(trace: string): string {
  return trace.replace(/(?:^\tat .*\r?\n)+/gm, (stack) => {
    const frames = stack.split(/(?<=\n)/);
    const own = frames.slice(0, frames.findLastIndex((frame) => !isPlumbing(frame)) + 1);
    const shown = (own.length ? own : frames).slice(0, FRAMES_SHOWN);
    return (
      shown.join('') + (shown.length < frames.length ? `\t... ${frames.length - shown.length} more\n` : '')
    );
  });
}

function isPlumbing(frame: string): boolean {
  return /^\tat (app\/\/)?(expectjava[./]|org\.eclipse\.jdt\.|com\.sun\.proxy\.|java\.base[/@]|jdk\.compiler[/@]|jdk\.(proxy|internal))/.test(
    frame,
  );
}

function adviceOn(trace: string): string {
  const versions = /class file version (\d+)\.\d+\), .* up to (\d+)\./.exec(trace);
  if (versions) {
    const [needed, running] = versions.slice(1).map((major) => Number(major) - CLASS_VERSION_OFFSET);
    return `\nThat class was built for Java ${needed}, but runs on JDK ${running}. Give the folder of JDK ${needed} or newer as the jdk option or in JAVA_HOME.`;
  }
  const closed = /module (\S+) does not (?:export |"opens )([\w.]+)/.exec(trace);
  if (closed)
    return `\nIt uses internals of the JDK. Add '--add-opens=${closed[1]}/${closed[2]}=ALL-UNNAMED' to jvmArgs.`;
  return /NoClassDefFoundError|ClassNotFoundException/.test(trace)
    ? '\nprocessorPath must also hold the libraries that the processors use.'
    : '';
}
