import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { kindOf } from '../../../classfile/containers/files.js';
import { now } from '../clock.js';
import { ancestry, digestOf, textOf, withScratchFolder } from '../files.js';
import type { Lock } from '../lock.js';
import { once } from '../once.js';
import { runTool } from '../tool.js';
import { isMoving, parseCoordinates, pomFor, type Coordinates } from './coordinates.js';
import { BUILD, GOAL, LIST, listedFiles } from './dependency-list.js';
import { MAVEN, mavenSettings } from './maven.js';

/** As long as Maven itself goes without asking for newer snapshots. */
const DAY = 24 * 60 * 60 * 1000;
const ROOT = /\$\{(session\.(root|top)Directory|maven\.multiModuleProjectDirectory|MAVEN_PROJECTBASEDIR)\}/g;

interface Resolved {
  readonly jars: string[];
  readonly time: number;
}

/**
 * The jars of some artifacts and of their dependencies, in the order of a class path. Coordinates are
 * `group:artifact:version`, with `:classifier` if there is one. The user's Maven resolves them, with its settings;
 * the answer is kept, so a rerun starts no Maven. Rejects with a `BuildError` if Maven fails.
 */
export async function mavenArtifacts(
  ...coordinates: readonly (string | readonly string[])[]
): Promise<string[]> {
  const texts = [...new Set(coordinates.flat())];
  if (texts.length === 0)
    throw new TypeError("mavenArtifacts needs coordinates such as 'group:artifact:version'.");
  const artifacts = texts.map((text) => parseCoordinates('mavenArtifacts', text));
  refuseRivals(artifacts);
  const project = ancestry(process.cwd()).find((folder) =>
    ['.mvn', MAVEN.wrapper].some((name) => existsSync(join(folder, name))),
  );
  const config = project && namesInConfig(project).map((name) => textOf(join(project, '.mvn', name)));
  const key = ['mavenArtifacts', artifacts, mavenSettings(), config];
  const { jars } = await once<Resolved>({
    key,
    lock: digestOf(key),
    isCurrent: ({ jars, time }) =>
      jars.every((jar) => existsSync(jar)) && (!artifacts.some(isMoving) || now() - time < DAY),
    run: async (lock) => ({
      jars: await fetchJars(artifacts, `resolve ${texts.join(', ')}`, project, lock),
      time: now(),
    }),
  });
  return jars;
}

/** Maven would drop one of two versions, with a mere warning. */
function refuseRivals(artifacts: readonly Coordinates[]): void {
  const versions = new Map<string, string>();
  for (const { groupId, artifactId, type, classifier, version } of artifacts) {
    const name = [groupId, artifactId, type, classifier].join(':');
    const rival = versions.get(name) ?? version;
    if (rival !== version) {
      throw new TypeError(
        `mavenArtifacts got both ${rival} and ${version} of ${groupId}:${artifactId}. A class path holds one version, so call it once for each.`,
      );
    }
    versions.set(name, version);
  }
}

function fetchJars(
  artifacts: readonly Coordinates[],
  purpose: string,
  project: string | undefined,
  lock: Lock,
): Promise<string[]> {
  return withScratchFolder(async (scratch) => {
    const pom = join(scratch, 'pom.xml');
    writeFileSync(pom, pomFor(artifacts, BUILD));
    if (project) copyConfig(project, scratch);
    const list = await runTool(MAVEN, {
      purpose,
      wrapperFolders: project ? [project] : [],
      cwd: project ?? process.cwd(),
      env: {
        // Maven 3 would look for .mvn above our POM.
        MAVEN_BASEDIR: project ?? scratch,
        // So short a run is quicker without the optimizing compiler.
        MAVEN_OPTS: `-XX:TieredStopAtLevel=1 ${process.env.MAVEN_OPTS ?? ''}`,
      },
      args: ['--batch-mode', '--file', pom, GOAL],
      report: join(scratch, LIST),
      lock,
    });
    return listedFiles(list);
  });
}

function namesInConfig(project: string): string[] {
  return kindOf(join(project, '.mvn')) === 'folder' ? readdirSync(join(project, '.mvn')).sort() : [];
}

/** Maven 4 reads only the `.mvn` above the POM. What that says of the project's root must still mean the project. */
function copyConfig(project: string, scratch: string): void {
  mkdirSync(join(scratch, '.mvn'));
  for (const name of namesInConfig(project)) {
    const [original, copy] = [join(project, '.mvn', name), join(scratch, '.mvn', name)];
    if (kindOf(original) === 'folder') symlinkSync(original, copy, 'junction');
    else
      writeFileSync(
        copy,
        (textOf(original) ?? '').replace(ROOT, () => project.replaceAll(sep, '/')),
      );
  }
}
