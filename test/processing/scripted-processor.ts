import {
  isAnnotationMirror,
  type AnnotationMirror,
  type AnnotationValue,
  type DiagnosticKind,
  type Element,
  type FileObject,
  type FileWriter,
  type ProcessingEnvironment,
  type Processor,
  type RoundEnvironment,
  type SourceVersion,
  type StandardLocation,
  type TypeElement,
} from 'expect-java';
import type { Script } from './scenarios/scenario.js';

const list = (items: Iterable<unknown>) => `[${[...items].join(', ')}]`;
const describe = (elements: Iterable<Element>) => list([...elements].map((e) => `${e.getKind()} ${e}`));

/** The twin of ScriptedProcessor.java: it takes the steps of a script, and writes down what it sees. */
export class ScriptedProcessor implements Processor {
  #env: ProcessingEnvironment;
  #calls = 0;
  #file: FileObject;
  #writer: FileWriter;

  constructor(
    readonly name: string,
    private readonly script: Script,
    private readonly trace: string[],
  ) {}

  getSupportedAnnotationTypes = () => this.script.supports ?? ['*'];
  getSupportedOptions = () => new Set(this.script.options);
  getSupportedSourceVersion = () => (this.script.version ?? this.#env.getSourceVersion()) as SourceVersion;

  init(env: ProcessingEnvironment) {
    this.#env = env;
    this.trace.push(`${this.name} init`);
    this.#takeSteps('init', null);
  }

  process(annotations: ReadonlySet<TypeElement>, round: RoundEnvironment) {
    const state = (round.processingOver() ? ' over' : '') + (round.errorRaised() ? ' errorRaised' : '');
    this.trace.push(
      `${this.name} process ${list(annotations)} roots ${list(round.getRootElements())}${state}`,
    );
    this.#takeSteps(round.processingOver() ? 'last' : ++this.#calls, round);
    return this.script.claims;
  }

  #takeSteps(now: string | number, round: RoundEnvironment) {
    for (const [when, action, ...args] of this.script.steps ?? []) {
      if (when !== now) continue;
      let result: unknown;
      try {
        result = this.#actions(round)[action](...args);
      } catch (error) {
        result = `throws ${error.name}`;
      }
      if (result !== undefined) this.trace.push(`  ${[action, ...args.slice(0, 3)].join(' ')} -> ${result}`);
    }
  }

  #actions(round: RoundEnvironment): Record<string, (...args: string[]) => unknown> {
    const filer = this.#env.getFiler();
    const write = (file: FileObject, text: string) => (this.#file = file).openWriter().append(text).close();
    return {
      source: (name, text) => write(filer.createSourceFile(name), text),
      resource: (at: StandardLocation, pkg, name, text) => write(filer.createResource(at, pkg, name), text),
      createSource: (name) => void (this.#file = filer.createSourceFile(name)),
      createResource: (at: StandardLocation, pkg, name) =>
        void (this.#file = filer.createResource(at, pkg, name)),
      getResource: (at: StandardLocation, pkg, name) => void (this.#file = filer.getResource(at, pkg, name)),
      open: () => void (this.#writer = this.#file.openWriter()),
      write: (text) => this.#writer.write(text),
      close: () => this.#writer.close(),
      message: (kind: DiagnosticKind, text, ...place) => this.#message(kind, text, place),
      read: () => this.#file.getCharContent(true),
      delete: () => this.#file.delete(),
      options: () => `{${[...this.#env.getOptions()].map(([key, value]) => `${key}=${value}`).join(', ')}}`,
      version: () => this.#env.getSourceVersion(),
      kind: (path) => this.#find(path).asType().getKind(),
      exists: (name) => this.#env.getElementUtils().getTypeElement(name) !== null,
      annotated: (name) => describe(round.getElementsAnnotatedWith(this.#find(name) as TypeElement)),
      any: (...names) => describe(round.getElementsAnnotatedWithAny(...names)),
    };
  }

  #message(kind: DiagnosticKind, text: string, [path, index, ...parts]: string[]) {
    const element = path ? this.#find(path) : null;
    let mirror = index ? element.getAnnotationMirrors()[Number(index)] : null;
    let value: AnnotationValue | null = null;
    for (const part of parts) {
      const outer = value?.getValue() ?? mirror;
      if (part === '@') [mirror, value] = [outer as AnnotationMirror, null];
      else if (!isAnnotationMirror(outer)) value = outer[Number(part)];
      else {
        const values = this.#env.getElementUtils().getElementValuesWithDefaults(outer);
        value = [...values].find(([key]) => key.getSimpleName() === part)[1];
      }
    }
    this.#env.getMessager().printMessage(kind, text, element, mirror, value);
  }

  #find(path: string): Element {
    const [first, ...parts] = path.split('#');
    const [sort, name] = first.split(' ');
    const elements = this.#env.getElementUtils();
    let found: Element =
      sort === 'package'
        ? elements.getPackageElement(name)
        : sort === 'module'
          ? elements.getModuleElement(name)
          : elements.getTypeElement(first);
    for (const part of parts) {
      found = [
        ...found.getEnclosedElements(),
        ...('getTypeParameters' in found ? found.getTypeParameters() : []),
        ...('getParameters' in found ? found.getParameters() : []),
      ].find((e) => [e.getSimpleName(), `${e.getKind()} ${e.getSimpleName()}`].includes(part));
    }
    return found;
  }
}
