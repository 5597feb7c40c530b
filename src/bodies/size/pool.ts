import type { Constant } from '../../binder/constants/conversions.js';
import { isTooLong } from '../../checks/class-file-limits.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { erasure } from '../../types/erasure.js';

/** The entries that the code of a class is certain to put into its constant pool, in their order (JVMS 4.4). */
export class Pool {
  /** The index of the next entry. */
  size: number;
  /** The first string that no entry can hold. */
  overflow: string | null = null;
  readonly #indexes = new Map<string, number>();
  readonly #start: number;

  /** With `earlier`, a pool that goes on from the first `size` entries of that one, and leaves it as it is. */
  constructor(
    private readonly earlier?: Pool,
    size = 1,
  ) {
    this.size = this.#start = size;
  }

  /** The bytes of the `ldc` that loads a constant. Only the first 255 entries have a short one. */
  load({ kind, value }: Constant): number {
    const isWide = kind === 'LONG' || kind === 'DOUBLE';
    const index = this.#enter(`${kind} ${value}`, isWide ? 2 : 1);
    if (typeof value === 'string') this.text(value);
    return isWide || index > 255 ? 3 : 2;
  }

  /** Enters a class, and gives the bytes of the `ldc` that would load it. */
  class(type: TypeMirror): number {
    const name = String(erasure(type));
    const index = this.#enter(`class ${name}`);
    this.text(name);
    return index > 255 ? 3 : 2;
  }

  /** Enters a reference to a field, method or constructor of a class. */
  member(site: TypeMirror, member: ExecutableElement | VariableElement): void {
    const [name, type] = [member.getSimpleName(), erasure(member.asType())];
    const descriptor =
      type.kind === 'EXECUTABLE' ? `(${type.getParameterTypes().join()})${type.getReturnType()}` : `:${type}`;
    this.#enter(`member ${erasure(site)} ${name}${descriptor}`);
    this.class(site);
    this.#enter(`name and type ${name}${descriptor}`);
    this.text(name);
    this.text(descriptor);
  }

  /** Enters a name or the text of a string. */
  text(text: string): void {
    this.#enter(`text ${text}`);
    this.checkText(text);
  }

  /** Checks a text that is entered only after all code, as the recipe of a concatenation is. */
  checkText(text: string): void {
    if (isTooLong(text)) this.overflow ??= text;
  }

  #enter(key: string, width = 1): number {
    const known = this.#indexes.get(key);
    if (known) return known;
    const inherited = this.earlier && this.earlier.#indexes.get(key);
    if (inherited && inherited < this.#start) return inherited;
    this.#indexes.set(key, this.size);
    return (this.size += width) - width;
  }
}
