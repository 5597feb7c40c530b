import { basename, resolve } from 'node:path';
import { noteAutomaticName } from '../automatic-modules.js';
import { ancestry, withScratchFolder } from '../files.js';
import type { Lock } from '../lock.js';
import { pathsOf } from '../paths.js';
import type { Build, ProjectOptions } from '../project.js';
import { runTool } from '../tool.js';
import { builtModuleOf, moduleNameOf } from './built-module.js';
import { installExtension } from './extension.js';
import { inputsOf } from './inputs.js';
import { MAVEN } from './maven.js';
import type { Pom } from './reactor.js';
import type { Report } from './report.js';

/** Builds the modules in some folders, and those that they need, in one run of Maven from `root`. */
export async function buildModules(
  root: Pom,
  folders: readonly string[],
  options: ProjectOptions,
  lock: Lock,
): Promise<Build[]> {
  const { args = [], testClasses = false } = options;
  const text = await withScratchFolder(async (scratch) => {
    const extension = await installExtension(scratch, folders, { cwd: root.folder, args });
    return runTool(MAVEN, {
      ...extension,
      purpose: `build ${folders.join(', ')}`,
      wrapperFolders: [...ancestry(folders[0]!), root.folder],
      cwd: root.folder,
      args: [
        '--batch-mode',
        ...(basename(root.file) === 'pom.xml' ? [] : ['--file', basename(root.file)]),
        ...args.filter((arg) => !arg.startsWith('-Dmaven.ext.class.path=')),
        ...extension.args,
        // Before this phase Maven cannot resolve a dependency on the tests of another module.
        'test-compile',
        `-Dmaven.test.skip=${!testClasses}`,
        // With a hit in the build cache, no plugin would run.
        '-Dmaven.build.cache.enabled=false',
      ],
      lock,
    });
  });
  const { modules, projects } = JSON.parse(text) as Report;
  for (const project of projects)
    noteAutomaticName(resolve(project.folder, project.classes), moduleNameOf(project));
  const inputs = inputsOf(root, projects, testClasses);
  return modules.map((module) => ({
    ...pathsOf(builtModuleOf(module, projects, root.folder, testClasses), options),
    inputs,
  }));
}
