import type { Unit } from '../binder/unit.js';
import { compile } from '../compilation/compile.js';
import type { NamedSource } from '../compilation/sources.js';
import { isModuleInfo } from '../javac/args.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { childrenOf, isTypeElement } from '../model/element/element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { annotationTypesWithin } from '../processing/annotation-types.js';
import type { Driver, Run } from './build.js';
import { bindFixture, type BoundFixture } from './rewrite/bind.js';

/** A source of the fixture that declares classes. */
export interface ClassSource {
  readonly source: NamedSource;
  /** The qualified name of the class that names the file. */
  readonly name: string;
  /** Its top-level classes. */
  readonly classes: readonly TypeElement[];
}

/** The user's sources, and what the plain run showed about them. */
export class Fixture {
  readonly classSources: readonly ClassSource[];
  /** The annotation types that the processors were offered. */
  readonly offered: ReadonlySet<TypeElement>;
  #bound: BoundFixture | undefined;
  #errorsAlone: readonly string[] | undefined;

  constructor(
    readonly sources: readonly NamedSource[],
    private readonly plain: Run,
    private readonly libraries: Driver['libraries'],
  ) {
    const { program, rounds } = plain.compilation;
    const units = [...program.units()];
    const take = ({ path }: NamedSource): Unit[] => {
      const index = units.findIndex(({ file }) => file.path === path);
      return index < 0 ? [] : units.splice(index, 1);
    };
    this.classSources = sources.flatMap((source) =>
      take(source).flatMap((unit) => classSourceOf(source, unit)),
    );
    this.offered = new Set(rounds.flatMap(({ calls }) => calls.flatMap(({ annotations }) => annotations)));
  }

  /** Whether it declares a module. */
  get isModular(): boolean {
    return this.sources.some(isModuleInfo);
  }

  /** Its trees and names, bound beside the code that was generated for it. */
  get bound(): BoundFixture {
    const generated = this.plain.files.filter(({ kind }) => kind === 'SOURCE');
    return (this.#bound ??= bindFixture(this.sources, generated, this.libraries));
  }

  /** All sources but one. */
  without({ source }: ClassSource): NamedSource[] {
    return this.sources.filter((other) => other !== source);
  }

  /** Whether a source bears an annotation that a processor was offered. One that takes all is offered `@Override` too. */
  isAskedFor({ classes }: ClassSource): boolean {
    return annotationTypesWithin(classes).some(
      (type) => this.offered.has(type) && !type.getQualifiedName().startsWith('java.lang.'),
    );
  }

  /**
   * Whether a source stands for the processor's own library, which it knows by name: it declares an annotation that
   * was offered, or shares a package with one, and with no source that is asked for.
   */
  belongsToProcessor(each: ClassSource): boolean {
    const isOffered = (type: TypeElement): boolean =>
      this.offered.has(type) || childrenOf(type).filter(isTypeElement).some(isOffered);
    const neighbours = this.classSources.filter(
      ({ classes }) => classes[0]!.package === each.classes[0]!.package,
    );
    const isLibrary =
      neighbours.some(({ classes }) => classes.some(isOffered)) &&
      !neighbours.some((one) => this.isAskedFor(one));
    return isLibrary || each.classes.some(isOffered);
  }

  /**
   * An error that a rewrite has brought in, if there is one. No processor runs, so that none is blamed for it; what
   * they would generate is missing before and after alike.
   */
  errorIn(rewritten: readonly NamedSource[]): Diagnostic | undefined {
    const keyOf = ({ code, line }: Diagnostic): string => `${line} ${code.replace(UNRESOLVED, 'unresolved')}`;
    const known = [...(this.#errorsAlone ??= this.#errorsOf(this.sources).map(keyOf))];
    return this.#errorsOf(rewritten).find((error) => {
      const index = known.indexOf(keyOf(error));
      if (index >= 0) known.splice(index, 1);
      return index < 0;
    });
  }

  #errorsOf(sources: readonly NamedSource[]): Diagnostic[] {
    const { diagnostics } = compile(sources, { ...this.libraries, bodies: 'check', cache: false });
    return diagnostics.filter(({ kind }) => kind === 'ERROR');
  }
}

const UNRESOLVED = /cant\.resolve.*|doesnt\.exist/;

function classSourceOf(source: NamedSource, unit: Unit): ClassSource[] {
  const classes = unit.classes.map(({ element }) => element).filter(({ outerClass }) => !outerClass);
  const main = classes.find((type) => type.getModifiers().has('PUBLIC')) ?? classes[0];
  return main ? [{ source, name: main.getQualifiedName(), classes }] : [];
}
