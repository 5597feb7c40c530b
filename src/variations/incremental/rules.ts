import type { Program } from '../../binder/program.js';
import type { ElementDescription } from '../../javac/jvm/descriptions.js';
import type { Compiled } from '../../javac/jvm/protocol.js';
import { directAnnotation } from '../../model/annotation/meta-annotations.js';
import { outermostClassOf } from '../../model/element/element.js';
import { listing } from '../../source/paragraphs.js';
import type { Category } from './categories.js';

/** A file that a processor made. */
export type Output = Compiled['outputs'][number];

/** A run of processors that have declared themselves to Gradle. */
export interface DeclaredRun {
  readonly reply: Compiled;
  readonly program: Program;
  readonly categories: ReadonlyMap<string, Category | null>;
}

const LOCATIONS = ['CLASS_OUTPUT', 'SOURCE_OUTPUT', 'NATIVE_HEADER_OUTPUT'];

/** The rules of Gradle's manual that one run shows. Each gives its breaches in words, which is empty if it is kept. */
export const RULES: Readonly<Record<string, (run: DeclaredRun) => string>> = {
  origins({ reply, program, categories }) {
    const breaches = reply.outputs
      .filter(({ author }) => author !== null && categories.get(author) === 'isolating')
      .map((output) => ({ output, origins: originsOf(program, output) }))
      .filter(({ origins }) => origins.length !== 1)
      .map(
        ({ output, origins }) => `${output.path} has ${origins.join(' and ') || 'none'} (${output.author})`,
      );
    return listing(
      'An isolating processor must give each file exactly one originating top-level type, or Gradle compiles everything again:',
      breaches,
    );
  },

  retention({ reply, program, categories }) {
    const isSourceOnly = (name: string): boolean => {
      const type = program.classNamed(name);
      const policy = type && directAnnotation(type, 'java.lang.annotation.Retention')?.explicitValue('value');
      return String(policy?.getValue()) === 'SOURCE';
    };
    // The sources of later rounds are generated, so Gradle never has to read them from class files.
    const breaches = reply.rounds[0]!.calls.filter(
      ({ processor }) => categories.get(processor) === 'aggregating',
    ).flatMap(({ processor, annotations }) =>
      annotations.filter(isSourceOnly).map((name) => `@${name} (${processor})`),
    );
    return listing(
      'An aggregating processor is given unchanged types as class files, so its annotations must not have SOURCE retention:',
      breaches,
    );
  },

  locations({ reply, categories }) {
    const breaches = reply.resourceLocations
      .filter(([processor, location]) => categories.get(processor) && !LOCATIONS.includes(location))
      .map(([processor, location]) => `${location} (${processor})`);
    return listing(
      `An incremental processor may create resources only in ${LOCATIONS.join(', ')}:`,
      breaches,
    );
  },

  filer({ reply, categories }) {
    // Nothing tells who wrote such a file, so it is a breach only if all processors are bound by the rule.
    const strays = [...categories.values()].every(Boolean)
      ? reply.outputs.filter(({ author, isCompiled }) => author === null && !isCompiled)
      : [];
    return listing(
      'An incremental processor must create its files through the Filer, or Gradle never removes them:',
      strays.map(({ path }) => path),
    );
  },
};

/** The top-level types of a file's originating elements. Gradle takes a package for its `package-info`. */
export function originsOf(program: Program, { origins }: Output): string[] {
  const topLevelOf = ({ kind, name, owner }: ElementDescription): string => {
    if (owner) return topLevelOf(owner);
    if (kind === 'PACKAGE') return `${name}.package-info`;
    const type = program.classNamed(name);
    return type ? outermostClassOf(type).getQualifiedName() : name;
  };
  return [...new Set(origins.map(topLevelOf))];
}
