import { wrongArgument } from '../model/arguments.js';
import type { TypeElement } from '../model/element/type-element.js';
import { covers } from './annotation-types.js';
import { ProcessorError } from './exceptions.js';
import type { Journal } from './journal.js';
import { isOptionKey } from './names.js';
import type { ProcessingEnvironment, Processor } from './processor.js';
import type { RoundEnvironment } from './round-environment.js';
import type { ProcessorCall } from './round.js';
import { releaseOf } from './source-version.js';

/** A processor within one compilation. Every call of the user's code goes through it. */
export class Participant {
  readonly name: string;
  /** Whether `process` has been called, after which it is called in every round. */
  hasRun = false;
  /** The options that it supports, once it is started. */
  options: readonly string[] = [];
  #patterns: readonly string[] | null = null;

  constructor(
    private readonly processor: Processor,
    index: number,
    private readonly journal: Journal,
  ) {
    const className = processor.constructor?.name;
    const name =
      typeof processor.name === 'string' ? processor.name : className === 'Object' ? '' : className;
    this.name = name || `processors[${index}]`;
  }

  /** The annotation types that it supports, once it is started. */
  get patterns(): readonly string[] {
    return this.#patterns ?? [];
  }

  /** Whether it supports `*`, and so runs in a round that has no annotations. */
  get isUniversal(): boolean {
    return this.#patterns!.includes('*');
  }

  /** Whether it supports an annotation type. */
  supports(type: TypeElement): boolean {
    return this.#patterns!.some((pattern) => covers(pattern, type));
  }

  /** Initializes it and asks what it supports, unless that is done. */
  start(environment: ProcessingEnvironment, round: number): void {
    if (this.#patterns) return;
    const { processor, name, journal } = this;
    this.#call('init', round, () => processor.init?.(environment));
    this.#checkVersion(environment.getSourceVersion(), round);
    this.#patterns = this.#names('getSupportedAnnotationTypes', round);
    this.options = processor.getSupportedOptions ? this.#names('getSupportedOptions', round) : [];
    for (const option of this.options.filter((key) => !isOptionKey(key))) {
      const message = `${name} supports the option '${option}', which is not identifiers separated by dots.`;
      journal.report('ERROR', 'processor.bad.option.name', message);
    }
  }

  /** Calls `process`. */
  run(annotations: readonly TypeElement[], roundEnv: RoundEnvironment, round: number): ProcessorCall {
    this.hasRun = true;
    const claimed = this.#call('process', round, () =>
      this.processor.process(new Set(annotations), roundEnv),
    );
    if (claimed !== undefined && typeof claimed !== 'boolean')
      throw wrongArgument('compile', `process() of ${this.name} to return true, false or nothing`, claimed);
    return { processor: this.name, annotations, claimed: claimed === true };
  }

  #checkVersion(current: string, round: number): void {
    if (!this.processor.getSupportedSourceVersion) return;
    const version = this.#call('getSupportedSourceVersion', round, () =>
      this.processor.getSupportedSourceVersion!(),
    );
    if (Number.isNaN(releaseOf(version)))
      throw wrongArgument(
        'compile',
        `getSupportedSourceVersion() of ${this.name} to return a name such as 'RELEASE_17'`,
        version,
      );
    if (releaseOf(version) >= releaseOf(current)) return;
    const message = `${this.name} supports the source version ${version}, which is less than ${current}.`;
    this.journal.report('WARNING', 'processor.incompatible.source.version', message);
  }

  #names(method: 'getSupportedAnnotationTypes' | 'getSupportedOptions', round: number): string[] {
    const result: unknown = this.#call(method, round, () => this.processor[method]!());
    const isCollection = typeof result === 'object' && Symbol.iterator in Object(result);
    const names = isCollection ? [...(result as Iterable<unknown>)] : null;
    if (names?.every((name) => typeof name === 'string')) return names;
    throw wrongArgument(
      'compile',
      `${method}() of ${this.name} to return an array or Set of strings`,
      result,
    );
  }

  #call<T>(method: keyof Processor, round: number, action: () => T): T {
    this.journal.author = this.name;
    let result: T;
    try {
      result = action();
    } catch (error) {
      throw new ProcessorError(this.name, round, method, error);
    }
    if (typeof (result as { then?: unknown } | null | undefined)?.then !== 'function') return result;
    // What it does later must not surface as an unhandled rejection in another test.
    Promise.resolve(result).catch(() => {});
    throw new TypeError(
      `${method}() of ${this.name} returned a promise in round ${round}. A processor must be synchronous, ` +
        'not async: load what it needs before calling compile().',
    );
  }
}
