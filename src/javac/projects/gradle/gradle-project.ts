import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { kindOf } from '../../../classfile/containers/files.js';
import { BuildError } from '../build-error.js';
import { ancestry, isWithin, withScratchFolder } from '../files.js';
import type { FileSet } from '../fingerprint.js';
import type { Lock } from '../lock.js';
import {
  builtProject,
  moduleFolder,
  registersProcessor,
  type Build,
  type ProjectOptions,
  type ProjectPaths,
} from '../project.js';
import { runTool } from '../tool.js';
import { GRADLE, gradleSettings } from './gradle.js';
import { INIT_SCRIPT, TASK, type Report, type Request } from './init-script.js';

const SETTINGS = ['settings.gradle', 'settings.gradle.kts'];
const BUILD_FILES = ['build.gradle', 'build.gradle.kts'];

const hasAny = (folder: string, names: readonly string[]): boolean =>
  names.some((name) => existsSync(join(folder, name)));

/**
 * The class path and processor path of the Gradle module in a folder. If its files have changed, the project's
 * `gradlew`, or else `gradle`, first compiles it and the modules that it needs. Rejects with a `BuildError` if that fails.
 */
export async function gradleProject(dir: string | URL, options: ProjectOptions = {}): Promise<ProjectPaths> {
  const folder = moduleFolder('gradleProject', dir, options);
  const root = ancestry(folder).find((above) => hasAny(above, SETTINGS)) ?? folder;
  if (!hasAny(root, [...SETTINGS, ...BUILD_FILES])) {
    throw new BuildError(
      `gradleProject needs the folder of a module, but ${folder} has no build.gradle or build.gradle.kts, and there are no Gradle settings in or above it.`,
    );
  }
  const { classpath, processorPath } = await builtProject({
    key: ['gradleProject', root, folder, options.args ?? [], !!options.testClasses, gradleSettings()],
    root,
    mainInputs: [
      ...SETTINGS.map((name) => join(root, name)),
      ...[...BUILD_FILES, 'src/main'].map((name) => join(folder, name)),
    ],
    build: (lock) => build(root, folder, options, lock),
  });
  return { classpath, processorPath };
}

function build(root: string, folder: string, options: ProjectOptions, lock: Lock): Promise<Build> {
  const { args = [], testClasses = false } = options;
  return withScratchFolder(async (scratch) => {
    const script = join(scratch, 'init.gradle');
    writeFileSync(script, INIT_SCRIPT);
    writeFileSync(join(scratch, 'request.json'), JSON.stringify({ folder, testClasses } satisfies Request));
    const output = await runTool(GRADLE, {
      purpose: `build ${folder}`,
      wrapperFolders: ancestry(folder),
      cwd: folder,
      args: [
        '--console=plain',
        ...(args.includes('--daemon') ? [] : ['--no-daemon']),
        // The task looks at all the projects while it runs. As properties, these are no error in older versions.
        ...[
          'configuration-cache',
          'unsafe.configuration-cache',
          'unsafe.isolated-projects',
          'isolated-projects',
          'configureondemand',
          'parallel',
        ].map((feature) => `-Dorg.gradle.${feature}=false`),
        ...['--init-script', script],
        ...args,
        TASK,
      ],
      lock,
    });
    const file = join(scratch, 'report.json');
    if (!existsSync(file))
      throw new BuildError(`Gradle succeeded, but did not run the task ${TASK} in ${folder}.`, output);
    const report = JSON.parse(readFileSync(file, 'utf8')) as Report;
    const { classpath, runtimePath, usedProcessors } = report;
    return {
      classpath,
      // In a processor's module, a processor such as AutoService is only there to build it.
      processorPath: runtimePath.some(registersProcessor) ? runtimePath : [...runtimePath, ...usedProcessors],
      inputs: inputsOf(root, report),
    };
  });
}

function inputsOf(root: string, { inputs, outputs }: Report): FileSet {
  const included = [...new Set([...SETTINGS.map((name) => join(root, name)), ...inputs])]
    .filter((path) => !outputs.some((output) => isWithin(output, path)))
    .sort();
  return { included, excluded: [...outputs, ...included.flatMap(buildFoldersIn)] };
}

/** buildSrc and included builds count as a whole, but for what they make. */
function buildFoldersIn(folder: string): string[] {
  const isBuild =
    kindOf(folder) === 'folder' &&
    (folder.endsWith('buildSrc') || hasAny(folder, [...SETTINGS, ...BUILD_FILES]));
  const below = (project: string): string[] => [
    join(project, 'build'),
    ...readdirSync(project, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !/^(\.|(src|build|node_modules)$)/.test(entry.name))
      .flatMap(({ name }) => below(join(project, name))),
  ];
  return isBuild ? below(folder) : [];
}
