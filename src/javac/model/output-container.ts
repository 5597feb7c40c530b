import type { ClassContainer, ClassFile } from '../../classfile/class-file.js';
import { groupByPackage } from '../../classfile/internal-names.js';
import { readClassFile } from '../../classfile/reader/read-class-file.js';
import type { GeneratedFile } from '../../processing/generated-file.js';

/** Class files that a compilation made, as an entry of the model's class path. */
export class OutputContainer implements ClassContainer {
  readonly location = 'CLASS_OUTPUT';
  readonly #files: Map<string, GeneratedFile>;
  readonly #packages: Map<string, string[]>;

  constructor(files: readonly GeneratedFile[]) {
    this.#files = new Map(files.map((file) => [file.path.replace(/\.class$/, ''), file]));
    this.#packages = groupByPackage(this.#files.keys());
  }

  packages(): ReadonlySet<string> {
    return new Set(this.#packages.keys());
  }

  classesIn(packageName: string): readonly string[] {
    return this.#packages.get(packageName) ?? [];
  }

  read(name: string): ClassFile | null {
    const file = this.#files.get(name);
    return file ? readClassFile(file.bytes, file.path) : null;
  }

  moduleName(): null {
    return null;
  }
}
