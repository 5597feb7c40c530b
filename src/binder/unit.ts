import { visibilityBar } from '../elements/visibility.js';
import type { ErrorDetails, ErrorKey, WarningDetails, WarningKey } from '../messages/keys.js';
import { error, warning } from '../messages/message.js';
import type { Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { PackageElement } from '../model/element/package-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { JavaFileObject } from '../model/file-object.js';
import type { Site, SourceFile } from '../source/source-file.js';
import {
  type ClassDeclaration,
  type CompilationUnit,
  type Declaration,
  type DottedName,
  type Member,
  type MethodDeclaration,
  type TypeNode,
  type TypeParameterNode,
  type FieldDeclaration,
} from '../syntax/tree.js';
import { Bindings } from './bindings.js';
import type { Fault, Log } from './log.js';
import type { Program } from './program.js';
import type { Imports } from './scope/imports.js';
import type { Scope } from './scope/scope.js';
import { type VariableElement } from '../model/element/variable-element.js';

/** A class of the sources, with its syntax. */
export interface SourceClass {
  readonly element: TypeElement;
  readonly tree: ClassDeclaration;
  readonly unit: Unit;
  /** The methods and constructors that it writes out. Filled when its members are declared. */
  methods: readonly SourceMethod[];
  /** The same for its fields. */
  fields: readonly SourceField[];
  /** Its member classes and the bodies of its enum constants, by their syntax. */
  readonly nested: ReadonlyMap<Member, SourceClass>;
  /** The scope around a local or anonymous class; null for any other. */
  readonly declaredIn: Scope | null;
}

/** What the annotations of a variable in code must apply to. */
export type LocalTarget = 'LOCAL_VARIABLE' | 'PARAMETER';

/** The syntax of an element. */
export type ElementNode = Declaration | TypeParameterNode;

/**
 * One source file in one compilation, or a fragment of one: the code of a member, or a class within such code.
 * A fragment has declarations, bindings and a log of its own, so nothing in it shows in the model.
 */
export class Unit {
  readonly fileObject: JavaFileObject;
  readonly package: PackageElement;
  readonly imports: Imports;
  /** Its classes, each before those inside it. */
  readonly classes: SourceClass[] = [];

  /** The syntax of the elements that have annotations. */
  readonly annotated = new Map<Element, ElementNode>();
  /** Declarations that were left out of the model because their name was taken. */
  readonly rejected: Fault[] = [];
  #bindings: Bindings | undefined;
  #boundIn = -1;
  /** The declarations that are written out, both ways. */
  readonly #trees = new Map<Element, ElementNode>();
  readonly #elements = new Map<ElementNode, Element>();
  readonly #log: Log | null;

  constructor(
    readonly program: Program,
    readonly file: SourceFile,
    readonly tree: CompilationUnit,
    importsOf: (unit: Unit) => Imports,
    /** Where a fragment stands. */
    readonly around: Scope | null = null,
    log: Log | null = null,
  ) {
    this.fileObject = around?.unit.fileObject ?? new JavaFileObject(file.path, file);
    this.package =
      around?.unit.package ?? program.packageNamed(tree.package ? nameText(tree.package.name) : '');
    this.imports = importsOf(this);

    this.#log = log;
  }

  /** What its nodes have been resolved to since sources were last added. */
  bindings(): Bindings {
    const { generation } = this.program;
    if (this.#boundIn !== generation) this.#bindings = new Bindings();
    this.#boundIn = generation;
    return this.#bindings!;
  }

  /** Takes its faults. */
  get log(): Log {
    return this.#log ?? this.program.log;
  }

  /** A fragment that stands in a scope of this unit. */
  fragment(around: Scope, log = this.log): Unit {
    return new Unit(this.program, this.file, this.tree, () => this.imports, around, log);
  }

  /** Notes the element of a node, which must not have one yet. */
  declare<E extends Element>(node: ElementNode, element: E): E {
    this.#elements.set(node, element);
    this.#trees.set(element, node);
    if (node.annotations.length > 0) this.annotated.set(element, node);
    return element;
  }

  /** The syntax of the elements that have been declared. */
  nodes(): ElementNode[] {
    return [...this.#elements.keys()];
  }

  /** The element of a node, if that has been declared. */
  elementOf(node: ElementNode): Element | undefined {
    return this.#elements.get(node);
  }

  /** The syntax of an element, if that is written out in this unit. */
  treeOf(element: Element): ElementNode | undefined {
    return this.#trees.get(element);
  }

  /** Whether it is the `package-info.java` of its package. */
  get isPackageInfo(): boolean {
    return this.tree.package !== null && this.fileObject.isNameCompatible('package-info', 'SOURCE');
  }

  /** Why it cannot see a package; null if it can. */
  barTo(packageName: string): ReturnType<typeof visibilityBar> {
    const { program } = this;
    if (program.library.isVisibleToAll(packageName)) return null;
    return visibilityBar(program.packageNamed(packageName), this.package.getEnclosingElement());
  }

  /** A place in this file. */
  site(at: number): Site {
    return { file: this.file, at };
  }

  /** Reports an error in this file. */
  error<Key extends ErrorKey>(at: number, key: Key, ...details: ErrorDetails<Key>): void {
    this.report({ at, message: error(key, ...details) });
  }

  /** Reports a warning in this file. */
  warning<Key extends WarningKey>(at: number, key: Key, ...details: WarningDetails<Key>): void {
    this.report({ at, message: warning(key, ...details) });
  }

  /** Reports a fault in this file. */
  report(fault: Fault): void {
    this.log.report(this.file, fault);
  }
}

/** A method or constructor of the sources, with its syntax. */
export interface SourceMethod {
  readonly element: ExecutableElement;
  readonly tree: MethodDeclaration;
}

/** A field of the sources, with its syntax. */
export interface SourceField {
  readonly element: VariableElement;
  readonly tree: FieldDeclaration;
}

/** A dotted name as text. */
export function nameText(name: DottedName): string {
  return name.map((part) => part.name).join('.');
}

/** Where javac points at a dotted name: its last dot. */
export function nameAt(name: DottedName): number {
  return name[name.length - 1]!.dotAt;
}

/** Where javac points at the class of a type, rather than at its type arguments. */
export function typeNameAt(node: TypeNode): number {
  return node.kind === 'named' ? nameAt(node.parts) : node.at;
}

/** Whether a type is written `void`. */
export function isVoid(node: TypeNode): boolean {
  return node.kind === 'primitive' && node.name === 'void';
}

/** The types after `extends` and `implements`. */
export function supertypeNodesOf({ superclass, interfaces }: ClassDeclaration): readonly TypeNode[] {
  if (!superclass) return interfaces;
  return interfaces.length ? [superclass, ...interfaces] : [superclass];
}
