/** Tells lazy values when they are out of date. */
export interface Clock {
  readonly generation: number;
}

/** The clock of values that keep their identity when sources are added, such as a class's members. */
export const FOREVER: Clock = { generation: 0 };

const UNSET = -1;
const RUNNING = -2;
const MAX_NESTING = 60;

let nesting = 0;

const itself = <T>(value: T): T => value;

/** Unwinds a long chain of lazy values, so that its far end is computed on a fresh stack. */
class Postponed {
  readonly waiting: Lazy<unknown>[] = [];
  constructor(readonly needed: Lazy<unknown>) {}
}

/** A value computed on first need, and again after its clock moves. `onCycle` answers a value that needs itself. */
export class Lazy<T> {
  // V8 recompiles every reader when a field first holds a number, so it holds one from the start.
  #value: unknown = 0;
  #state = UNSET;
  readonly #clock: Clock;
  readonly #compute: (subject: never) => T;
  readonly #onCycle: ((subject: never) => T) | undefined;
  #subject: unknown;

  constructor(clock: Clock, compute: () => T, onCycle?: () => T) {
    this.#clock = clock;
    this.#compute = compute;
    this.#onCycle = onCycle;
  }

  /** The same for a function of a subject. There is one for each member, and a closure would treble its size. */
  static about<S, T>(
    clock: Clock,
    subject: S,
    compute: (subject: S) => T,
    onCycle?: (subject: S) => T,
  ): Lazy<T> {
    const lazy = new Lazy(clock, compute as () => T, onCycle as () => T);
    lazy.#subject = subject;
    return lazy;
  }

  /** A value that is known already. */
  static of<T>(value: T): Lazy<T> {
    return Lazy.about(FOREVER, value, itself);
  }

  /** Whether the value is being computed right now. */
  get isRunning(): boolean {
    return this.#state === RUNNING;
  }

  /** Whether the value has been computed, and is up to date. */
  get isKnown(): boolean {
    return this.#state === this.#clock.generation;
  }

  /** The value. */
  get(): T {
    return this.#state === this.#clock.generation ? (this.#value as T) : this.obtain();
  }

  // A method that is private with `#` would cost every instance a field.
  private obtain(): T {
    if (this.#state === RUNNING) {
      if (!this.#onCycle) throw new Error('expect-java: a part of the model depends on itself');
      return this.#onCycle(this.#subject as never);
    }
    if (nesting >= MAX_NESTING) throw new Postponed(this);
    if (nesting > 0) return this.run();
    try {
      return this.run();
    } catch (error) {
      if (!(error instanceof Postponed)) throw error;
      return this.resume([error]);
    }
  }

  private run(): T {
    this.#state = RUNNING;
    nesting++;
    try {
      this.#value = this.#compute(this.#subject as never);
      this.#state = this.#clock.generation;
      return this.#value as T;
    } catch (error) {
      // A waiting value stays RUNNING, so that a cycle longer than the stack is still seen.
      if (error instanceof Postponed) error.waiting.push(this);
      else this.#state = UNSET;
      throw error;
    } finally {
      nesting--;
    }
  }

  /** Computes what was postponed, last first, and then this value. */
  private resume(postponed: Postponed[]): T {
    for (;;) {
      try {
        const last = postponed.at(-1);
        if (!last) return this.run();
        last.needed.run();
        Lazy.#release(postponed.pop()!);
      } catch (error) {
        if (!(error instanceof Postponed)) {
          postponed.forEach(Lazy.#release);
          throw error;
        }
        postponed.push(error);
      }
    }
  }

  static #release({ waiting }: Postponed): void {
    for (const lazy of waiting) lazy.#state = UNSET;
  }
}

/** The empty list. */
export const NONE: readonly never[] = Object.freeze([]);

/** `map`, for a list that is kept and is often empty. */
export function mapAll<T, U>(items: readonly T[], transform: (item: T, index: number) => U): readonly U[] {
  if (items.length === 0) return NONE;
  // Once V8 has optimized `map`, it gives another sort of array, for which every reader is compiled again.
  const results: U[] = [];
  for (let i = 0; i < items.length; i++) results.push(transform(items[i]!, i));
  return results.slice();
}

/** A lazy empty list. */
export const LAZY_NONE: Lazy<readonly never[]> = Lazy.of(NONE);

/** A lazy null. */
export const LAZY_NULL: Lazy<null> = Lazy.of(null);
