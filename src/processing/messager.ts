import type { AnnotationMirror } from '../model/annotation/annotation-mirror.js';
import { isAnnotationValue, type AnnotationValue } from '../model/annotation/annotation-value.js';
import { ArgumentChecker, stringArgument, wrongArgument } from '../model/arguments.js';
import { createDiagnostic, placeAt } from '../model/diagnostic.js';
import type { Element } from '../model/element/element.js';
import type { DiagnosticKind } from '../model/kinds.js';
import type { Universe } from '../model/universe.js';
import type { Journal } from './journal.js';
import { messageSite } from './message-site.js';

const CODES = {
  ERROR: 'compiler.err.proc.messager',
  WARNING: 'compiler.warn.proc.messager',
  MANDATORY_WARNING: 'compiler.warn.proc.messager',
  NOTE: 'compiler.note.proc.messager',
  OTHER: 'compiler.note.proc.messager',
};

/** `javax.annotation.processing.Messager`: adds to the diagnostics of the compilation. */
export class Messager {
  readonly #journal: Journal;
  readonly #check: ArgumentChecker;

  /** @internal */
  constructor(universe: Universe, journal: Journal) {
    this.#journal = journal;
    this.#check = new ArgumentChecker('Messager', universe);
  }

  /** Reports a message at an element, at one of its annotations, or at a value of that. An error ends the rounds. */
  printMessage(
    kind: DiagnosticKind | 'OTHER',
    message: string,
    element: Element | null = null,
    annotation: AnnotationMirror | null = null,
    value: AnnotationValue | null = null,
  ): void {
    const where = 'Messager.printMessage';
    this.#journal.checkOpen(where);
    if (!Object.hasOwn(CODES, kind))
      throw wrongArgument(where, `a kind (${Object.keys(CODES).join(', ')})`, kind);
    stringArgument(where, message, 'the message as a string');
    if (element !== null) this.#check.element('printMessage', element);
    if (annotation !== null) this.#check.annotation('printMessage', annotation);
    if (value !== null && !isAnnotationValue(value)) throw wrongArgument(where, 'an AnnotationValue', value);

    const site = element && messageSite(element, annotation, value);
    const content = { kind: kind === 'OTHER' ? 'NOTE' : kind, code: CODES[kind], message };
    this.#journal.diagnostics.push(
      createDiagnostic({ ...content, element: element ?? undefined }, site && placeAt(site)),
    );
  }

  /** Reports an error. */
  printError(message: string, element?: Element | null): void {
    this.printMessage('ERROR', message, element);
  }

  /** Reports a warning. */
  printWarning(message: string, element?: Element | null): void {
    this.printMessage('WARNING', message, element);
  }

  /** Reports a note. */
  printNote(message: string, element?: Element | null): void {
    this.printMessage('NOTE', message, element);
  }
}
