/** The offsets of the jumps that go to one place. */
export type Label = number[];

/** How far a jump of three bytes reaches (JVMS 6.5). */
const REACH = 32_767;

/** The length of a method's code as it grows. What nothing can reach adds nothing. */
export class Bytecode {
  length = 0;
  /** Whether a jump goes too far for a short one. javac then starts again, and makes all jumps wide. */
  hasFarJump = false;
  #fallsThrough = true;
  #arriving: Label = [];
  #endOfLastGoto = -1;

  constructor(private readonly hasWideJumps: boolean) {}

  /** Whether the next instruction can be reached. */
  get isAlive(): boolean {
    return this.#fallsThrough || this.#arriving.length > 0;
  }

  /** Adds instructions. */
  add(bytes: number): void {
    if (!this.isAlive || bytes === 0) return;
    this.#land();
    this.length += bytes;
  }

  /** Adds instructions that end in a return or a throw. */
  end(bytes = 1): void {
    this.add(bytes);
    this.#fallsThrough = false;
  }

  /** Adds a conditional jump. */
  jumpIf(label: Label): void {
    if (!this.isAlive) return;
    this.add(this.hasWideJumps ? 8 : 3);
    label.push(this.length - 3);
  }

  /** Adds a `goto`. Jumps that would land on it go straight to its label. */
  jump(label: Label): void {
    for (const origin of this.#arriving.splice(0)) label.push(origin);
    if (!this.#fallsThrough) return;
    label.push(this.length);
    this.end(this.hasWideJumps ? 5 : 3);
    this.#endOfLastGoto = this.length;
  }

  /** Puts a label before the next instruction. */
  place(label: Label): void {
    for (const origin of label) this.#arriving.push(origin);
  }

  /** Starts code that a switch or an exception leads to. Gives its offset. */
  enter(): number {
    this.settle();
    this.#fallsThrough = true;
    return this.length;
  }

  /** Notes this offset in a table, as the end of a range. No jump before it is then shortened or left out. */
  settle(): void {
    this.#land();
    this.#endOfLastGoto = -1;
  }

  /** Lets jumps go back to an offset. */
  placeAt(offset: number, label: Label): void {
    this.hasFarJump ||= label.some((origin) => origin - offset > REACH + 1);
  }

  /** Adds a `tableswitch` if the keys are dense enough for javac, and else a `lookupswitch`. */
  addSwitch(keys: readonly number[]): void {
    const span =
      keys.reduce((a, b) => Math.max(a, b), -Infinity) - keys.reduce((a, b) => Math.min(a, b), Infinity) + 1;
    this.add(1);
    const padding = -this.length & 3;
    const isTable = keys.length > 0 && span <= 5 * keys.length - 10;
    this.end(padding + (isTable ? 12 + 4 * span : 8 + 8 * keys.length));
  }

  #land(): void {
    if (this.#arriving.length === 0) return;
    const origins = this.#arriving.splice(0);
    // A goto to the next instruction is left out.
    if (!this.hasWideJumps && this.#endOfLastGoto === this.length && origins.includes(this.length - 3))
      this.length -= 3;
    this.hasFarJump ||= origins.some((origin) => this.length - origin > REACH);
    this.#endOfLastGoto = -1;
    this.#fallsThrough = true;
  }
}
