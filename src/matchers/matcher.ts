import { matcherErrorMessage, matcherHint, RECEIVED_COLOR } from './matcher-utils.js';
import { describeValue } from '../model/arguments.js';
import { clip, paragraphs, type Paragraph } from './format.js';

/** The part of a runner's `this` that matchers read. Vitest, Jest and `expect` all have it. */
export interface MatcherContext {
  readonly isNot?: boolean | undefined;
  readonly promise?: string | undefined;
  equals?(a: unknown, b: unknown): boolean;
}

/** What a runner gets back. It has no `actual` or `expected`, for which Vitest would print a second diff. */
export interface MatcherResult {
  pass: boolean;
  message: () => string;
}

/** A matcher as `expect.extend` takes it. */
export type Matcher = (this: MatcherContext, received: unknown, ...args: unknown[]) => MatcherResult;

/** What a matcher can be used on. */
export interface Receiver<T> {
  /** Completes "received value must be ...". */
  readonly description: string;
  /** The subject that a value stands for; null if the value is of the wrong kind. */
  accept(value: unknown): T | null;
  /** Advice for a value that was refused, if the mistake is a known one. */
  advise?(value: unknown): string | null;
}

/** One use of a matcher. */
export interface Call {
  /** The name of the matcher, for messages about wrong arguments. */
  readonly name: string;
  readonly isNot: boolean;
  /** The value given to `expect`. */
  readonly received: unknown;
  /** The runner's deep equality, which knows asymmetric matchers. */
  equals(actual: unknown, expected: unknown): boolean;
  /** For a receiver of which these arguments cannot be asked: throws, or as an asymmetric matcher does not match. */
  refuse(reason: string): Verdict;
}

/** Whether the assertion holds without `.not`, and why. `explain` runs only if the test fails. */
export interface Verdict {
  readonly pass: boolean;
  explain(): readonly Paragraph[];
}

/** How a matcher is called and how it decides. */
export interface MatcherDefinition<T> {
  readonly name: string;
  readonly receiver: Receiver<T>;
  /** The names of its parameters, for the first line of a failure. The last may be `...name`. */
  readonly parameters: readonly string[];
  /** Decides. It throws for arguments that make no sense, so that they fail under `.not` as well. */
  judge(subject: T, args: readonly unknown[], call: Call): Verdict;
}

/** Makes a matcher that checks its receiver, refuses surplus arguments and formats its failure. */
export function defineMatcher<T>({ name, receiver, parameters, judge }: MatcherDefinition<T>): Matcher {
  return function (this: MatcherContext | undefined, received, ...args) {
    const isNot = this?.isNot ?? false;
    const hint = (): string =>
      matcherHint(name, 'received', parameters.slice(0, args.length).join(', ').replace('...', ''), {
        isNot,
        promise: this?.promise ?? '',
      });

    const surplus = parameters.at(-1)?.startsWith('...') ? [] : args.slice(parameters.length);
    if (surplus.some((argument) => argument !== undefined)) {
      const takes = parameters.length ? `only (${parameters.join(', ')})` : 'no arguments';
      throw new TypeError(`${name} takes ${takes}, but also got ${describeValue(surplus[0])}`);
    }

    const refuse = (reason: string): Verdict => {
      // The runner inverts `pass` for `expect.not.x()`, which must not match either.
      if (isAsymmetric(this)) return { pass: isNot, explain: () => [reason] };
      throw new TypeError(matcherErrorMessage(hint(), reason));
    };
    const equals = (actual: unknown, expected: unknown): boolean =>
      this?.equals ? this.equals(actual, expected) : Object.is(actual, expected);

    const subject = receiver.accept(received);
    const verdict =
      subject === null
        ? refuse(wrongReceiver(receiver, received))
        : judge(subject, args, { name, isNot, received, equals, refuse });
    return { pass: verdict.pass, message: () => paragraphs([hint(), ...verdict.explain()]) };
  };
}

/** Every runner gives an assertion a `promise`, if only an empty one, and gives an asymmetric matcher none. */
function isAsymmetric(context: MatcherContext | undefined): boolean {
  return context?.equals !== undefined && context.promise === undefined;
}

function wrongReceiver<T>(receiver: Receiver<T>, received: unknown): string {
  const isPromise = typeof (received as { then?: unknown } | null | undefined)?.then === 'function';
  const advice = isPromise ? 'Await the promise, or use .resolves.' : receiver.advise?.(received);
  return paragraphs([
    `${RECEIVED_COLOR('received')} value must be ${receiver.description}`,
    `Received: ${RECEIVED_COLOR(clip(describeValue(received)))}`,
    advice,
  ]);
}
