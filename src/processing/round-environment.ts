import type { Program } from '../binder/program.js';
import { ArgumentChecker } from '../model/arguments.js';
import { isElement, type Element } from '../model/element/element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { IllegalArgumentException } from '../model/exceptions.js';
import { didYouMean, nearest } from '../source/suggest.js';
import { annotationTypesOn, elementsWithin } from './annotation-types.js';
import type { Round } from './round.js';

/** An annotation type, or its canonical name. */
export type AnnotationType = TypeElement | string;

/** What is known of a round when it starts. */
export type RoundInput = Omit<Round, 'calls' | 'generatedFiles' | 'diagnostics'>;

/** `javax.annotation.processing.RoundEnvironment`: the inputs of one round. */
export class RoundEnvironment {
  readonly #program: Program;
  readonly #round: RoundInput;

  /** @internal */
  constructor(program: Program, round: RoundInput) {
    this.#program = program;
    this.#round = round;
  }

  /** Whether this is the last round. */
  processingOver(): boolean {
    return this.#round.processingOver;
  }

  /** Whether the round before raised an error. */
  errorRaised(): boolean {
    return this.#round.errorRaised;
  }

  /** The top-level classes, packages and modules of this round's sources. */
  getRootElements(): ReadonlySet<Element> {
    return new Set(this.#round.rootElements);
  }

  /** The elements of this round that have or inherit an annotation, in source order. */
  getElementsAnnotatedWith(annotation: AnnotationType): ReadonlySet<Element> {
    return this.#annotatedWith('getElementsAnnotatedWith', [annotation]);
  }

  /** The elements that have or inherit any of some annotations, given one by one or in a set or array. */
  getElementsAnnotatedWithAny(...annotations: AnnotationType[]): ReadonlySet<Element>;
  getElementsAnnotatedWithAny(annotations: Iterable<AnnotationType>): ReadonlySet<Element>;
  getElementsAnnotatedWithAny(...args: unknown[]): ReadonlySet<Element> {
    const [first] = args;
    const isCollection = args.length === 1 && typeof first === 'object' && Symbol.iterator in Object(first);
    return this.#annotatedWith(
      'getElementsAnnotatedWithAny',
      isCollection ? [...(first as unknown[])] : args,
    );
  }

  /** javac's text for it. */
  toString(): string {
    const { errorRaised, rootElements, processingOver } = this.#round;
    return `[errorRaised=${errorRaised}, rootElements=[${rootElements.join(', ')}], processingOver=${processingOver}]`;
  }

  #annotatedWith(method: string, annotations: readonly unknown[]): ReadonlySet<Element> {
    const wanted = new Set(annotations.map((annotation) => this.#annotationType(method, annotation)));
    const isAnnotated = (element: Element): boolean =>
      annotationTypesOn(element).some((type) => wanted.has(type));
    return new Set(elementsWithin(this.#round.rootElements).filter(isAnnotated));
  }

  #annotationType(method: string, annotation: unknown): TypeElement {
    const expected = 'an annotation type, as a TypeElement or a canonical name';
    const check = new ArgumentChecker('RoundEnvironment', this.#program);
    const element =
      typeof annotation === 'string'
        ? this.#named(method, annotation)
        : check.element(method, annotation as Element, isElement, expected);
    if (element.kind === 'ANNOTATION_TYPE') return element;
    throw new IllegalArgumentException(`${method}: ${element.toJSON()} is not an annotation type.`);
  }

  #named(method: string, name: string): TypeElement {
    const found = this.#program.classNamed(name);
    if (found) return found;
    const present = this.#round.annotations.map((type) => type.getQualifiedName());
    const similar = [...present.filter((other) => other.endsWith(`.${name}`)), ...nearest(name, present)];
    const hint = didYouMean([...new Set(similar)]) || ' Add its source, or put it on the classpath.';
    throw new IllegalArgumentException(
      `${method}: no annotation type has the canonical name ${name}.${hint}`,
    );
  }
}
