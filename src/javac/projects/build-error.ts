const BRAND = Symbol.for('expect-java.BuildError');

/** Thrown when Maven or Gradle is missing, finds no project, or fails. */
export class BuildError extends Error {
  override readonly name = 'BuildError';
  readonly #output: string;

  constructor(message: string, output = '') {
    super(message);
    this.#output = output;
  }

  /** All that the build tool printed. */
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
