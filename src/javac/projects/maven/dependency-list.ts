import { existsSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { BuildError } from '../build-error.js';

/** The file that the list goes to, beside the POM. */
export const LIST = 'dependencies.txt';

const FILTERS = ['Scope', 'Types', 'Classifiers', 'GroupIds', 'ArtifactIds'].flatMap((name) => [
  `include${name}`,
  `exclude${name}`,
]);
const OFF = ['skip', 'sort', 'excludeTransitive', 'includeParents', 'appendOutput'];

/** The goal that writes the list. It needs Maven 3.6.3. The version is fixed, since we read what it writes. */
export const GOAL = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:list';

/** The `<build>` of a POM for that goal. It sets every parameter, since a property of the user's could otherwise. */
export const BUILD = `<plugins><plugin>
  <artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version>
  <configuration>
    <outputFile>${LIST}</outputFile><outputEncoding>UTF-8</outputEncoding>
    <outputScope>true</outputScope><outputAbsoluteArtifactFilename>true</outputAbsoluteArtifactFilename>
    ${OFF.map((name) => `<${name}>false</${name}>`).join('')}
    ${[...FILTERS, 'classifier', 'type'].map((name) => `<${name} combine.self="override"/>`).join('')}
  </configuration>
</plugin></plugins>`;

const HEADING = /^(The following files have been resolved:|none|)$/;
const LINE =
  /^\S+?:(?:compile|provided|runtime|test|system):((?:[A-Za-z]:)?[\\/].*?)(?: \(optional\))?(?: -- module .*)?$/;

/** The files in a list, in the order of the class path. Throws a `BuildError` rather than leave one out. */
export function listedFiles(list: string): string[] {
  return stripVTControlCharacters(list)
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => !HEADING.test(line))
    .map((line) => {
      const path = LINE.exec(line)?.[1];
      if (path && existsSync(path)) return path;
      const fault = path ? 'names a file that does not exist' : 'cannot be read';
      throw new BuildError(`A line in Maven's list of dependencies ${fault}: ${line}`, list);
    })
    .filter((path) => !path.endsWith('.pom'));
}
