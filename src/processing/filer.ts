import type { Program } from '../binder/program.js';
import { ArgumentChecker, stringArgument, wrongArgument } from '../model/arguments.js';
import type { Element } from '../model/element/element.js';
import { IllegalArgumentException } from '../model/exceptions.js';
import { constants } from '../model/kinds.js';
import { FileNotFoundException, FilerException } from './exceptions.js';
import { InputFile, OutputFile, type FileData, type FileObject } from './file-objects.js';
import { createGeneratedFile, type GeneratedFile } from './generated-file.js';
import type { Journal } from './journal.js';
import { isQualifiedName, isRelativePath, splitModule } from './names.js';

/** The places that a `Filer` reads from. It writes to the first two. */
export const StandardLocation = constants(
  'CLASS_OUTPUT',
  'SOURCE_OUTPUT',
  'CLASS_PATH',
  'SOURCE_PATH',
  'ANNOTATION_PROCESSOR_PATH',
);
/** The name of a location. */
export type StandardLocation = keyof typeof StandardLocation;

/** Finds a file that was there before the compilation; null if there is none. */
export type ResourceFinder = (location: StandardLocation, path: string) => FileData | null;

/** The elements that cause a file, one by one or in arrays. */
type Origins = readonly (Element | null | readonly Element[])[];

/** `javax.annotation.processing.Filer`, in memory. What it makes ends up in `generatedFiles`. */
export class Filer {
  readonly #program: Program;
  readonly #journal: Journal;
  readonly #findResource: ResourceFinder;
  /** The classes and `package-info`s of the given sources. */
  readonly #given: ReadonlySet<string>;
  /** Who made each file, by location and path. */
  readonly #authors = new Map<string, string>();
  readonly #unclosed = new Set<string>();

  /** @internal */
  constructor(program: Program, journal: Journal, findResource: ResourceFinder) {
    this.#program = program;
    this.#journal = journal;
    this.#findResource = findResource;
    this.#given = new Set(
      program
        .units()
        .flatMap((unit) => [
          ...unit.classes.map(({ element }) => element.getQualifiedName()),
          ...(unit.isPackageInfo ? [`${unit.package.getQualifiedName()}.package-info`] : []),
        ]),
    );
  }

  /** Makes the source of a class, or `p.package-info`. Once closed, it joins the next round. */
  createSourceFile(name: string, ...originatingElements: Origins): FileObject {
    const [module, typeName] = splitModule(
      stringArgument('Filer.createSourceFile', name, 'the name of a class'),
    );
    if (module !== null && module !== this.#program.sourceModule?.getQualifiedName())
      throw new FilerException(
        `Cannot create ${name}: the sources declare no module '${module}'. Packages are separated by dots.`,
      );
    if (!isQualifiedName(typeName.replace(/(^|\.)package-info$/, '$1A')))
      throw new FilerException(`Illegal name '${name}': a source is named by its class, as in p.Name.`);
    if (this.#given.has(typeName))
      throw new FilerException(`Attempt to recreate ${typeName}, which is among the given sources.`);

    const path = `${typeName.replaceAll('.', '/')}.java`;
    const file = this.#create(
      'createSourceFile',
      { path, location: 'SOURCE_OUTPUT', kind: 'SOURCE' },
      typeName,
      originatingElements,
    );
    this.#unclosed.add(typeName);
    if (this.#journal.stage === 'last round') {
      const message = `${typeName} was created in the last round, so no processor will see it.`;
      this.#journal.report('WARNING', 'file.create.last.round', message);
    }
    return file;
  }

  /** Makes any other file. `packageName` may be empty, and `relativeName` may hold folders. */
  createResource(
    location: StandardLocation,
    packageName: string,
    relativeName: string,
    ...originatingElements: Origins
  ): FileObject {
    const path = resourcePath('Filer.createResource', location, packageName, relativeName);
    if (!isOutput(location))
      throw new IllegalArgumentException(
        `Cannot create ${path} in ${location}: use CLASS_OUTPUT or SOURCE_OUTPUT.`,
      );
    return this.#create('createResource', { path, location, kind: 'OTHER' }, path, originatingElements);
  }

  /** A file to read: one of the `resources`, which are in every location, or one on the `classpath`. */
  getResource(location: StandardLocation, packageName: string, relativeName: string): FileObject {
    const path = resourcePath('Filer.getResource', location, packageName, relativeName);
    if (this.#authors.has(`${location}/${path}`))
      throw new FilerException(`Attempt to reopen ${path}: a generated file cannot be read back.`);
    const data = this.#findResource(location, path);
    if (data === null && !isOutput(location))
      throw new FileNotFoundException(`${path} is not in ${location}. The option 'resources' can supply it.`);
    return new InputFile(path, data);
  }

  /** @internal The names of the sources that were created and not closed. */
  get unclosed(): string[] {
    return [...this.#unclosed];
  }

  #create(
    method: string,
    file: Pick<GeneratedFile, 'path' | 'location' | 'kind'>,
    name: string,
    origins: Origins,
  ): FileObject {
    this.#journal.checkOpen(`Filer.${method}`);
    const check = new ArgumentChecker('Filer', this.#program);
    const elements = origins
      .flat()
      .flatMap((element) => (element === null ? [] : check.element(method, element)));
    const key = `${file.location}/${file.path}`;
    const author = this.#authors.get(key);
    if (author !== undefined)
      throw new FilerException(`Attempt to recreate ${name}, which ${author} has already created.`);
    this.#authors.set(key, this.#journal.author);
    return new OutputFile(file.path, (bytes) => {
      this.#journal.checkOpen(`close() of ${file.path}`);
      if (file.kind === 'SOURCE') this.#unclosed.delete(name);
      this.#journal.generatedFiles.push(createGeneratedFile(file, bytes, elements));
    });
  }
}

function isOutput(location: StandardLocation): location is GeneratedFile['location'] {
  return location === 'CLASS_OUTPUT' || location === 'SOURCE_OUTPUT';
}

function resourcePath(where: string, location: string, packageName: string, relativeName: string): string {
  if (!Object.hasOwn(StandardLocation, location))
    throw wrongArgument(where, `a location (${Object.keys(StandardLocation).join(', ')})`, location);
  stringArgument(where, packageName, "the name of a package, or ''");
  stringArgument(where, relativeName, 'a relative path as its third argument');
  if (packageName !== '' && !isQualifiedName(packageName))
    throw new FilerException(
      `Illegal name '${packageName}' for a package. Pass '' and put folders in the relative name.`,
    );
  if (!isRelativePath(relativeName)) {
    throw new IllegalArgumentException(
      `Invalid relative name '${relativeName}': it must be a relative URI, with forward slashes and no '.' or '..'.`,
    );
  }
  return packageName ? `${packageName.replaceAll('.', '/')}/${relativeName}` : relativeName;
}
