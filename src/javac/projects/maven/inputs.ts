import { join, resolve } from 'node:path';
import { kindOf } from '../../../classfile/containers/files.js';
import { ancestry, isWithin } from '../files.js';
import type { FileSet } from '../fingerprint.js';
import { lineageOf, mayBe, reactorOf, type Pom } from './reactor.js';
import { tagsAt, textAt, type Tag } from './xml.js';

/** The files that a build from `root` read, by the effective POMs of the modules that took part. */
export function inputsOf(root: Pom, projects: readonly Tag[], testClasses: boolean): FileSet {
  const reactor = reactorOf(root);
  const modules = projects.flatMap((project) =>
    reactor
      .filter((pom) => mayBe(pom, project))
      .map(({ folder }) => moduleInputs(folder, project, testClasses)),
  );
  return {
    included: [
      ...new Set([
        ...reactor.flatMap(lineageOf).map(({ file }) => file),
        ...ancestry(root.folder).map((folder) => join(folder, '.mvn')),
        ...modules.flatMap(({ included }) => included),
      ]),
    ],
    excluded: [
      ...modules.flatMap(({ excluded }) => excluded),
      // The wrapper downloads it on its first run.
      ...ancestry(root.folder).map((folder) => join(folder, '.mvn', 'wrapper', 'maven-wrapper.jar')),
    ],
  };
}

function moduleInputs(folder: string, project: Tag, testClasses: boolean): FileSet {
  const tags = (...paths: string[]): Tag[] => paths.flatMap((path) => tagsAt(project, `build/${path}`));
  const pathsIn = ({ text, children }: Tag): string[] =>
    text ? [resolve(folder, text)] : children.flatMap(pathsIn);
  const resourcesOf = (path: string): string[] =>
    tags(path).flatMap((resource) => resourcePaths(folder, resource));

  const sources = tags('sourceDirectory').flatMap(pathsIn);
  const tests = [
    join(folder, 'src', 'test'),
    ...tags('testSourceDirectory').flatMap(pathsIn),
    ...resourcesOf('testResources/testResource'),
  ];
  const excluded = [
    ...tags('directory', 'outputDirectory', 'testOutputDirectory').flatMap(pathsIn),
    ...(testClasses ? [] : tests),
  ];
  // A plugin may read whatever its configuration names.
  const configured = tags(
    'filters',
    'plugins/plugin/configuration',
    'plugins/plugin/executions/execution/configuration',
  )
    .flatMap(pathsIn)
    .filter((path) => kindOf(path) === 'file' || (kindOf(path) === 'folder' && isNear(folder, path)));
  const others = [join(folder, 'src', 'main'), join(folder, 'lombok.config'), ...tests, ...configured];
  return {
    included: [
      ...sources,
      ...[...resourcesOf('resources/resource'), ...others].filter(
        (path) => !excluded.some((other) => isWithin(other, path)),
      ),
    ],
    excluded,
  };
}

/** A resource folder may be the whole module, for the sake of a licence that it includes. */
function resourcePaths(folder: string, resource: Tag): string[] {
  const directory = resolve(folder, textAt(resource, 'directory') ?? '');
  const names = tagsAt(resource, 'includes/include').map(({ text }) => text);
  const isFew = names.length > 0 && !names.some((name) => /[*?]/.test(name));
  return isFew ? names.map((name) => join(directory, name)) : [directory];
}

/** In the module or beside it. The module as a whole is left out, as is a folder of the system, such as the JDK. */
function isNear(folder: string, path: string): boolean {
  return isWithin(join(folder, '..'), path) && !isWithin(path, folder);
}
