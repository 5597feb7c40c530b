// Maven is asked through an extension, whose Java is in the folder of that name.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { findJdk } from '../../../classfile/find-jdk.js';
import { packageFile } from '../../../source/package-file.js';
import { childProcess } from '../../builtins.js';
import { BuildError } from '../build-error.js';
import { ancestry, textOf, withScratchFolder } from '../files.js';
import { fingerprint } from '../fingerprint.js';
import { once } from '../once.js';
import type { Invocation } from '../tool.js';

const SOURCES = 'src/javac/projects/maven/extension';
const PROPERTY = 'maven.ext.class.path';

/**
 * Fills a folder with the extension and its request. Gives what a run of Maven in `cwd` with `args` needs in
 * addition, so as to build only the modules in some folders, and report on them.
 */
export async function installExtension(
  scratch: string,
  modules: readonly string[],
  { cwd, args }: Pick<Invocation, 'cwd' | 'args'>,
): Promise<Pick<Invocation, 'args' | 'env' | 'report'>> {
  const write = (path: string, content: string | Buffer): void => {
    mkdirSync(dirname(join(scratch, path)), { recursive: true });
    writeFileSync(join(scratch, path), content);
  };
  for (const [name, bytes] of await classFiles())
    write(`extension/expectjava/maven/${name}`, Buffer.from(bytes, 'base64'));
  write('extension/META-INF/plexus/components.xml', readFileSync(packageFile(`${SOURCES}/components.xml`)));
  write('probe/ExpectJavaProbe.java', 'class ExpectJavaProbe {}\n');
  write('modules.txt', modules.join('\0'));
  const path = [join(scratch, 'extension'), ...ownExtensions(cwd, args)].join(delimiter);
  return {
    args: [`-D${PROPERTY}=${path}`],
    env: { EXPECT_JAVA_EXCHANGE: scratch },
    report: join(scratch, 'report.json'),
  };
}

/** The user's own value of the property, which ours would hide. */
function ownExtensions(cwd: string, args: readonly string[]): string[] {
  const given = args.filter((arg) => arg.startsWith(`-D${PROPERTY}=`)).at(-1);
  if (given) return [given.slice(given.indexOf('=') + 1)];
  const configOf = (name: string): string | undefined =>
    ancestry(cwd)
      .map((folder) => textOf(join(folder, '.mvn', name))?.replace(/^#.*/gm, ''))
      .find(Boolean);
  const { MAVEN_ARGS, MAVEN_OPTS } = process.env;
  return [MAVEN_ARGS, configOf('maven.config'), MAVEN_OPTS, configOf('jvm.config')]
    .flatMap((text) => /-Dmaven\.ext\.class\.path=(?:"(.+?)"|(\S+))/.exec(text ?? '')?.slice(1) ?? [])
    .filter(Boolean)
    .slice(0, 1);
}

/** Each class's name and its bytes in base 64. */
function classFiles(): Promise<[string, string][]> {
  const sources = packageFile(SOURCES);
  return once({
    key: ['Maven extension', fingerprint({ included: [sources], excluded: [] })],
    lock: sources,
    isCurrent: () => true,
    run: () =>
      withScratchFolder(async (output) => {
        await compile(sources, output);
        const folder = join(output, 'expectjava', 'maven');
        return readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')]);
      }),
  });
}

/** For Java 8, on which Maven 3 may run. */
function compile(sources: string, output: string): Promise<void> {
  const args = [
    ...['-J-XX:TieredStopAtLevel=1', '-source', '8', '-target', '8', '-proc:none', '-implicit:none'],
    ...['-classpath', 'api', '-d', output, ...readdirSync(sources).filter((name) => name.endsWith('.java'))],
  ];
  return new Promise((resolve, reject) => {
    childProcess().execFile(javac(), args, { cwd: sources, windowsHide: true }, (error, _, printed) => {
      if (!error) resolve();
      else reject(new BuildError(`The extension for Maven could not be compiled: ${error.message}`, printed));
    });
  });
}

function javac(): string {
  try {
    return join(findJdk().home, 'bin', 'javac');
  } catch (error) {
    throw new BuildError(`mavenProject needs a JDK. ${(error as Error).message}`);
  }
}
