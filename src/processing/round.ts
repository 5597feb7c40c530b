import type { Diagnostic } from '../model/diagnostic.js';
import type { Element } from '../model/element/element.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { GeneratedFile } from './generated-file.js';

/** One call of a processor's `process`. */
export interface ProcessorCall {
  /** The processor's name. */
  readonly processor: string;
  /** The annotation types that it was offered. */
  readonly annotations: readonly TypeElement[];
  /** Whether it returned true. */
  readonly claimed: boolean;
}

/** What went into one round of processing, and what came out. */
export interface Round {
  /** From 1. */
  readonly number: number;
  /** The given sources in the first round; after it, those generated in the round before. */
  readonly rootElements: readonly Element[];
  /** The annotation types that are present in the root elements. */
  readonly annotations: readonly TypeElement[];
  /** Whether it is the last round. */
  readonly processingOver: boolean;
  /** Whether the round before raised an error. */
  readonly errorRaised: boolean;
  /** The processors that ran, in order. */
  readonly calls: readonly ProcessorCall[];
  /** The files that were closed in this round. */
  readonly generatedFiles: readonly GeneratedFile[];
  /** What was reported in this round, by the processors or about them. */
  readonly diagnostics: readonly Diagnostic[];
}
