import { parseCoordinates } from '../javac/projects/maven/coordinates.js';

/** One jar in a Maven repository. */
export interface Artifact {
  /** As the user wrote them. */
  readonly coordinates: string;
  /** Its place below the root of a repository, with slashes. No part of it leads out of a folder. */
  readonly path: string;
  readonly fileName: string;
  readonly isSnapshot: boolean;
}

/** Letters, digits and a few signs, with dots only between them. */
const PLAIN = /^[\w+-]+(\.[\w+-]+)*$/;
/** Maven keeps `1.0-20240101.120000-3` in the folder `1.0-SNAPSHOT`. */
const TIMESTAMP = /-\d{8}\.\d{6}-\d+$/;

/** Reads coordinates, and throws a `TypeError` unless they name exactly one jar. */
export function artifactOf(coordinates: string): Artifact {
  const { groupId, artifactId, version, type, ...rest } = parseCoordinates('mavenJars', coordinates);
  const classifier = rest.classifier || (type === 'test-jar' ? 'tests' : '');
  const refuse = (reason: string): never => {
    throw new TypeError(`mavenJars cannot get ${coordinates}: ${reason}.`);
  };
  if (/^(LATEST|RELEASE|latest\.\w+|(.*\.)?\+)$|[,()[\]]/.test(version))
    refuse('it needs one fixed version, such as 1.2.3');
  if (type !== 'jar' && type !== 'test-jar') refuse(`it gets only jars, and the type '${type}' is none`);
  const odd = [groupId, artifactId, version, classifier].find((part) => part !== '' && !PLAIN.test(part));
  if (odd) refuse(`'${odd}' has a dot at an end, or two in a row`);

  const fileName = `${artifactId}-${version}${classifier && `-${classifier}`}.jar`;
  const folders = [...groupId.split('.'), artifactId, version.replace(TIMESTAMP, '-SNAPSHOT')];
  return {
    coordinates,
    path: [...folders, fileName].join('/'),
    fileName,
    isSnapshot: version.endsWith('SNAPSHOT'),
  };
}
