import { join } from 'node:path';
import { BuildError } from '../build-error.js';
import { ancestry } from '../files.js';
import {
  builtProject,
  moduleFolder,
  resultOf,
  type ProjectOptions,
  type ProjectPaths,
  type ProjectSettings,
} from '../project.js';
import { buildModules } from './build.js';
import { BUILD_FILES, gradleSettings, hasAny, SETTINGS } from './gradle.js';

/** With `settings: true`, the result also has the settings with which the build compiles the module. */
export function gradleProject(
  dir: string | URL,
  options: ProjectOptions & { readonly settings: true },
): Promise<ProjectSettings>;
/**
 * The class path and processor path of the Gradle module in a folder. If its files have changed, the project's
 * `gradlew`, or else `gradle`, first compiles it and the modules that it needs. Rejects with a `BuildError` if that fails.
 */
export function gradleProject(dir: string | URL, options?: ProjectOptions): Promise<ProjectPaths>;
export async function gradleProject(dir: string | URL, options: ProjectOptions = {}): Promise<ProjectPaths> {
  const folder = moduleFolder('gradleProject', dir, options);
  const root = ancestry(folder).find((above) => hasAny(above, SETTINGS)) ?? folder;
  if (!hasAny(root, [...SETTINGS, ...BUILD_FILES])) {
    throw new BuildError(
      `gradleProject needs the folder of a module, but ${folder} has no build.gradle or build.gradle.kts, and there are no Gradle settings in or above it.`,
    );
  }
  const built = await builtProject({
    key: [
      'gradleProject',
      root,
      folder,
      options.args ?? [],
      !!options.testClasses,
      options.as,
      gradleSettings(),
    ],
    root,
    mainInputs: [
      ...SETTINGS.map((name) => join(root, name)),
      ...[...BUILD_FILES, 'src/main'].map((name) => join(folder, name)),
    ],
    build: async (lock) => (await buildModules(root, [folder], options, lock))[0]!,
  });
  return resultOf(built, options);
}
