import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Jdk } from '../../classfile/find-jdk.js';
import { packageFile } from '../../source/package-file.js';
import { temporaryFolder } from './temporary.js';

/** All that decides whether a running JVM can serve a request. */
export interface Launch {
  readonly jdk: Jdk;
  readonly jvmArgs: readonly string[];
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
}

export async function javaArguments(launch: Launch): Promise<string[]> {
  const folder = temporaryFolder();
  const sources = packageFile('src/javac/bridge');
  await promisify(execFile)(join(launch.jdk.home, 'bin', 'javac'), [
    '-J-XX:TieredStopAtLevel=1',
    '-J-XX:+UseSerialGC',
    '-XDstringConcat=inline',
    '-d',
    folder,
    ...readdirSync(sources).map((name) => join(sources, name)),
  ]);
  return [
    '-XX:+UseSerialGC',
    '-XX:TieredStopAtLevel=1',
    '-Xmx1g',
    '-XX:+ExitOnOutOfMemoryError',
    ...launch.jvmArgs,
    '-cp',
    folder,
    'expectjava.Bridge',
  ];
}
