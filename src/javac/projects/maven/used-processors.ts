// The processors that a module is itself compiled with: the compiler plugin's `annotationProcessorPaths`.
import type { Pom } from './reactor.js';
import { tagsAt, textAt, type Tag } from './xml.js';

/** Where the processors of a module come from. */
export interface UsedProcessors {
  /** The folders of other modules of its build. */
  readonly modules: readonly string[];
  readonly coordinates: readonly string[];
}

/** The modules of a build that a POM names as processors. Maven does not count them among those that it needs. */
export function processorModulesOf(module: Pom, others: readonly Pom[]): Pom[] {
  return entriesOf(module.project).flatMap((entry) =>
    others.filter((pom) => names(entry, pom, module.project)),
  );
}

/** The processors in an effective POM. */
export function usedProcessorsOf(project: Tag, others: readonly Pom[]): UsedProcessors {
  const entries = entriesOf(project);
  return {
    modules: others
      .filter((pom) => entries.some((entry) => names(entry, pom, project)))
      .map(({ folder }) => folder),
    coordinates: entries
      .filter((entry) => !others.some((pom) => names(entry, pom, project)))
      .map((entry) => coordinatesOf(entry, project)),
  };
}

function entriesOf(project: Tag): Tag[] {
  const compiler = tagsAt(project, 'build/plugins/plugin').filter(
    (plugin) => textAt(plugin, 'artifactId') === 'maven-compiler-plugin',
  );
  const main = compiler
    .flatMap((plugin) => tagsAt(plugin, 'executions/execution'))
    .filter((run) => textAt(run, 'id') === 'default-compile');
  return (
    [...main, ...compiler]
      .flatMap((tag) => tagsAt(tag, 'configuration/annotationProcessorPaths'))[0]
      ?.children.slice() ?? []
  );
}

/** Whether an entry of the POM `user` stands for a module, rather than for an earlier release of it. */
function names(entry: Tag, { project }: Pom, user: Tag): boolean {
  const versionOf = (tag: Tag): string | undefined => textAt(tag, 'version') ?? textAt(tag, 'parent/version');
  const isCurrent = [undefined, '${project.version}', versionOf(project), versionOf(user)].includes(
    textAt(entry, 'version'),
  );
  const groups = [textAt(entry, 'groupId'), textAt(project, 'groupId') ?? textAt(project, 'parent/groupId')];
  const isSameGroup = groups[0] === groups[1] || groups.some((group) => group?.includes('${'));
  return isCurrent && isSameGroup && textAt(entry, 'artifactId') === textAt(project, 'artifactId');
}

function coordinatesOf(entry: Tag, project: Tag): string {
  const nameOf = (tag: Tag): string => `${textAt(tag, 'groupId')}:${textAt(tag, 'artifactId')}`;
  const managed = tagsAt(project, 'dependencyManagement/dependencies/dependency').find(
    (tag) => nameOf(tag) === nameOf(entry),
  );
  const version = textAt(entry, 'version') || (managed && textAt(managed, 'version'));
  return [nameOf(entry), version, textAt(entry, 'type') || 'jar', textAt(entry, 'classifier')]
    .filter(Boolean)
    .join(':');
}
