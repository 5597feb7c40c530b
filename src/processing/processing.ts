import { enter } from '../binder/enter.js';
import type { Program } from '../binder/program.js';
import { syntaxDiagnostics } from '../binder/syntax-diagnostics.js';
import { analyze, bindingDiagnostics } from '../checks/analyze.js';
import { Elements } from '../elements/elements.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { isTypeElement, type Element } from '../model/element/element.js';
import { LimitError, LIMITS } from '../source/limits.js';
import { SourceFile } from '../source/source-file.js';
import { didYouMean, nearest } from '../source/suggest.js';
import { parse, type ParseOptions } from '../syntax/parse.js';
import { Types } from '../types/types.js';
import { annotationTypesWithin } from './annotation-types.js';
import { offerRound } from './discovery.js';
import { Filer, type ResourceFinder } from './filer.js';
import { Journal } from './journal.js';
import { Messager } from './messager.js';
import { Participant } from './participant.js';
import type { ProcessingEnvironment, Processor } from './processor.js';
import { stopsProcessing } from './recoverable.js';
import { RoundEnvironment } from './round-environment.js';
import type { ProcessorCall, Round } from './round.js';

/** What to run, and what it may ask for. */
export interface ProcessingRequest {
  readonly processors: readonly Processor[];
  readonly options: ReadonlyMap<string, string | null>;
  readonly findResource: ResourceFinder;
  readonly release: number;
  readonly parsing: ParseOptions;
}

/** The rounds that ran, and all the diagnostics of the compilation. */
export interface Processed {
  readonly rounds: readonly Round[];
  readonly diagnostics: readonly Diagnostic[];
  /** The annotation types that each processor supports, by its name, if there were rounds. */
  readonly supported?: ReadonlyMap<string, readonly string[]>;
}

/** The root elements of some new sources, and the faults of the whole program with them in it. */
interface Entered {
  readonly roots: readonly Element[];
  readonly faults: readonly Diagnostic[];
}

const isError = ({ kind }: Diagnostic): boolean => kind === 'ERROR';

/** The rounds of one compilation, as javac runs them. */
export class Processing {
  readonly #journal = new Journal();
  readonly #rounds: Round[] = [];
  readonly #participants: readonly Participant[];
  readonly #environment: ProcessingEnvironment;
  /** The processors that closed a source in the latest round. */
  readonly #generating = new Set<string>();

  constructor(
    private readonly program: Program,
    private readonly request: ProcessingRequest,
  ) {
    this.#participants = request.processors.map((one, i) => new Participant(one, i, this.#journal));
    this.#environment = createEnvironment(program, this.#journal, request);
  }

  /** Processes the given sources and all that are generated from them, and then checks the whole. */
  run(roots: readonly Element[]): Processed {
    const given = { roots, faults: bindingDiagnostics(this.program) };
    if (this.#isStoppedBy(given.faults)) return { rounds: [], diagnostics: analyze(this.program) };
    try {
      const processed = this.#runRounds(given);
      return {
        ...processed,
        supported: new Map(this.#participants.map(({ name, patterns }) => [name, patterns])),
      };
    } finally {
      this.#journal.stage = 'ended';
    }
  }

  #runRounds({ roots, faults }: Entered): Processed {
    let errorRaised: boolean;
    for (;;) {
      const round = this.#runRound(roots, false, false);
      const generated = this.#enter(round);
      if (generated) ({ roots, faults } = generated);
      errorRaised = round.diagnostics.some(isError) || this.#isStoppedBy(faults);
      if (!generated || errorRaised) break;
      this.#checkLimit();
    }
    const earlier = this.#rounds.flatMap(({ diagnostics }) => diagnostics);
    this.#journal.stage = 'last round';
    const last = this.#runRound([], true, errorRaised);

    // After an error javac goes no further: not even a type that the last round made is found.
    const soFar = [...earlier, ...faults, ...last.diagnostics];
    if (soFar.some(isError)) return { rounds: this.#rounds, diagnostics: soFar };
    const syntaxErrors = this.#add(last)?.syntaxErrors;
    const found = syntaxErrors?.length ? syntaxErrors : analyze(this.program);
    return { rounds: this.#rounds, diagnostics: [...earlier, ...last.diagnostics, ...found] };
  }

  #runRound(roots: readonly Element[], processingOver: boolean, errorRaised: boolean): Round {
    const rank = (root: Element): number => (isTypeElement(root) ? 0 : root.kind === 'PACKAGE' ? 1 : 2);
    const rootElements = roots.toSorted((a, b) => rank(a) - rank(b));
    const annotations = annotationTypesWithin(rootElements);
    const input = { number: this.#rounds.length + 1, rootElements, annotations, processingOver, errorRaised };
    const { diagnostics, generatedFiles } = this.#journal;
    const calls: ProcessorCall[] = [];
    let fileCount = 0;
    this.#generating.clear();
    const roundEnv = new RoundEnvironment(this.program, input);
    for (const call of offerRound(this.#participants, input, roundEnv, this.#environment)) {
      calls.push(call);
      if (generatedFiles.slice(fileCount).some(({ kind }) => kind === 'SOURCE'))
        this.#generating.add(call.processor);
      fileCount = generatedFiles.length;
    }
    if (processingOver) this.#warnOfLeftovers();
    const round = {
      ...input,
      calls,
      generatedFiles: generatedFiles.splice(0),
      diagnostics: diagnostics.splice(0),
    };
    this.#rounds.push(round);
    return round;
  }

  #enter(round: Round): Entered | null {
    const added = this.#add(round);
    if (!added) return null;
    const { roots, syntaxErrors } = added;
    return { roots, faults: syntaxErrors.length ? syntaxErrors : bindingDiagnostics(this.program) };
  }

  /** Adds the sources of a round to the program, or none of them if one has a syntax error. Null if it made none. */
  #add({ generatedFiles }: Round): { roots: Element[]; syntaxErrors: Diagnostic[] } | null {
    const parsed = generatedFiles
      .filter(({ kind }) => kind === 'SOURCE')
      .map(({ path, content }) => new SourceFile(path, content))
      .map((file) => ({ file, ...parse(file, this.request.parsing) }));
    if (parsed.length === 0) return null;
    const syntaxErrors = parsed.flatMap(({ file, problems }) => syntaxDiagnostics(file, problems));
    const roots = syntaxErrors.length
      ? []
      : enter(
          this.program,
          parsed.map(({ file, unit }) => ({ file, tree: unit! })),
        );
    return { roots, syntaxErrors };
  }

  #isStoppedBy(faults: readonly Diagnostic[]): boolean {
    return faults.some((fault) => stopsProcessing(this.program, fault));
  }

  #checkLimit(): void {
    if (this.#rounds.length < LIMITS.rounds) return;
    const { path } = this.#rounds.at(-1)!.generatedFiles.findLast(({ kind }) => kind === 'SOURCE')!;
    throw new LimitError(
      `${[...this.#generating].join(' and ')} still generated sources, such as ${path}, at the limit of ` +
        `${LIMITS.rounds} rounds. Each generated source starts another round, so a processor must stop at some point.`,
    );
  }

  #warnOfLeftovers(): void {
    const { unclosed } = this.#environment.getFiler();
    if (unclosed.length) {
      const message = `Unclosed files: the source of ${unclosed.join(', ')} was never closed, so it is not compiled.`;
      this.#journal.report('WARNING', 'unclosed.type.files', message);
    }
    const supported = this.#participants.flatMap(({ hasRun, options }) => (hasRun ? options : []));
    const unknown = [...this.request.options.keys()].filter((key) => !supported.includes(key));
    if (unknown.length) {
      const hint = didYouMean(unknown.flatMap((key) => nearest(key, supported)));
      const message = `These options were not recognized by any processor that ran: ${unknown.join(', ')}.${hint}`;
      this.#journal.report('WARNING', 'unmatched.processor.options', message);
    }
  }
}

function createEnvironment(
  program: Program,
  journal: Journal,
  { options, findResource, release }: ProcessingRequest,
): ProcessingEnvironment {
  const [filer, messager] = [new Filer(program, journal, findResource), new Messager(program, journal)];
  const [elements, types] = [new Elements(program), new Types(program)];
  return {
    getOptions: () => new Map(options),
    getMessager: () => messager,
    getFiler: () => filer,
    getElementUtils: () => elements,
    getTypeUtils: () => types,
    getSourceVersion: () => `RELEASE_${release}`,
    getLocale: () => null,
    isPreviewEnabled: () => false,
  };
}
