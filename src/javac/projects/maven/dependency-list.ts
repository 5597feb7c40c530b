import { join } from 'node:path';
import { reportOf } from './maven.js';

/** It needs Maven 3.6.3. The version is fixed, since we read what it writes. */
const GOAL = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:list';
const FILE = 'dependencies.txt';
const LINE =
  /^\s+\S+?:(compile|provided|runtime|test|system):((?:[A-Za-z]:)?[\\/].*?)(?: \(optional\))?(?: -- module .*)?$/;

/** A jar or class folder that Maven resolved. */
export interface Dependency {
  readonly scope: string;
  readonly path: string;
}

/** The arguments by which Maven lists dependencies in a folder. Each module of a build overwrites the list before it. */
export function listDependencies(folder: string): string[] {
  return [
    GOAL,
    `-DoutputFile=${join(folder, FILE)}`,
    '-DoutputAbsoluteArtifactFilename=true',
    '-DoutputEncoding=UTF-8',
  ];
}

/** The dependencies that Maven listed in a folder, in the order of the class path. */
export function listedDependencies(folder: string, output: string): Dependency[] {
  return reportOf(join(folder, FILE), GOAL, output)
    .split(/\r?\n/)
    .flatMap((line) => {
      const [, scope, path] = LINE.exec(line) ?? [];
      return scope && path && !/(\.pom|[\\/]pom\.xml)$/.test(path) ? { scope, path } : [];
    });
}
