import { unresolvedIn } from '../elements/unresolved.js';
import { wrongArgument } from '../model/arguments.js';
import { classOf, isElement, type Element } from '../model/element/element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { annotationTypesOn, elementsWithin } from './annotation-types.js';
import { isQualifiedName } from './names.js';
import { AbstractProcessor, type ProcessingEnvironment } from './processor.js';
import type { RoundEnvironment } from './round-environment.js';

/** A part of the work of a `BasicAnnotationProcessor`. */
export interface ProcessingStep {
  /** The canonical names of the annotations that it handles. */
  annotations(): Iterable<string> & object;
  /**
   * Handles the elements that are ready, by the name of their annotation; each of its annotations has an entry.
   * It may return those that it wants to be given again in the next round.
   */
  process(
    elementsByAnnotation: ReadonlyMap<string, ReadonlySet<Element>>,
  ): (Iterable<Element> & object) | void;
}

interface StepState {
  readonly step: ProcessingStep;
  readonly annotations: readonly string[];
  returned: readonly Element[];
}

/**
 * A processor whose steps see an element only once all the types in its class resolve, which may take the output of
 * other processors. An element that never gets ready is reported as an error. It claims no annotations.
 */
export abstract class BasicAnnotationProcessor extends AbstractProcessor {
  #steps: readonly StepState[] | undefined;
  /** The classes, packages and modules that have annotated elements, and mention a missing type. */
  #waiting: readonly Element[] = [];

  /** The steps, in the order in which they run in each round. It is called once in a compilation, by `init`. */
  protected abstract steps(): Iterable<ProcessingStep>;

  /** Called at the end of each round, the last one included. */
  protected postRound(_roundEnv: RoundEnvironment): void {}

  /** Keeps the environment, and asks for the steps. */
  override init(processingEnv: ProcessingEnvironment): void {
    super.init(processingEnv);
    this.#waiting = [];
    this.#steps = [...this.steps()].map((step) => ({ step, annotations: annotationsOf(step), returned: [] }));
  }

  /** The annotations of all the steps. */
  getSupportedAnnotationTypes(): string[] {
    if (!this.#steps)
      throw new TypeError('The steps are not known yet. An override of init must call super.init.');
    return [...new Set(this.#steps.flatMap(({ annotations }) => annotations))];
  }

  /** Runs each step that has elements. */
  process(_annotations: ReadonlySet<TypeElement>, roundEnv: RoundEnvironment): boolean {
    if (!roundEnv.processingOver()) this.#runSteps(this.#takeReady(roundEnv));
    this.postRound(roundEnv);
    if (roundEnv.processingOver() && !roundEnv.errorRaised()) this.#reportLeftovers();
    return false;
  }

  #takeReady(roundEnv: RoundEnvironment): Element[] {
    const supported = this.getSupportedAnnotationTypes();
    // A waiting class is searched anew, since one of its annotations may have been the missing type.
    const candidates = [
      ...this.#waiting.flatMap((unit) =>
        elementsWithin([unit]).filter((element) => unitOf(element) === unit),
      ),
      ...elementsWithin([...roundEnv.getRootElements()]),
    ];
    const annotated = candidates.filter((element) => supported.some((name) => has(element, name)));
    this.#waiting = [...new Set(annotated.map(unitOf))].filter((unit) => unresolvedIn(unit).length > 0);
    return annotated.filter((element) => !this.#waiting.includes(unitOf(element)));
  }

  #runSteps(ready: readonly Element[]): void {
    for (const state of this.#steps!) {
      const offered = [...state.returned, ...ready];
      const byAnnotation = new Map(
        state.annotations.map((name) => [name, new Set(offered.filter((element) => has(element, name)))]),
      );
      if ([...byAnnotation.values()].every(({ size }) => size === 0)) continue;
      state.returned = returnedBy(state.step.process(byAnnotation));
    }
  }

  #reportLeftovers(): void {
    const { name = this.constructor.name } = this as { name?: string };
    const report = (element: Element, reason: string): void =>
      this.processingEnv
        .getMessager()
        .printError(`${name} was unable to process ${element.reference}: ${reason}.`, element);
    for (const unit of this.#waiting)
      report(
        unit,
        unresolvedIn(unit)
          .map(({ message }) => message)
          .join('; '),
      );
    for (const element of new Set(this.#steps!.flatMap(({ returned }) => returned)))
      report(element, 'a step deferred it, and no later round made it ready');
  }
}

/** What must resolve as a whole before an element is ready: its class, or else its package or module. */
const unitOf = (element: Element): Element => classOf(element) ?? element;

const has = (element: Element, annotation: string): boolean =>
  annotationTypesOn(element).some((type) => type.getQualifiedName() === annotation);

function annotationsOf(step: ProcessingStep): string[] {
  const result: unknown = step.annotations();
  const names = listOf(result);
  if (names?.every((name): name is string => typeof name === 'string' && isQualifiedName(name))) return names;
  throw wrongArgument(
    'BasicAnnotationProcessor',
    "a step's annotations() to return an array or Set of canonical names",
    result,
  );
}

function returnedBy(result: unknown): Element[] {
  const elements = result === undefined ? [] : listOf(result);
  if (elements?.every(isElement)) return elements;
  throw wrongArgument(
    'BasicAnnotationProcessor',
    "a step's process() to return the elements to defer, or nothing",
    result,
  );
}

function listOf(value: unknown): unknown[] | null {
  return typeof value === 'object' && value !== null && Symbol.iterator in value
    ? [...(value as Iterable<unknown>)]
    : null;
}
