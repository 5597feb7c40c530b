import { wrongArgument } from '../../../model/arguments.js';

/** An artifact, by the names of a POM's `<dependency>`. No part holds a character that is special in XML. */
export interface Coordinates {
  readonly groupId: string;
  readonly artifactId: string;
  readonly version: string;
  readonly type: string;
  readonly classifier: string;
}

const NAME = /^[\w.+-]+$/;
const VERSION = /^[\w.+,()[\]-]+$/;
const TYPES = ['jar', 'pom', 'test-jar', 'zip', 'tar.gz', 'war', 'aar'];
const FORMS = "coordinates such as 'group:artifact:version' or 'group:artifact:version:classifier'";

/** Reads `g:a:version[:type][:classifier]`, or `g:a:type[:classifier]:version` as Maven prints it. */
export function parseCoordinates(where: string, text: unknown): Coordinates {
  const [groupId = '', artifactId = '', ...rest] = typeof text === 'string' ? text.split(':') : [];
  const version = (TYPES.includes(rest[0]!) && rest.length > 1 ? rest.pop() : rest.shift()) ?? '';
  const isValid = VERSION.test(version) && [groupId, artifactId, ...rest].every((part) => NAME.test(part));
  if (!isValid || rest.length > 2) throw wrongArgument(where, FORMS, text);
  const [type = 'jar', classifier = ''] =
    rest.length === 1 && !TYPES.includes(rest[0]!) ? ['jar', ...rest] : rest;
  return { groupId, artifactId, version, type, classifier };
}

/** Whether the same coordinates may mean other files tomorrow. */
export function isMoving({ version }: Coordinates): boolean {
  return /SNAPSHOT$|^(LATEST|RELEASE)$|,/.test(version);
}

/** A POM that depends on some artifacts, with the content of its `<build>`. */
export function pomFor(artifacts: readonly Coordinates[], build: string): string {
  const tags = (parts: object): string =>
    Object.entries(parts)
      .map(([name, value]) => (value ? `<${name}>${value}</${name}>` : ''))
      .join('');
  return `<project xmlns="http://maven.apache.org/POM/4.0.0">${tags({
    modelVersion: '4.0.0',
    groupId: 'expect-java',
    artifactId: 'artifacts',
    version: '0',
    packaging: 'pom',
    dependencies: artifacts.map((artifact) => `<dependency>${tags(artifact)}</dependency>`).join('\n'),
    build,
  })}</project>\n`;
}
