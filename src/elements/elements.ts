import type { AnnotatedConstruct } from '../model/annotation/annotated-construct.js';
import {
  isAnnotationMirror,
  type AnnotationMirror,
  type ElementValues,
} from '../model/annotation/annotation-mirror.js';
import { ArgumentChecker, wrongArgument } from '../model/arguments.js';
import type { ConstantValue } from '../model/constant.js';
import { isDirective, type Directive } from '../model/element/directives.js';
import {
  classOf,
  isExecutableElement,
  isModuleElement,
  isTypeElement,
  isVariableElement,
  outermostClassOf,
  packageOf,
  type Element,
} from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { ModuleElement } from '../model/element/module-element.js';
import type { PackageElement } from '../model/element/package-element.js';
import type { RecordComponentElement } from '../model/element/record-component-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { VariableElement } from '../model/element/variable-element.js';
import { IllegalArgumentException } from '../model/exceptions.js';
import type { JavaFileObject } from '../model/file-object.js';
import { Flag } from '../model/flags.js';
import type { DocCommentKind, Origin, TypeKind } from '../model/kinds.js';
import { isTypeMirror } from '../model/type/type-mirror.js';
import type { Universe } from '../model/universe.js';
import { allAnnotationMirrors, isDeprecated } from './annotations.js';
import { constantExpression } from './constant-expression.js';
import { docCommentKind, docCommentText } from './doc-comment.js';
import { functionalVerdict } from './functional-interface.js';
import { hidingVerdict } from './hiding.js';
import { allMembers } from './members.js';
import { overrides } from './overriding.js';
import { printElement } from './printing/print-element.js';
import { isCanonicalConstructor, recordComponentFor } from './records.js';
import { isVisibleFrom } from './visibility.js';

/** Something that takes text, such as a stream or the writer of a generated file. */
export interface Writer {
  write(text: string): unknown;
}

/** `javax.lang.model.util.Elements`, as of Java 25: look-ups and questions about the elements of one compilation. */
export class Elements {
  readonly #universe: Universe;
  readonly #check: ArgumentChecker;

  /** @internal */
  constructor(universe: Universe) {
    this.#universe = universe;
    this.#check = new ArgumentChecker('Elements', universe);
  }

  /** A package by its qualified name, as a module sees it if one is given; or null. */
  getPackageElement(name: string): PackageElement | null;
  getPackageElement(module: ModuleElement, name: string): PackageElement | null;
  getPackageElement(...args: [string] | [ModuleElement, string]): PackageElement | null {
    return this.#lookUp('getPackageElement', args, (name) =>
      name === '' || this.#universe.hasPackage(name) ? this.#universe.packageNamed(name) : null,
    );
  }

  /** The packages of that name, in any module. */
  getAllPackageElements(name: string): ReadonlySet<PackageElement> {
    return setOf(this.getPackageElement(this.#check.name('getAllPackageElements', name)));
  }

  /** A class by its canonical name, as a module sees it if one is given; or null. */
  getTypeElement(name: string): TypeElement | null;
  getTypeElement(module: ModuleElement, name: string): TypeElement | null;
  getTypeElement(...args: [string] | [ModuleElement, string]): TypeElement | null {
    return this.#lookUp('getTypeElement', args, (name) => {
      const type = this.#universe.classNamed(name);
      return type && !this.#universe.isImplicit(outermostClassOf(type)) ? type : null;
    });
  }

  /** The classes of that canonical name, in any module. */
  getAllTypeElements(name: string): ReadonlySet<TypeElement> {
    return setOf(this.getTypeElement(this.#check.name('getAllTypeElements', name)));
  }

  /** A module by name, or null. The unnamed module has the empty name. */
  getModuleElement(name: string): ModuleElement | null {
    const module = this.#universe.moduleNamed(this.#check.name('getModuleElement', name));
    return this.#isInGraph(module) ? module : null;
  }

  /** Every module of the compilation. */
  getAllModuleElements(): ReadonlySet<ModuleElement> {
    return new Set(this.#universe.allModules());
  }

  /** An annotation's values: those written out, and then the defaults. */
  getElementValuesWithDefaults(a: AnnotationMirror): ElementValues {
    return this.#check.annotation('getElementValuesWithDefaults', a).valuesWithDefaults();
  }

  /** The text of an element's doc comment, or null. */
  getDocComment(e: Element): string | null {
    const { doc } = this.#check.element('getDocComment', e).info;
    return doc === null ? null : docCommentText(doc, this.#universe.level);
  }

  /** How an element's doc comment is written, or null if it has none. */
  getDocCommentKind(e: Element): DocCommentKind | null {
    const { doc } = this.#check.element('getDocCommentKind', e).info;
    return doc === null ? null : docCommentKind(doc);
  }

  /** Whether an element is deprecated, by annotation or by doc comment. */
  isDeprecated(e: Element): boolean {
    return isDeprecated(this.#check.element('isDeprecated', e));
  }

  /** Whether an element, an annotation or a module's directive was written out or is implied. */
  getOrigin(e: Element): Origin;
  getOrigin(c: AnnotatedConstruct, a: AnnotationMirror): Origin;
  getOrigin(m: ModuleElement, directive: Directive): Origin;
  getOrigin(subject: AnnotatedConstruct, part?: AnnotationMirror | Directive): Origin {
    if (isAnnotationMirror(part)) {
      if (isTypeMirror(subject)) this.#check.type('getOrigin', subject);
      else this.#check.element('getOrigin', subject as Element);
      return this.#check.annotation('getOrigin', part).info.origin;
    }
    if (isDirective(part)) {
      this.#check.element('getOrigin', subject as Element, isModuleElement, 'a ModuleElement');
      return part.origin;
    }
    if (part !== undefined)
      throw wrongArgument('Elements.getOrigin', 'an AnnotationMirror or a Directive', part);
    return this.#check.element('getOrigin', subject as Element).has(Flag.MANDATED) ? 'MANDATED' : 'EXPLICIT';
  }

  /** Whether a method is a bridge. As in javac, synthetic bridges are not in the model at all. */
  isBridge(e: ExecutableElement): boolean {
    return this.#executable('isBridge', e).has(Flag.BRIDGE);
  }

  /** The binary name of a class: `java.util.Map$Entry`. */
  getBinaryName(type: TypeElement): string {
    return this.#class('getBinaryName', type).info.binaryName;
  }

  /** The package that an element is or is in; null for a module. */
  getPackageOf(e: ModuleElement): null;
  getPackageOf(e: Exclude<Element, ModuleElement>): PackageElement;
  getPackageOf(e: Element): PackageElement | null;
  getPackageOf(e: Element): PackageElement | null {
    return packageOf(this.#check.element('getPackageOf', e));
  }

  /** The module that an element is or is in; null for a release of Java that has no modules. */
  getModuleOf(e: Element): ModuleElement | null {
    this.#check.element('getModuleOf', e);
    return e.kind === 'MODULE' ? e : packageOf(e)!.getEnclosingElement();
  }

  /** The members that a class declares or inherits, and its own constructors. */
  getAllMembers(type: TypeElement): readonly Element[] {
    return Object.freeze(allMembers(this.#class('getAllMembers', type)));
  }

  /** The top-level class that an element is or is in; null for a package or module. */
  getOutermostTypeElement(e: Element): TypeElement | null {
    const type = classOf(this.#check.element('getOutermostTypeElement', e));
    return type && outermostClassOf(type);
  }

  /** The annotations on an element, and those that it inherits. */
  getAllAnnotationMirrors(e: Element): readonly AnnotationMirror[] {
    return Object.freeze(allAnnotationMirrors(this.#check.element('getAllAnnotationMirrors', e)));
  }

  /** Whether one class, method or field hides another. */
  hides(hider: Element, hidden: Element): boolean {
    return hidingVerdict(this.#check.element('hides', hider), this.#check.element('hides', hidden)).holds;
  }

  /** Whether one method, as a member of `type`, overrides another. */
  overrides(overrider: ExecutableElement, overridden: ExecutableElement, type: TypeElement): boolean {
    const [method, other] = [
      this.#executable('overrides', overrider),
      this.#executable('overrides', overridden),
    ];
    return overrides(method, other, this.#class('overrides', type));
  }

  /** A constant as Java source. `kind` tells a char from a string (`'DECLARED'`), and the numbers apart. */
  getConstantExpression(value: ConstantValue, kind?: TypeKind): string {
    return constantExpression(value, kind, this.#universe.level);
  }

  /** Writes elements as Java declarations without bodies. */
  printElements(w: Writer, ...elements: Element[]): void {
    if (typeof w?.write !== 'function')
      throw wrongArgument('Elements.printElements', 'an object with write(text)', w);
    for (const element of elements) {
      w.write(
        `${printElement(this.#check.element('printElements', element), { docComments: true, implicit: true })}\n`,
      );
    }
  }

  /** The same text: names are strings here. */
  getName(cs: string): string {
    return this.#check.name('getName', cs);
  }

  /** Whether a type is a functional interface (JLS 9.8). */
  isFunctionalInterface(type: TypeElement): boolean {
    return functionalVerdict(this.#class('isFunctionalInterface', type)).holds;
  }

  /** Whether a module is a jar without a `module-info`. */
  isAutomaticModule(module: ModuleElement): boolean {
    return this.#check
      .element('isAutomaticModule', module, isModuleElement, 'a ModuleElement')
      .has(Flag.AUTOMATIC);
  }

  /** The anonymous class that the body of an enum constant declares; null without one, or in a class file. */
  getEnumConstantBody(enumConstant: VariableElement): TypeElement | null {
    this.#check.element('getEnumConstantBody', enumConstant, isVariableElement, 'a VariableElement');
    if (enumConstant.kind === 'ENUM_CONSTANT') return enumConstant.info.body ?? null;
    throw new IllegalArgumentException(
      `Elements.getEnumConstantBody: ${enumConstant.reference} is not an enum constant`,
    );
  }

  /** The record component of which a method is the accessor, or null. */
  recordComponentFor(accessor: ExecutableElement): RecordComponentElement | null {
    return recordComponentFor(this.#executable('recordComponentFor', accessor));
  }

  /**
   * Whether it is the canonical constructor of a record. Above release 17 the answer is javac 25's, which also says
   * so of a record's implicit `toString`, `hashCode` and `equals`, and of nothing in a class file.
   */
  isCanonicalConstructor(e: ExecutableElement): boolean {
    const isCanonical = isCanonicalConstructor(this.#executable('isCanonicalConstructor', e));
    if (!this.#universe.level.has('canonicalByFlag')) return isCanonical;
    const isImplicitInRecord = e.has(Flag.MANDATED) && e.getEnclosingElement().kind === 'RECORD';
    return !e.info.compiled && (isCanonical || (isImplicitInRecord && !recordComponentFor(e)));
  }

  /** Whether it is a record's constructor, declared without a parameter list. */
  isCompactConstructor(e: ExecutableElement): boolean {
    return this.#executable('isCompactConstructor', e).has(Flag.COMPACT);
  }

  /** The source or class file of an element; of a package or module, its `-info` file; or null. */
  getFileObjectOf(e: Element): JavaFileObject | null {
    this.#check.element('getFileObjectOf', e);
    return (e.kind === 'PACKAGE' || e.kind === 'MODULE' ? e : classOf(e)!).info.file;
  }

  #lookUp<E extends PackageElement | TypeElement>(
    method: string,
    args: [string] | [ModuleElement, string],
    find: (name: string) => E | null,
  ): E | null {
    const module =
      args.length === 2 ? this.#check.element(method, args[0], isModuleElement, 'a ModuleElement') : null;
    const found = find(this.#check.name(method, args.at(-1)));
    const home = found && packageOf(found)!;
    return home && this.#isInGraph(home.getEnclosingElement()) && isVisibleFrom(home, module) ? found : null;
  }

  #isInGraph(module: ModuleElement | null): boolean {
    // The graph is costly, and always has these two.
    if (!module || module.isUnnamed() || module.getQualifiedName() === 'java.base') return true;
    return this.#universe.allModules().includes(module);
  }

  #class(method: string, type: TypeElement): TypeElement {
    return this.#check.element(method, type, isTypeElement, 'a TypeElement');
  }

  #executable(method: string, executable: ExecutableElement): ExecutableElement {
    return this.#check.element(method, executable, isExecutableElement, 'an ExecutableElement');
  }
}

function setOf<E>(found: E | null): Set<E> {
  return new Set(found ? [found] : []);
}
