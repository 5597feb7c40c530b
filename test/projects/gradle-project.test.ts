import { join, relative } from 'node:path';
import { BuildError, compileWithJavac, gradleProject } from 'expect-java/javac';
import 'expect-java/vitest';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { needsGradle } from '../support/needs.js';
import { GREETED, PROCESSOR, SOURCES, words } from './sample.js';
import { BUILD_TIME, sandbox, writeFiles } from './support.js';

const BUILD = {
  ...SOURCES,
  'settings.gradle': `include 'api', 'other', 'marker', 'processor'
    project(':processor').projectDir = file('${PROCESSOR}')`,
  'build.gradle': "subprojects { apply plugin: 'java' }",
  'marker/src/main/java/Marker.java': 'public @interface Marker {}',
  [`${PROCESSOR}/build.gradle`]: `dependencies {
    implementation project(':api')
    compileOnly project(':marker')
  }`,
};

const { root, runs, said } = sandbox('gradle');
const project = writeFiles(join(root, "it's a $build"), BUILD);
const module = join(project, PROCESSOR);

test('a folder outside any build is refused', async () => {
  await expect(gradleProject(join(root, 'bin'))).rejects.toThrow(/bin has no build.gradle/);
});

test("runs the project's wrapper, and rejects with the lines that say why it failed", async () => {
  const output = [
    '> Task :api:compileJava FAILED',
    '/a/A.java:1: error: cannot find symbol',
    '  symbol: class B',
    '1 error',
    'FAILURE: Build failed with an exception.',
    '',
    '* What went wrong:',
    "Execution failed for task ':api:compileJava'.",
    '',
    '* Try:',
    '> Run with --scan',
  ];
  const gradlew = `#!/bin/sh\ncat <<END\n${output.join('\n')}\nEND\nexit 1`;
  const wrapped = writeFiles(join(root, 'wrapped'), { ...BUILD, gradlew });
  const error = await gradleProject(join(wrapped, PROCESSOR)).catch((error) => error);
  expect(error.message.split('\n').slice(2)).toEqual([1, 2, 6, 7].map((line) => output[line]));
  expect(runs()).toBe(0);
});

test.each([
  ['org.gradle.warning.mode=fail\n#org.gradle.unsafe.isolated-projects=true', []],
  ['org.gradle.unsafe.isolated-projects = true', ['-Dorg.gradle.unsafe.isolated-projects=false']],
])('with %j, passes the deprecated properties %j', async (properties, passed) => {
  const files = { ...BUILD, 'gradle.properties': properties, gradlew: 'printf "%s\\n" "$@"; exit 1' };
  const wrapped = writeFiles(join(root, `unsafe-${passed.length}`), files);
  const { output } = await gradleProject(join(wrapped, PROCESSOR)).catch((error) => error);
  expect(output).toContain('-Dorg.gradle.isolated-projects=false');
  expect(output.match(/-D.*unsafe.*/g) ?? []).toEqual(passed);
});

describe('with Gradle', { timeout: BUILD_TIME }, () => {
  needsGradle();
  beforeEach(() => {
    vi.stubEnv('GRADLE_USER_HOME', join(root, 'gradle'));
  });

  test('builds a module and those that it needs, when their files change', async () => {
    const [paths, meanwhile] = await Promise.all([gradleProject(module), gradleProject(module)]);
    expect(paths.processorPath.map((entry) => relative(project, entry))).toEqual([
      `${PROCESSOR}/build/classes/java/main`,
      `${PROCESSOR}/build/resources/main`,
      'api/build/libs/api.jar',
    ]);
    expect(meanwhile).toEqual(paths);
    expect(await compileWithJavac(`@Marker ${GREETED}`, paths)).toHaveNote('Hello Zoo');
    expect(said()).toContain(`running Gradle to build ${module}`);

    writeFiles(project, {
      'other/src/main/java/More.java': '',
      [`${PROCESSOR}/src/test/java/Unfinished.java`]: 'class',
      [`${PROCESSOR}/cases/a/A.java`]: '',
    });
    await gradleProject(module);
    expect(runs()).toBe(1);

    writeFiles(project, { 'api/src/main/java/api/Added.java': 'package api; class Added extends Gone {}' });
    const error = await gradleProject(module).catch((error) => error);
    expect(error).toBeInstanceOf(BuildError);
    expect(error.message).toMatch(/Added\.java:1: error: cannot find symbol.*Execution failed for task/s);

    writeFiles(project, {
      'api/src/main/java/api/Added.java': '',
      'api/src/main/java/api/Words.java': words('Howdy'),
    });
    expect(await compileWithJavac(GREETED, await gradleProject(module))).toHaveNote('Howdy Zoo');
    expect(runs()).toBe(3);
  });

  test('names the Java modules when given another folder', async () => {
    await expect(gradleProject(project)).rejects.toThrow(
      /is no Java module of this build.*api.*the processor/,
    );
  });
});
