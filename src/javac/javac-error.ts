import type { Compiled, Ending, Exchange } from './jvm/protocol.js';

const BRAND = Symbol.for('expect-java.JavacError');
const OUTPUT_SHOWN = 4000;
const FRAMES_SHOWN = 30;

/** Thrown when javac gives no verdict: a processor threw, hung or ended the JVM, or javac could not run. */
export class JavacError extends Error {
  override readonly name = 'JavacError';
  readonly #output: string;

  constructor(message: string, output = '') {
    const shown = output.length > OUTPUT_SHOWN ? `...${output.slice(-OUTPUT_SHOWN)}` : output;
    super(message.trimEnd() + (output.trim() && `\n\nOutput:\n${shown.trimEnd()}`));
    this.#output = output;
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

/** The error for an exchange that gave no verdict. */
export function faultOf(exchange: Exclude<Exchange, Compiled>, timeout: number): JavacError {
  if ('refused' in exchange) return new JavacError(exchange.refused, exchange.output);
  if ('ended' in exchange) return new JavacError(endingText(exchange, timeout), exchange.output);
  const { processor, round, thrown, output } = exchange;
  const culprit = processor === null ? 'javac' : `The processor ${processor}`;
  const when = round > 0 && processor !== null ? ` in round ${round}` : '';
  return new JavacError(
    `${culprit} threw an exception${when}:\n\n${shortened(thrown)}${adviceOn(thrown)}`,
    output,
  );
}

function endingText({ ended, status, log, output }: Ending & { output: string }, timeout: number): string {
  const details = shortened(log);
  if (ended === 'start') return `The JVM did not start (exit status ${status}). Check jvmArgs.\n\n${details}`;
  if (ended === 'timeout') {
    return `javac timed out after ${timeout} ms. If no processor hangs, raise the option timeout.\n\n${details}`;
  }
  if (output.includes('Terminating due to java.lang.OutOfMemoryError')) {
    return "The JVM ran out of memory (java.lang.OutOfMemoryError). If no processor is at fault, give it more: jvmArgs: ['-Xmx2g'].";
  }
  const cause = /\bRuntime\.exit\(/.test(log) ? 'A processor called System.exit, and the' : 'The';
  return `${cause} JVM exited with status ${status} during the compilation.\n\n${details}`;
}

/** Leaves out the frames by which the bridge calls a processor, and the depths of a long stack. */
function shortened(trace: string): string {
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
  return /^\tat (app\/\/)?(expectjava\.|java\.base[/@]|jdk\.compiler[/@]|jdk\.(proxy|internal))/.test(frame);
}

function adviceOn(trace: string): string {
  const closed = /module (\S+) does not (?:export |"opens )([\w.]+)/.exec(trace);
  if (closed)
    return `\nIt uses internals of the JDK. Add '--add-opens=${closed[1]}/${closed[2]}=ALL-UNNAMED' to jvmArgs.`;
  return /NoClassDefFoundError|ClassNotFoundException/.test(trace)
    ? '\nprocessorPath must also hold the libraries that the processors use.'
    : '';
}
