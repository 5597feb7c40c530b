import type { NamedSource } from '../compilation/sources.js';
import type { Build, Driver, Outcome, Run } from './build.js';
import type { Baseline } from './compare/baseline.js';
import type { Fixture } from './fixture.js';
import type { Compiler } from './options.js';
import type { Finding } from './report.js';

/** A variation: when it applies, the changed inputs that it yields, and what counts as a finding. */
export interface Variation {
  /** Whether it runs only if the option `variations` names it. */
  readonly isOnRequest?: boolean;
  /** Why it cannot apply to processors in TypeScript, if it cannot. */
  readonly needsJava?: string;
  /** One sentence on the usual cause and cure of a finding. */
  readonly advice: string;
  steps(context: Context): Iterable<Step> | AsyncIterable<Step>;
}

/** What a variation may build on. */
export interface Context {
  readonly fixture: Fixture;
  /** The runs of the fixture as it was given. */
  readonly plain: Baseline;
  readonly driver: Driver;
  readonly compilers: readonly Compiler[];
  /** Compiles by the quickest way that can be trusted. A result that is at fault comes from fresh classes. */
  screen(build: Build): Promise<Outcome>;
}

/** What a variation yields. */
export type Step = Trial | Inspection | Skip;

/** What all that can become a finding has. */
export interface Described {
  /** Tells it from the variation's other runs, and stays the same from day to day, since `except` names it. */
  readonly detail: string;
  /** What was changed, in a sentence. */
  readonly change: string;
  /** Its usual cause and cure, if that is not the variation's. */
  readonly advice?: string;
}

/** A changed build for the runner to try. Once one has a finding, later ones with its detail are passed over. */
export interface Trial extends Described {
  readonly build: Build;
  /** The build to compare with, if not the plain one. */
  readonly control?: Build;
  /** The whole fixture, rewritten. If that is no valid Java, the trial is skipped. */
  readonly rewritten?: readonly NamedSource[];
  /** Whether it is one of many, and may first be tried with classes that are loaded already. */
  readonly isScreened?: boolean;
  /** Whether the user asked for this very set-up, so that it is an error if the compiler cannot run it. */
  readonly isRequired?: boolean;
  readonly judge: Judge;
  /** If this build is not at fault in the same way, the change did matter to the processor, for this reason. */
  readonly excuse?: { readonly build: Build; readonly control: Build; readonly reason: string };
}

/** A verdict on runs that have been made already. */
export interface Inspection extends Described {
  readonly problem: Problem | null;
}

/** Something that is not tried. */
export interface Skip {
  readonly detail?: string;
  readonly reason: string;
}

/** What went wrong in a run. */
export interface Problem {
  readonly kind: Finding['kind'];
  /** The stack trace, the errors in their lines, or the diff. */
  readonly evidence: string;
  /** A short text that problems with one cause have in common. */
  readonly cause: string;
}

/** What counts as a finding. `trouble` is a crash, a refusal or an error in generated code; a crash leaves no run. */
export type Judge = (seen: { trouble: Problem | null; run: Run | null; base: Baseline }) => Problem | null;
