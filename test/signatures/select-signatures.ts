import type { ClassContainer, ClassFile, Flagged } from '../../src/classfile/class-file.js';
import { MODULE_INFO, splitClassName } from '../../src/classfile/internal-names.js';
import { classToJson } from '../../src/classfile/platform/class-json.js';

const ACC_PRIVATE = 0x0002;
const ACC_SYNTHETIC = 0x1000;
/** Serves javac's `-profile` alone, and would keep a class of release 8 from sharing its row. */
const PROFILE_MARKER = 'Ljdk/Profile+Annotation;';

/**
 * What the bundle holds of each module: its `module-info`, and every top-level and member class.
 * The classes of exported packages and their supertypes have all their members, with parameter names.
 * The other classes have their non-private members, without parameter names.
 */
export function selectSignatures(modules: readonly ClassContainer[]): Map<string, ClassFile[]> {
  const classesByModule = new Map(modules.map((module) => [module, nameableClasses(module)]));
  const byName = new Map([...classesByModule.values()].flat().map((file) => [file.name, file]));
  const exported = new Set(modules.flatMap(exportedPackages));
  const api = new Set([...byName.keys()].filter((name) => exported.has(splitClassName(name)[0])));
  // A Set's iterator also visits what is added on the way.
  for (const name of api) {
    const file = byName.get(name);
    for (const supertype of [file?.superName, ...(file?.interfaces ?? [])]) if (supertype) api.add(supertype);
  }
  return new Map(
    [...classesByModule].map(([module, classes]) => [
      module.location,
      [module.read(MODULE_INFO) ?? [], classes.map((file) => signaturesOf(file, api.has(file.name)))].flat(),
    ]),
  );
}

/** The packages that a module exports to every other; all of them in a release from before modules. */
export function exportedPackages(module: ClassContainer): string[] {
  const exports = module.read(MODULE_INFO)?.module!.exports;
  return exports?.filter(({ to }) => to.length === 0).map(({ name }) => name) ?? [...module.packages()];
}

/** Reads every class in some of a module's packages, by default all. */
export function classesOf(module: ClassContainer, packages = [...module.packages()]): ClassFile[] {
  return packages.flatMap((name) => module.classesIn(name).map((file) => module.read(`${name}/${file}`)!));
}

/** Leaves out local and anonymous classes, but for the bodies of enum constants, which their enum permits. */
function nameableClasses(module: ClassContainer): ClassFile[] {
  const classes = classesOf(module);
  const permitted = new Set(classes.flatMap((file) => file.permittedSubclasses));
  return classes.filter((file) => permitted.has(file.name) || hasCanonicalName(file.name, file));
}

function hasCanonicalName(name: string, file: ClassFile): boolean {
  const nesting = file.innerClasses.find((inner) => inner.name === name);
  return !nesting || (nesting.outerName !== null && hasCanonicalName(nesting.outerName, file));
}

function signaturesOf(file: ClassFile, isApi: boolean): ClassFile {
  const leftOut = isApi ? ACC_SYNTHETIC : ACC_SYNTHETIC | ACC_PRIVATE;
  const isKept = ({ name, access }: Flagged) => (access & leftOut) === 0 && name !== '<clinit>';
  const declarations = {
    ...file,
    annotations: file.annotations.filter(({ descriptor }) => descriptor !== PROFILE_MARKER),
    fields: file.fields.filter(isKept),
    methods: file.methods.filter(isKept).map((method) => (isApi ? method : { ...method, parameters: [] })),
    innerClasses: [],
  };
  // Most entries of InnerClasses serve the code alone. A signature may write one as `Outer<T>.Inner`.
  const text = file.name + classToJson(declarations);
  const innerClasses = file.innerClasses.filter(
    ({ name, outerName, simpleName }) =>
      outerName === file.name ||
      text.includes(name) ||
      (outerName !== null && text.includes(`.${simpleName}`)),
  );
  return { ...declarations, innerClasses };
}
