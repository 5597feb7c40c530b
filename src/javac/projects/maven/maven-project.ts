import { join, relative } from 'node:path';
import { BuildError } from '../build-error.js';
import {
  builtProject,
  moduleFolder,
  resultOf,
  type ProjectOptions,
  type ProjectPaths,
  type ProjectSettings,
} from '../project.js';
import { buildModules } from './build.js';
import { mavenSettings } from './maven.js';
import { aggregatorsOf, modulesOf, pomAt, type Pom } from './reactor.js';

/** The extension's words. */
const NOT_IN_REACTOR = 'Could not find the selected project in the reactor';

/** With `settings: true`, the result also has the settings with which the build compiles the module. */
export function mavenProject(
  dir: string | URL,
  options: ProjectOptions & { readonly settings: true },
): Promise<ProjectSettings>;
/**
 * The class path and processor path of the Maven module in a folder. If its files have changed, the project's
 * `mvnw`, or else `mvn`, first compiles it and the modules that it needs. Rejects with a `BuildError` if that fails.
 */
export function mavenProject(dir: string | URL, options?: ProjectOptions): Promise<ProjectPaths>;
export async function mavenProject(dir: string | URL, options: ProjectOptions = {}): Promise<ProjectPaths> {
  const module = moduleIn(moduleFolder('mavenProject', dir, options));
  const roots = aggregatorsOf(module);
  const files = roots.map(({ file }) => file);
  const build = await builtProject({
    key: ['mavenProject', files, options.args ?? [], !!options.testClasses, options.as, mavenSettings()],
    root: roots[0]!.folder,
    mainInputs: [...files, join(module.folder, 'src', 'main')],
    async build(lock) {
      const buildFrom = async (root: Pom) => (await buildModules(root, [module.folder], options, lock))[0]!;
      for (const root of roots.slice(0, -1)) {
        try {
          return await buildFrom(root);
        } catch (error) {
          // A profile that is not active lists the module.
          if (!(error instanceof BuildError && error.output.includes(NOT_IN_REACTOR))) throw error;
        }
      }
      return buildFrom(module);
    },
  });
  return resultOf(build, options);
}

function moduleIn(folder: string): Pom {
  const pom = pomAt(folder);
  if (!pom) throw new BuildError(`mavenProject needs the folder of a module, but ${folder} has no pom.xml.`);
  const modules = modulesOf(pom).map((module) => relative(folder, module.folder));
  if (modules.length === 0) return pom;
  throw new BuildError(
    `${pom.file} only gathers modules, and has no classes. Give mavenProject the folder of one of them: ${modules.join(', ')}.`,
  );
}
