import { readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compile } from 'expect-java';
import { BuildError, mavenArtifacts } from 'expect-java/javac';
import 'expect-java/vitest';
import { describe, expect, test, vi } from 'vitest';
import { parseCoordinates } from '../../src/javac/projects/maven/coordinates.js';
import { listedFiles } from '../../src/javac/projects/maven/dependency-list.js';
import { needsMaven } from '../support/needs.js';
import { BUILD_TIME, sandbox, writeFiles } from './support.js';

describe('coordinates', () => {
  test.each([
    ['g:a:1', '1', 'jar', ''],
    ['g:a:1:sources', '1', 'jar', 'sources'],
    ['g:a:1:pom', '1', 'pom', ''],
    ['g:a:1:zip:bin', '1', 'zip', 'bin'],
    ['g:a:jar:1', '1', 'jar', ''],
    ['g:a:jar:sources:1', '1', 'jar', 'sources'],
    ['g:a:[1,2)', '[1,2)', 'jar', ''],
  ])('%s', (text, version, type, classifier) => {
    expect(parseCoordinates('f', text)).toEqual({ groupId: 'g', artifactId: 'a', version, type, classifier });
  });

  test.each(['', 'g:a', 'g::1', 'g:a:', 'g:a:1:', 'g:a:1:x:y:z', 'g:a:1 ', 'g:a:1</version>', 'g:a:${v}', 7])(
    '%j is refused',
    (text) => expect(mavenArtifacts(text)).rejects.toThrow(/mavenArtifacts expects coordinates such as/),
  );

  test('none, or two versions of one artifact, are refused', async () => {
    await expect(mavenArtifacts()).rejects.toThrow('needs coordinates');
    await expect(mavenArtifacts('g:a:1', 'g:a:2')).rejects.toThrow('both 1 and 2 of g:a');
  });
});

describe("Maven's list", () => {
  const file = import.meta.filename;

  test('is read with or without colours', () => {
    const list = `\nThe following files have been resolved:\n   g:a:jar:1:compile:${file}\x1b[36m -- module a\x1b[m\n`;
    expect(listedFiles(list)).toEqual([file]);
  });

  test.each([
    ['g:a:jar:1', 'cannot be read: g:a:jar:1'],
    ['g:a:jar:1:compile:/gone.jar', 'names a file that does not exist'],
  ])('is refused for %s', (line, message) => expect(() => listedFiles(line)).toThrow(message));
});

describe('without Maven', () => {
  sandbox('mvn');

  test('says what to install', async () => {
    vi.stubEnv('PATH', '');
    vi.stubEnv('MAVEN_HOME', '');
    await expect(mavenArtifacts('g:a:1')).rejects.toThrow(/Maven is needed to resolve g:a:1.*no mvn on PATH/);
  });
});

describe('with Maven', { timeout: BUILD_TIME }, () => {
  needsMaven();
  const { root, runs, said } = sandbox('mvn');

  test('resolves dependencies and classifiers, once', async () => {
    vi.stubEnv(
      'MAVEN_OPTS',
      `${process.env.MAVEN_OPTS} -Dstyle.color=always -DexcludeTransitive=true -DexcludeGroupIds=junit`,
    );
    const resolve = () => mavenArtifacts('junit:junit:4.13.2', 'javax.inject:javax.inject:1:sources');
    const [jars, meanwhile] = await Promise.all([resolve(), resolve()]);
    expect(jars.map((jar) => basename(jar))).toEqual([
      'junit-4.13.2.jar',
      'hamcrest-core-1.3.jar',
      'javax.inject-1-sources.jar',
    ]);
    expect(
      compile('abstract class M extends org.hamcrest.BaseMatcher<M> {}', { classpath: jars }),
    ).toCompile();
    expect([meanwhile, await resolve()]).toEqual([jars, jars]);
    expect(runs()).toBe(1);
    expect(said()).toContain('running Maven to resolve junit:junit:4.13.2');

    const records = join(root, 'cache/projects');
    for (const name of readdirSync(records)) writeFileSync(join(records, name), '{"value":{"jars":[]}}');
    expect(await resolve()).toEqual(jars);
  });

  test("rejects with Maven's own lines, once for all who wait", async () => {
    vi.spyOn(process, 'cwd').mockReturnValue(
      writeFiles(join(root, 'offline'), { '.mvn/maven.config': '--offline' }),
    );
    const errors = await Promise.all(
      [1, 2].map(() => mavenArtifacts('org.example:absent:1').catch((error) => error)),
    );
    vi.mocked(process.cwd).mockRestore();
    for (const error of errors) {
      expect(error).toBeInstanceOf(BuildError);
      expect(error.message).toMatch(
        /^Maven failed to resolve org.example:absent:1: .*\n\n\[ERROR\] .*offline mode/s,
      );
      expect(error.message).not.toContain('[Help');
      expect(error.output).toContain('BUILD FAILURE');
    }
    expect(runs()).toBe(1);
  });
});
