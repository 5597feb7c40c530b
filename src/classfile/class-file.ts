/**
 * A class file (JVMS 4) as plain data, without code. It is shared between compilations and never changed.
 * Class and package names are in internal form (`java/util/Map$Entry`); descriptors and signatures are text.
 */

/** What classes, fields, methods and record components have in common. */
export interface Attributed {
  readonly signature: string | null;
  /** Visible and invisible ones, in the order of the file. */
  readonly annotations: readonly AnnotationInfo[];
  readonly typeAnnotations: readonly TypeAnnotationInfo[];
}

/** A declaration with access flags. A `Synthetic` attribute shows as ACC_SYNTHETIC. */
export interface Flagged extends Attributed {
  readonly name: string;
  readonly access: number;
  /** Whether it has a `Deprecated` attribute. */
  readonly deprecated: boolean;
}

/** JVMS 4.1 */
export interface ClassFile extends Flagged {
  readonly superName: string | null;
  readonly interfaces: readonly string[];
  /** In the order of the file, synthetic ones included. */
  readonly fields: readonly FieldInfo[];
  readonly methods: readonly MethodInfo[];
  readonly innerClasses: readonly InnerClassInfo[];
  /** Null unless it has a `Record` attribute. */
  readonly recordComponents: readonly RecordComponentInfo[] | null;
  readonly permittedSubclasses: readonly string[];
  /** Null except in `module-info`. */
  readonly module: ModuleInfo | null;
}

/** JVMS 4.5. A boolean or char constant is the number that the file holds. */
export interface FieldInfo extends Flagged {
  readonly descriptor: string;
  readonly constant: number | bigint | string | null;
}

/** JVMS 4.6 */
export interface MethodInfo extends Flagged {
  readonly descriptor: string;
  readonly exceptions: readonly string[];
  /** One for each parameter of the descriptor, from `MethodParameters` or else the local-variable table; or none. */
  readonly parameters: readonly { readonly name: string | null; readonly access: number }[];
  /** As in the file, which may leave out leading implicit parameters; visible and invisible ones merged. */
  readonly parameterAnnotations: readonly (readonly AnnotationInfo[])[];
  readonly defaultValue: ElementValueInfo | null;
}

/** JVMS 4.7.6. `outerName` is null for a local or anonymous class. */
export interface InnerClassInfo {
  readonly name: string;
  readonly outerName: string | null;
  readonly simpleName: string | null;
  readonly access: number;
}

/** JVMS 4.7.30 */
export interface RecordComponentInfo extends Attributed {
  readonly name: string;
  readonly descriptor: string;
}

/** JVMS 4.7.16 */
export interface AnnotationInfo {
  readonly descriptor: string;
  readonly values: readonly (readonly [name: string, value: ElementValueInfo])[];
}

/** JVMS 4.7.16.1 */
export type ElementValueInfo =
  | {
      readonly tag: 'B' | 'C' | 'D' | 'F' | 'I' | 'J' | 'S' | 'Z' | 's';
      readonly value: number | bigint | string;
    }
  | { readonly tag: 'e'; readonly descriptor: string; readonly name: string }
  | { readonly tag: 'c'; readonly descriptor: string }
  | { readonly tag: '@'; readonly annotation: AnnotationInfo }
  | { readonly tag: '['; readonly values: readonly ElementValueInfo[] };

/** JVMS 4.7.20, for the targets outside code (0x00 to 0x17). */
export interface TypeAnnotationInfo {
  readonly target: number;
  /** The type parameter, supertype, formal parameter or thrown type that is meant; else 0. */
  readonly index: number;
  /** The bound of a type parameter; else 0. */
  readonly boundIndex: number;
  /** `[` into an array, `.` into a nested type, `*` into a wildcard's bound, `2;` into type argument 2. */
  readonly path: string;
  readonly annotation: AnnotationInfo;
}

/** JVMS 4.7.25. Module names are dotted; `flags` are the file's. */
export interface ModuleInfo {
  readonly name: string;
  readonly flags: number;
  readonly requires: readonly { readonly name: string; readonly flags: number }[];
  readonly exports: readonly PackageGrant[];
  readonly opens: readonly PackageGrant[];
  readonly uses: readonly string[];
  readonly provides: readonly { readonly service: string; readonly implementations: readonly string[] }[];
}

/** An `exports` or `opens` entry. `to` is empty when it is for every module. */
export interface PackageGrant {
  readonly name: string;
  readonly flags: number;
  readonly to: readonly string[];
}

/** A jar, a class folder, or one module of the platform. Names are in internal form. */
export interface ClassContainer {
  /** Names it in messages: a path, or `java.base`. */
  readonly location: string;
  /** The packages that hold a class; the unnamed one is the empty string. */
  packages(): ReadonlySet<string>;
  /** The names of a package's class files, without package and extension: `Map`, `Map$Entry`, `package-info`. */
  classesIn(packageName: string): readonly string[];
  /** A class, or `module-info`; null if there is none. Throws a `ClassPathError` if it is damaged. */
  read(name: string): ClassFile | null;
  /** The name of its module: the declared one, or else its name as an automatic module, if it can have one. */
  moduleName(): string | null;
}

/** Thrown for a class-path entry, JDK or class file that is missing or cannot be read. It names the place. */
export class ClassPathError extends Error {
  override readonly name = 'ClassPathError';
}
