import { shortenedTrace } from '../javac-error.js';
import type { ExceptionDescription } from '../jvm/descriptions.js';

const BRAND = Symbol.for('expect-java.JavaException');

/** What evaluated Java threw. `message` is Java's, or empty if that is null. */
export class JavaException extends Error {
  override readonly name = 'JavaException';
  /** The binary name of the exception's class. */
  readonly className: string;
  /** Java's stack trace, with its causes. `stack` has it too. */
  readonly javaStack: string;
  /** Java's cause. */
  declare readonly cause?: JavaException;
  readonly #output: string;

  /** @internal */
  constructor({ className, message, trace, cause }: ExceptionDescription, output: string) {
    super(message ?? '', cause && { cause: new JavaException(cause, output) });
    this.className = className;
    this.javaStack = shortenedTrace(trace).trimEnd();
    this.#output = output;
    const frames = this.stack?.match(/^ {4}at .*/gm) ?? [];
    this.stack = [`${this.name}: ${this.javaStack}`, ...frames].join('\n');
  }

  /** What was printed before it was thrown. */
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
