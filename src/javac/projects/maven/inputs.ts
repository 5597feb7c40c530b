import { join, resolve } from 'node:path';
import { kindOf } from '../../../classfile/containers/files.js';
import { ancestry, isWithin } from '../files.js';
import type { FileSet } from '../fingerprint.js';
import { lineageOf, reactorOf, type Pom } from './reactor.js';
import type { ReportedProject, Resource } from './report.js';

/** The files that a build from `root` read, by what Maven says of the modules that took part. */
export function inputsOf(root: Pom, projects: readonly ReportedProject[], testClasses: boolean): FileSet {
  const modules = projects.map((project) => moduleInputs(project, testClasses));
  const excluded = modules.flatMap((module) => module.excluded);
  const targets = projects.map(({ folder, target }) => resolve(folder, target));
  return {
    included: [
      ...new Set([
        ...reactorOf(root)
          .flatMap(lineageOf)
          .map(({ file }) => file),
        ...ancestry(root.folder).map((folder) => join(folder, '.mvn')),
        ...modules.flatMap(({ included }) => included),
      ]),
    ].filter((path) => !targets.some((target) => isWithin(target, path))),
    excluded: [
      ...excluded,
      // The wrapper downloads it on its first run.
      ...ancestry(root.folder).map((folder) => join(folder, '.mvn', 'wrapper', 'maven-wrapper.jar')),
      // Maven 4 keeps the artifacts of a build here.
      join(root.folder, '.mvn', 'target'),
    ],
  };
}

function moduleInputs(project: ReportedProject, testClasses: boolean): FileSet {
  const { folder } = project;
  const inFolder = (paths: readonly string[]): string[] => paths.map((path) => resolve(folder, path));
  const pathsOf = (resources: readonly Resource[]): string[] => inFolder(resources.flatMap(resourcePaths));

  const tests = [...inFolder(['src/test', ...project.testSources]), ...pathsOf(project.testResources)];
  const excluded = [
    ...inFolder([project.target, project.classes, project.testClasses]),
    ...(testClasses ? [] : tests),
  ];
  // A plugin may read whatever its configuration names.
  const configured = inFolder(project.configured).filter(
    (path) => kindOf(path) === 'file' || (kindOf(path) === 'folder' && isNear(folder, path)),
  );
  // Lombok reads its settings in the folders above a source too.
  const lombok = ancestry(folder).map((above) => join(above, 'lombok.config'));
  const others = [...inFolder([project.pom, 'src/main']), ...lombok, ...tests, ...configured];
  return {
    included: [
      ...inFolder(project.sources),
      ...[...pathsOf(project.resources), ...others].filter(
        (path) => !excluded.some((other) => isWithin(other, path)),
      ),
    ],
    excluded,
  };
}

/** A resource folder may be the whole module, for the sake of a licence that it includes. */
function resourcePaths({ directory, includes }: Resource): string[] {
  const isFew = includes.length > 0 && !includes.some((name) => /[*?:]/.test(name));
  return isFew ? includes.map((name) => join(directory ?? '', name)) : [directory ?? ''];
}

/** In the module or beside it. The module as a whole is left out, as is a folder of the system, such as the JDK. */
function isNear(folder: string, path: string): boolean {
  return isWithin(join(folder, '..'), path) && !isWithin(path, folder);
}
