import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The class folder that fixtures/rebuild.sh compiles. */
export const FIXTURE_CLASSES = fileURLToPath(new URL('../fixtures/classes', import.meta.url));

/** One of the compiled fixtures, by internal name. */
export const fixtureBytes = (name: string) => readFileSync(join(FIXTURE_CLASSES, `${name}.class`));

export const u2 = (value: number) => [(value >> 8) & 0xff, value & 0xff];

/** Adds a Utf8 constant and gives the two bytes of its index. */
type Text = (text: string | number[]) => number[];
type AttributeBytes = Record<string, number[]>;

interface ClassParts {
  major?: number;
  superName?: string;
  interfaces?: string[];
  attributes?: (text: Text, classConstant: (name: string) => number[]) => AttributeBytes;
  method?: { descriptor: string; attributes?: (text: Text) => AttributeBytes };
}

/** Assembles a class file, for the cases that javac 17 does not produce. */
export function classBytes(name: string, parts: ClassParts = {}): Buffer {
  const pool: number[][] = [];
  const text: Text = (value) => {
    const bytes = [...Buffer.from(value)];
    return u2(pool.push([1, ...u2(bytes.length), ...bytes]));
  };
  const classConstant = (value: string) => u2(pool.push([7, ...text(value)]));
  const table = (items: number[][]) => [u2(items.length), items].flat(2);
  const attributes = (byName: AttributeBytes = {}) =>
    table(
      Object.entries(byName).map(([key, bytes]) =>
        [text(key), u2(bytes.length >> 16), u2(bytes.length), bytes].flat(),
      ),
    );
  const { major = 61, superName = 'java/lang/Object', interfaces = [], method } = parts;
  const methods = method
    ? [[u2(0x0401), text('m'), text(method.descriptor), attributes(method.attributes?.(text))].flat()]
    : [];
  const header = [
    u2(0x0421),
    classConstant(name),
    classConstant(superName),
    table(interfaces.map(classConstant)),
  ];
  const body = [header, table([]), table(methods), attributes(parts.attributes?.(text, classConstant))];
  return Buffer.from([0xca, 0xfe, 0xba, 0xbe, u2(0), u2(major), u2(pool.length + 1), pool, body].flat(3));
}
