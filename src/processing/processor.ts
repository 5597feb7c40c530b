import type { Elements } from '../elements/elements.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { Types } from '../types/types.js';
import { IllegalStateException } from './exceptions.js';
import type { Filer } from './filer.js';
import type { Messager } from './messager.js';
import type { RoundEnvironment } from './round-environment.js';
import type { SourceVersion } from './source-version.js';

/** `javax.annotation.processing.Processor`. All its methods are synchronous. */
export interface Processor {
  /** What to call it in messages. The default is the name of its class. */
  readonly name?: string;
  /** Canonical names, `p.*` for all that start with `p.`, or `*`. A name may start with `module/`. */
  getSupportedAnnotationTypes(): Iterable<string> & object;
  /** The keys of `processorOptions` that it knows. */
  getSupportedOptions?(): Iterable<string> & object;
  /** The newest release that it supports. Compiling for a newer one gives a warning. */
  getSupportedSourceVersion?(): SourceVersion;
  /** Called once, when a round first reaches the processor. */
  init?(processingEnv: ProcessingEnvironment): void;
  /** Does one round's work. Returning true claims the annotations: later processors are not offered them. */
  process(annotations: ReadonlySet<TypeElement>, roundEnv: RoundEnvironment): boolean | void;
}

/** `javax.annotation.processing.ProcessingEnvironment`: what a processor works with, in every round. */
export interface ProcessingEnvironment {
  /** The `processorOptions`. As in javac, an empty value is null. */
  getOptions(): ReadonlyMap<string, string | null>;
  /** Reports errors, warnings and notes. */
  getMessager(): Messager;
  /** Makes and reads files. */
  getFiler(): Filer;
  /** The look-ups and questions about elements. */
  getElementUtils(): Elements;
  /** The relations and operations on types. */
  getTypeUtils(): Types;
  /** The release that is compiled for. */
  getSourceVersion(): SourceVersion;
  /** Null: no locale is in effect. */
  getLocale(): null;
  /** False: preview features are off. */
  isPreviewEnabled(): boolean;
}

/** A base class that keeps the environment in `processingEnv`, as Java's does. An instance may be used again. */
export abstract class AbstractProcessor implements Processor {
  #environment: ProcessingEnvironment | undefined;

  abstract getSupportedAnnotationTypes(): Iterable<string> & object;

  abstract process(annotations: ReadonlySet<TypeElement>, roundEnv: RoundEnvironment): boolean | void;

  /** The environment of the current compilation. */
  protected get processingEnv(): ProcessingEnvironment {
    if (this.#environment) return this.#environment;
    throw new IllegalStateException(
      'processingEnv is not set yet. An override of init must call super.init.',
    );
  }

  /** None, unless overridden. */
  getSupportedOptions(): Iterable<string> & object {
    return [];
  }

  /** Keeps the environment. */
  init(processingEnv: ProcessingEnvironment): void {
    this.#environment = processingEnv;
  }

  /** Whether `init` has been called. */
  protected isInitialized(): boolean {
    return this.#environment !== undefined;
  }
}
