import { BoundedCache } from '../../source/bounded-cache.js';
import type { ClassFile } from '../class-file.js';
import { MODULE_INFO } from '../internal-names.js';
import { badClassFile } from '../reader/byte-reader.js';
import { readClassFile } from '../reader/read-class-file.js';

const classes = new BoundedCache<string, ClassFile>(10_000);

/**
 * Decodes the class file that should hold the class `name`, unless it has been decoded before.
 * `version` stands for the state of the file on disk that it comes from.
 */
export function loadClass(name: string, place: string, version: string, readBytes: () => Buffer): ClassFile {
  const file = classes.get(`${version} ${place}`, () => readClassFile(readBytes(), place));
  if (name === MODULE_INFO) {
    if (file.module === null) throw badClassFile(place, 'it declares no module');
  } else if (file.name !== name) {
    const [found, wanted] = [file.name, name].map((internal) => internal.replaceAll('/', '.'));
    throw badClassFile(
      place,
      `it holds the class ${found}, not ${wanted}. A class file's path from its class-path entry must match its name`,
    );
  }
  return file;
}
