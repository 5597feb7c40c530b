import type { ClassContainer, ClassFile } from '../class-file.js';
import { groupByPackage, MODULE_INFO } from '../internal-names.js';
import type { Archive } from './archive.js';
import { loadClass } from './load-class.js';

/** What is needed of a file that holds others: a zip file, or a run-time image. */
export type Entries = Pick<Archive, 'version' | 'placeOf' | 'read'>;

/** An archive, and for each class the name of its entry there. */
export interface ArchivedClasses {
  readonly archive: Entries;
  readonly entryNames: ReadonlyMap<string, string>;
}

/** The classes of a jar, of a jmod, or of one module in `ct.sym` or `lib/modules`. */
export class ArchiveContainer implements ClassContainer {
  #classes: ArchivedClasses | undefined;
  #byPackage: Map<string, string[]> | undefined;
  #packages: Set<string> | undefined;

  /** `open` is called on first need. `impliedModuleName` holds where there is no `module-info`. */
  constructor(
    readonly location: string,
    private readonly open: () => ArchivedClasses,
    private readonly impliedModuleName: string | null,
  ) {}

  packages(): ReadonlySet<string> {
    return (this.#packages ??= new Set(this.#grouped().keys()));
  }

  classesIn(packageName: string): readonly string[] {
    return this.#grouped().get(packageName) ?? [];
  }

  read(name: string): ClassFile | null {
    const { archive, entryNames } = this.#opened();
    const entry = entryNames.get(name);
    if (entry === undefined) return null;
    return loadClass(name, archive.placeOf(entry), archive.version, () => archive.read(entry));
  }

  moduleName(): string | null {
    return this.read(MODULE_INFO)?.module?.name ?? this.impliedModuleName;
  }

  #opened(): ArchivedClasses {
    return (this.#classes ??= this.open());
  }

  #grouped(): Map<string, string[]> {
    return (this.#byPackage ??= groupByPackage(this.#opened().entryNames.keys()));
  }
}
