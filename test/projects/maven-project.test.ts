import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BuildError, compileWithJavac, mavenProject } from 'expect-java/javac';
import 'expect-java/vitest';
import { describe, expect, test, vi } from 'vitest';
import { needsJdk, needsMaven } from '../support/needs.js';
import { GREETED, PROCESSOR, SOURCES, words } from './sample.js';
import { BUILD_TIME, sandbox, writeFiles } from './support.js';

const pom = (name, body, parent = '..') => `<project>
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>sample</groupId><artifactId>root</artifactId><version>1</version><relativePath>${parent}</relativePath></parent>
  <artifactId>${name}</artifactId>${body}
</project>`;

const dependency = (coordinates, more = '') => {
  const [group, name, version, scope] = coordinates.split(':');
  return `<dependency><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version><scope>${scope}</scope>${more}</dependency>`;
};

const BUILD = {
  ...SOURCES,
  'pom.xml': `<project>
    <modelVersion>4.0.0</modelVersion>
    <groupId>sample</groupId><artifactId>root</artifactId><version>1</version><packaging>pom</packaging>
    <name>Sm&oslash;rg&aring;s</name>
    <modules><module>tools</module><module>api</module><module>other</module><module>app</module></modules>
    <profiles><profile><id>extra</id><modules><module>extra</module></modules></profile></profiles>
    <properties><maven.compiler.release>17</maven.compiler.release></properties>
    <build><pluginManagement><plugins>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
    </plugins></pluginManagement></build>
  </project>`,
  'api/pom.xml': pom('api', ''),
  'app/pom.xml': pom(
    'app',
    `<dependencies>${dependency('sample:api:1:compile')}</dependencies>
    <build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><configuration><annotationProcessorPaths>
      <path><groupId>sample</groupId><artifactId>processor</artifactId><version>\${project.version}</version></path>
      <path><groupId>org.projectlombok</groupId><artifactId>lombok</artifactId><version>1.18.48</version></path>
    </annotationProcessorPaths></configuration></plugin></plugins></build>`,
  ),
  'app/src/main/java/App.java': 'class App {}',
  'other/pom.xml': pom('other', ''),
  'extra/pom.xml': pom(
    'extra',
    `<dependencies>${dependency('org.projectlombok:lombok:1.18.48:provided')}</dependencies>`,
  ),
  'tools/pom.xml': pom(
    'tools',
    '<packaging>pom</packaging><modules><module>the processor</module></modules>',
  ),
  [`${PROCESSOR}/pom.xml`]: pom(
    'processor',
    `<dependencies>
      ${dependency('sample:api:1:compile')}
      ${dependency('sample:api:1:test', '<type>test-jar</type>')}
      ${dependency('javax.inject:javax.inject:1:provided')}
      ${dependency('org.projectlombok:lombok:1.18.48:provided')}
      ${dependency('org.hamcrest:hamcrest-core:1.3:test')}
    </dependencies>
    <properties><maven.compiler.proc>none</maven.compiler.proc></properties>
    <build><directory>out</directory></build>`,
    '../..',
  ),
};

const { root, runs, said } = sandbox('mvn');
const project = writeFiles(join(root, "it's a $build; é"), BUILD);
const module = join(project, PROCESSOR);
const names = (path) =>
  path.map((entry) => (entry.startsWith(project) ? entry.slice(project.length + 1) : basename(entry)));

test.each([
  ['absent', /absent does not exist/],
  ['pom.xml', /pom.xml is a file/],
  ['api/src', /src has no pom.xml/],
  ['.', /only gathers modules.*: tools, api, other, app, extra\.$/],
])('%s is refused', async (path, message) => {
  await expect(mavenProject(join(project, path))).rejects.toThrow(message);
});

test('wrong arguments are refused', async () => {
  await expect(mavenProject()).rejects.toThrow('mavenProject expects a path or a file URL');
  await expect(mavenProject(module, { arg: [] })).rejects.toThrow(/no option 'arg'.*args/);
  await expect(mavenProject(module, { as: 'library' })).rejects.toThrow("'as' to be 'processor' or 'user'");
});

describe('with a wrapper', () => {
  needsJdk();
  const wrapped = (name, files) => join(writeFiles(join(root, name), { ...BUILD, ...files }), PROCESSOR);

  test('runs it, even if it may not be executed, and keeps the extensions of the build', async () => {
    const files = {
      mvnw: 'printf "<%s>" "$@"; exit 3',
      '.mvn/maven.config': '-Dmaven.ext.class.path=own.jar',
    };
    const error = await mavenProject(wrapped('wrapped', files), { args: ['$(x) y'] }).catch((error) => error);
    expect(error.message).toMatch(
      /mvnw exited with status 3.*<\$\(x\) y><-Dmaven.ext.class.path=\S+:own.jar>/s,
    );
    expect(runs()).toBe(0);
  });

  test('a build that hides its failure is rejected all the same', async () => {
    await expect(mavenProject(wrapped('never-failing', { mvnw: 'echo "[ERROR] broken"' }))).rejects.toThrow(
      /did not write .*\[ERROR\] broken/s,
    );
  });

  test('a killed build leaves no folder, although the tool goes on writing', async () => {
    const mvnw = `: > started; while [ ! -e killed ]; do sleep 0.1; done; mkdir -p "$EXPECT_JAVA_EXCHANGE"; : > ended`;
    const folder = wrapped('killed', { mvnw });
    const temporary = mkdtempSync(join(root, 'tmp-'));
    const entry = fileURLToPath(new URL('../../src/javac/projects/maven/maven-project.ts', import.meta.url));
    const script = 'await (await import(process.argv[1])).mavenProject(process.argv[2])';
    const caller = spawn(
      process.execPath,
      ['--import=tsx', '--input-type=module', '-e', script, entry, folder],
      {
        env: { ...process.env, TMPDIR: temporary },
      },
    );
    const folders = () => readdirSync(temporary).filter((name) => /^expect-java-[^.]*$/.test(name));
    const until = (check) => vi.waitFor(check, { timeout: 25_000 });
    try {
      await until(() => statSync(join(root, 'killed/started')));
      expect(folders()).toHaveLength(1);
    } finally {
      caller.kill('SIGKILL');
      await once(caller, 'exit');
      writeFiles(root, { 'killed/killed': '' });
    }
    await until(() => statSync(join(root, 'killed/ended')));
    await until(() => expect(folders()).toEqual([]));
  });
});

describe('with Maven', { timeout: BUILD_TIME }, () => {
  needsMaven();

  test('builds a module and those that it needs, when their files change', async () => {
    const [paths, meanwhile] = await Promise.all([mavenProject(module), mavenProject(module)]);
    const own = [`${PROCESSOR}/out/classes`, 'api/target/classes', 'javax.inject-1.jar'];
    expect(names(paths.processorPath)).toEqual(own);
    expect(names(paths.classpath)).toEqual([...own, 'lombok-1.18.48.jar', 'hamcrest-core-1.3.jar']);
    expect(meanwhile).toEqual(paths);
    expect(await compileWithJavac(GREETED, paths)).toHaveNote('Hello Zoo');
    expect(said()).toContain(`running Maven to build ${module}`);

    writeFiles(project, {
      'api/src/main/java/api/Words.java': words('Hello'),
      'other/src/main/java/More.java': '',
      [`${PROCESSOR}/src/test/java/Unfinished.java`]: 'class',
      [`${PROCESSOR}/cases/a/A.java`]: '',
    });
    await mavenProject(module);
    expect(runs()).toBe(1);

    writeFiles(project, { 'api/src/main/java/api/Words.java': words('"; gone(); "') });
    const error = await mavenProject(module).catch((error) => error);
    expect(error).toBeInstanceOf(BuildError);
    expect(error.message.match(/^\[ERROR\] .*Words\.java:\[1,\d+\] not a statement/gm)).toHaveLength(1);
    expect(error.message).not.toContain('[INFO]');

    writeFiles(project, { 'api/src/main/java/api/Words.java': words('Howdy') });
    expect(await compileWithJavac(GREETED, await mavenProject(module))).toHaveNote('Howdy Zoo');
    expect(runs()).toBe(3);
  });

  test('gives a module that has no processor those that it is compiled with', async () => {
    const paths = await mavenProject(join(project, 'app'));
    expect(Object.keys(paths)).toEqual(['classpath', 'processorPath']);
    expect(await mavenProject(join(project, 'app'), { settings: true })).toMatchObject({
      ...paths,
      release: 17,
    });
    expect(runs()).toBe(1);
    expect(names(paths.classpath)).toEqual(['app/target/classes', 'api/target/classes']);
    expect(names(paths.processorPath).at(-1)).toBe('lombok-1.18.48.jar');
    expect(await compileWithJavac(GREETED, paths)).toHaveNote(/ Zoo$/);
  });

  test('compiles the tests when asked to', async () => {
    rmSync(join(module, 'src/test/java/Unfinished.java'), { force: true });
    const { classpath, processorPath } = await mavenProject(module, { testClasses: true });
    expect(
      await compileWithJavac('class A extends tool.Fixture {}', { classpath, processorPath }),
    ).toCompile();
    expect(names(processorPath)).toContain('hamcrest-core-1.3.jar');
  });

  test('builds on its own a module of a profile that is off, and gives the processors that it uses', async () => {
    expect(names((await mavenProject(join(project, 'extra'))).processorPath)).toEqual(['lombok-1.18.48.jar']);
  });
});
