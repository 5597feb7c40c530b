import { writeFolder } from '../javac/class-folder.js';
import type { RunOptions } from '../javac/options.js';
import { compiles, type Build, type Run } from './build.js';
import { failureText } from './runner.js';
import type { Context, Skip } from './variation.js';

/** The class files of a fixture and of what is generated for it, with the names of parameters. */
export class CompiledFixture {
  /** The top-level class that each class file belongs to, by the file's path. */
  readonly #owners = new Map<string, string>();

  private constructor(private readonly run: Run) {
    const { program, generatedFiles } = run.compilation;
    const topLevel = new Set(
      program
        .units()
        .flatMap(({ classes }) =>
          classes.flatMap(({ element }) => (element.outerClass ? [] : element.getQualifiedName())),
        ),
    );
    for (const { path } of generatedFiles.filter(({ kind }) => kind === 'CLASS')) {
      const binaryName = path.replace(/\.class$/, '').replaceAll('/', '.');
      let owner = binaryName;
      while (!topLevel.has(owner) && owner.includes('$')) owner = owner.slice(0, owner.lastIndexOf('$'));
      this.#owners.set(path, topLevel.has(owner) ? owner : binaryName);
    }
  }

  /** Compiles the fixture, or says why its sources cannot be taken apart. */
  static async of({ fixture, driver }: Context): Promise<CompiledFixture | Skip> {
    if (fixture.isModular) return { reason: 'The classes of a module cannot come from the class path.' };
    const adjust = (user: RunOptions): RunOptions => ({
      ...user,
      args: [...(user.args ?? []), '-parameters'],
    });
    const outcome = await driver.run({ sources: fixture.sources, adjust });
    return compiles(outcome)
      ? new CompiledFixture(outcome)
      : { reason: `The fixture does not compile with -parameters:\n${failureText(outcome)}` };
  }

  /** Puts some top-level classes on the class path, with those inside them. Processors get `classNames` as roots. */
  onClassPath(
    isWanted: (topLevelClass: string) => boolean,
    classNames: readonly string[] = [],
  ): Build['adjust'] {
    const files = this.run.compilation.generatedFiles.filter(
      ({ kind, path }) => kind === 'CLASS' && isWanted(this.#owners.get(path)!),
    );
    let folder: string | undefined;
    return ({ classpath = [], processorPath = classpath, ...user }) => {
      folder ??= writeFolder(files.map(({ path, bytes }) => [path, bytes]));
      return { ...user, processorPath, classpath: [folder, classpath].flat(), classNames };
    };
  }
}
