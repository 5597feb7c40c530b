import type { ByteReader } from './byte-reader.js';
import { type DescriptorForm, isDescriptor, parameterDescriptors } from './descriptors.js';

const SHOWN_LENGTH = 80;

/** JVMS 4.4: the tags of the entries that declarations refer to. */
const TAGS = {
  Utf8: 1,
  Integer: 3,
  Float: 4,
  Long: 5,
  Double: 6,
  Class: 7,
  String: 8,
  Module: 19,
  Package: 20,
};

/** The bytes after the tag, for each tag but that of Utf8. */
const ENTRY_SIZES = new Map(
  Object.entries({ 2: [7, 8, 16, 19, 20], 3: [15], 4: [3, 4, 9, 10, 11, 12, 17, 18], 8: [5, 6] }).flatMap(
    ([size, tags]) => tags.map((tag) => [tag, Number(size)]),
  ),
);

/** The constant pool (JVMS 4.4). An entry is decoded once, and only if asked for: most serve the code alone. */
export class ConstantPool {
  /** Where each entry's tag is; 0 for an index that cannot be used. */
  readonly #offsets: Uint32Array;
  readonly #texts = new Map<number, string>();
  readonly #soundDescriptors = new Set<string>();
  readonly #parameterTypes = new Map<number, string[]>();

  /** Leaves `input`, which reads `bytes`, just after the pool. */
  constructor(
    private readonly bytes: Buffer,
    private readonly input: ByteReader,
  ) {
    this.#offsets = new Uint32Array(input.u2());
    for (let index = 1; index < this.#offsets.length; index++) {
      const tag = bytes[(this.#offsets[index] = input.skip(1))]!;
      const size = tag === TAGS.Utf8 ? input.u2() : ENTRY_SIZES.get(tag);
      input.skip(size ?? input.fail(`constant ${index} has the unknown tag ${tag}`));
      if (tag === TAGS.Long || tag === TAGS.Double) index++;
    }
  }

  /** The text of a Utf8 entry. */
  text(index: number): string {
    let text = this.#texts.get(index);
    if (text === undefined) {
      const start = this.#content(index, 'Utf8') + 2;
      text =
        decodeModifiedUtf8(this.bytes, start, start + this.bytes.readUInt16BE(start - 2)) ??
        this.input.fail(`constant ${index} is not in modified UTF-8`);
      this.#texts.set(index, text);
    }
    return text;
  }

  /** A descriptor, checked here so that its users need no checks of their own. */
  descriptor(index: number, form: DescriptorForm): string {
    const text = this.text(index);
    const use = form + index;
    if (!this.#soundDescriptors.has(use) && !isDescriptor(text, form)) {
      this.input.fail(`${JSON.stringify(text.slice(0, SHOWN_LENGTH))} is not a ${form} descriptor`);
    }
    this.#soundDescriptors.add(use);
    return text;
  }

  /** A method's descriptor, and those of its parameters. */
  methodDescriptor(index: number): { descriptor: string; parameterTypes: readonly string[] } {
    const descriptor = this.descriptor(index, 'method');
    if (!this.#parameterTypes.has(index)) this.#parameterTypes.set(index, parameterDescriptors(descriptor));
    return { descriptor, parameterTypes: this.#parameterTypes.get(index)! };
  }

  /** The text that an entry refers to. */
  name(index: number, kind: 'Class' | 'Module' | 'Package' | 'String' = 'Class'): string {
    return this.text(this.bytes.readUInt16BE(this.#content(index, kind)));
  }

  /** The value of a constant, which must be of the kind that a primitive's descriptor asks for. */
  primitive(index: number, descriptor: string): number | bigint {
    if (descriptor === 'J') return this.bytes.readBigInt64BE(this.#content(index, 'Long'));
    if (descriptor === 'D') return this.bytes.readDoubleBE(this.#content(index, 'Double'));
    if (descriptor === 'F') return this.bytes.readFloatBE(this.#content(index, 'Float'));
    return this.bytes.readInt32BE(this.#content(index, 'Integer'));
  }

  #content(index: number, kind: keyof typeof TAGS): number {
    const offset = this.#offsets[index];
    if (!offset || this.bytes[offset] !== TAGS[kind]) {
      this.input.fail(`constant ${index} is not the ${kind} entry that it is used as`);
    }
    return offset + 1;
  }
}

/** JVMS 4.4.7: each UTF-16 unit takes one to three bytes. Null if the bytes are not of that form. */
function decodeModifiedUtf8(bytes: Buffer, start: number, end: number): string | null {
  let at = start;
  while (at < end && bytes[at]! < 0x80) at++;
  let text = bytes.toString('latin1', start, at);
  while (at < end) {
    const first = bytes[at++]!;
    const following = first < 0x80 ? 0 : first >> 5 === 0b110 ? 1 : first >> 4 === 0b1110 ? 2 : null;
    if (following === null || at + following > end) return null;
    let unit = following === 0 ? first : first & (0x3f >> following);
    for (const stop = at + following; at < stop; at++) {
      if (bytes[at]! >> 6 !== 0b10) return null;
      unit = (unit << 6) | (bytes[at]! & 0x3f);
    }
    text += String.fromCharCode(unit);
  }
  return text;
}
