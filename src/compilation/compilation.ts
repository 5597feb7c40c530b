import type { Program } from '../binder/program.js';
import type { JavacDoclintGroup } from '../doclint/groups.js';
import { Elements } from '../elements/elements.js';
import { ArgumentChecker, stringArgument } from '../model/arguments.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { Element } from '../model/element/element.js';
import type { GeneratedFile } from '../processing/generated-file.js';
import type { ProcessingOptions } from '../processing/options.js';
import type { Round } from '../processing/round.js';
import type { JavacCategory } from '../source/lint.js';
import { Types } from '../types/types.js';
import { withBodies } from './bodies.js';
import { CompileError } from './compile-error.js';
import type { ElementOfSelector, TypeOfText } from './inferred-types.js';
import { selectElement } from './selector.js';
import { resolveTypeText } from './type-text.js';

/** What a compiler run came to. */
export interface Outcome {
  readonly program: Program;
  readonly rootElements: readonly Element[];
  readonly diagnostics: readonly Diagnostic[];
  readonly generatedFiles: readonly GeneratedFile[];
  readonly rounds: readonly Round[];
  readonly output: string;
  readonly allowErrors: boolean;
  /** Whether processors were asked for, even if an error kept them from running. */
  readonly hasProcessors?: boolean;
  readonly processors?: ProcessorFacts | undefined;
  /** Whether `toCompile` has yet to check the meaning of the bodies. */
  readonly hasUncheckedBodies?: boolean;
  readonly origin: Origin;
}

/** What it takes to say why no processor ran. */
export interface ProcessorFacts {
  /** The annotation types that each processor supports, by its name. Only those that were started are in it. */
  readonly supported: ReadonlyMap<string, readonly string[]>;
  /** Where processors were to be discovered, if none was. */
  readonly searchedInVain?: {
    readonly option: 'processorPath' | 'classpath';
    readonly entries: readonly string[];
  };
}

/** How a compilation was made, which is what it takes to run its classes. */
export interface Origin {
  /** The real compiler whose diagnostics these are, bodies included; null for `compile`. */
  readonly compiler: 'javac' | 'ecj' | null;
  readonly options: Pick<ProcessingOptions, 'resources'> & {
    readonly classpath?: string | readonly string[];
    readonly jdk?: string;
    readonly release?: number;
    readonly bodies?: string;
    readonly lint?: readonly (JavacCategory | 'all')[];
    readonly doclint?: readonly JavacDoclintGroup[];
    readonly args?: readonly string[];
    readonly jvmArgs?: readonly string[];
  };
}

const BRAND = Symbol.for('expect-java.Compilation');

/** The diagnostics, generated files and model of some sources. With errors, the model throws a `CompileError`. */
export class Compilation {
  /** Differs from that of every other compilation. */
  readonly identity: string;
  /** The errors, warnings and notes. */
  readonly diagnostics: readonly Diagnostic[];
  /** What the processors made. */
  readonly generatedFiles: readonly GeneratedFile[];
  readonly #outcome: Outcome;
  #withBodies: readonly Diagnostic[] | undefined;
  #types: Types | undefined;
  #elements: Elements | undefined;

  /** @internal */
  constructor(outcome: Outcome) {
    this.identity = `compilation${outcome.program.stamp}`;
    this.diagnostics = Object.freeze(outcome.diagnostics);
    this.generatedFiles = Object.freeze(outcome.generatedFiles);
    this.#outcome = outcome;
  }

  /** The inputs and outputs of each round of processing. Empty if no processor ran. */
  get rounds(): readonly Round[] {
    return Object.freeze(this.#outcome.rounds);
  }

  /** What processors written in Java printed to standard output and error. Empty for `compile`. */
  get output(): string {
    return this.#outcome.output;
  }

  /** The modules, annotated packages and top-level classes of the sources that were given. */
  get rootElements(): readonly Element[] {
    this.#program();
    return Object.freeze(this.#outcome.rootElements);
  }

  /** The relations and operations on types. */
  get types(): Types {
    return (this.#types ??= new Types(this.#program()));
  }

  /** The look-ups and questions about elements. */
  get elements(): Elements {
    return (this.#elements ??= new Elements(this.#program()));
  }

  /** The type that some Java text names. `context` is the declaration whose imports and type variables count. */
  type<Text extends string>(text: Text, context?: Element | string): TypeOfText<Text> {
    stringArgument('type', text, "a type as Java text, such as 'java.util.List<String>'");
    const program = this.#program();
    const element = typeof context === 'string' ? selectElement(program, context) : context;
    if (element !== undefined) new ArgumentChecker('Compilation', program).element('type', element);
    return resolveTypeText(program, text, element ?? null) as TypeOfText<Text>;
  }

  /** The element that a selector names, such as `p.A`, `p.A#field` or `p.A#method(int)`. */
  element<Selector extends string>(selector: Selector): ElementOfSelector<Selector> {
    stringArgument('element', selector, "a selector, such as 'p.A#method(int)'");
    return selectElement(this.#program(), selector) as ElementOfSelector<Selector>;
  }

  /** @internal The diagnostics that say whether it compiles. Bodies that were left to it are checked on first need. */
  verdict(): readonly Diagnostic[] {
    const { program, hasUncheckedBodies } = this.#outcome;
    return hasUncheckedBodies
      ? (this.#withBodies ??= withBodies(program, this.diagnostics))
      : this.diagnostics;
  }

  /** @internal */
  get origin(): Origin {
    return this.#outcome.origin;
  }

  /** @internal The program, whether or not it has errors. */
  get program(): Program {
    return this.#outcome.program;
  }

  /** @internal */
  get hasProcessors(): boolean {
    return this.#outcome.hasProcessors ?? false;
  }

  /** @internal */
  get processors(): ProcessorFacts | undefined {
    return this.#outcome.processors;
  }

  /** @internal */
  get [BRAND](): boolean {
    return true;
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `[Compilation diagnostics: ${this.diagnostics.length}, generatedFiles: ${this.generatedFiles.length}]`;
  }

  #program(): Program {
    if (this.#outcome.allowErrors || this.diagnostics.length === 0) return this.#outcome.program;
    const errors = this.diagnostics.filter(({ kind }) => kind === 'ERROR');
    if (errors.length) throw new CompileError(errors);
    return this.#outcome.program;
  }
}

/** Whether a value is a compilation. */
export function isCompilation(value: unknown): value is Compilation {
  return typeof value === 'object' && value !== null && BRAND in value;
}
