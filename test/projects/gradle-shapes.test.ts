import { join } from 'node:path';
import { compileWithJavac } from 'expect-java/javac';
import 'expect-java/vitest';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { buildModules } from '../../src/javac/projects/gradle/build.js';
import { needsGradle } from '../support/needs.js';
import { expectSameFiles, folderOf, LAMP, TOOLS } from './shapes.js';
import { BUILD_TIME, NO_LOCK, sandbox, writeFiles } from './support.js';

const needs = (...lines) =>
  `dependencies { ${lines.map((line) => line.replace(/:\w+/, "project('$&')")).join('; ')} }\n`;
const args = (...list) => `compileJava.options.compilerArgs += ${JSON.stringify(list)}\n`;

/** Each has a script, and what Gradle is expected to run. */
const SHAPES = {
  'no processor': [
    needs('testRuntimeOnly :words', 'compileOnly :one') +
      "jar.manifest.attributes 'Automatic-Module-Name': 'org.shop'",
    [],
  ],
  'a processor that is only a dependency': [needs('implementation :one', 'compileOnly :two'), []],
  'a processor in a dependency': [needs('implementation :one', 'annotationProcessor :two'), ['Two']],
  'processors in order': [
    needs('compileOnly :one', 'annotationProcessor :two', 'annotationProcessor :one'),
    ['Two', 'One'],
  ],
  'a library that only the sources see': [
    needs('implementation :words', 'annotationProcessor :one'),
    ['One'],
  ],
  'a list': [
    needs('annotationProcessor :one', 'annotationProcessor :two') +
      args('-processor', 'two.Unregistered,one.One'),
    ['Unregistered', 'One'],
  ],
  'processing off': [needs('annotationProcessor :one') + args('-proc:none'), []],
  'options and a release': [
    needs('annotationProcessor :one') + args('-Aa=b c=d', '-Aflag', '--release', '11'),
    ['One'],
  ],
  'a source level': [`${needs('annotationProcessor :one')}compileJava.sourceCompatibility = '1.8'`, ['One']],
};
const titles = Object.keys(SHAPES);
const { root } = sandbox('gradle');

const project = writeFiles(join(root, 'shapes'), {
  ...TOOLS,
  'settings.gradle': `include ${JSON.stringify(['one', 'two', 'words', ...titles.map(folderOf)]).slice(1, -1)}`,
  'build.gradle': `subprojects {
    apply plugin: 'java'
    // Gradle 4.4 lacks this configuration.
    compileJava.options.annotationProcessorPath = configurations.maybeCreate('annotationProcessor')
  }`,
  // Other projects compile against the classes of a library, not against its jar.
  'one/build.gradle': "apply plugin: 'java-library'",
  'two/build.gradle': needs('implementation :words'),
  ...Object.fromEntries(
    titles.flatMap((title) => [
      [`${folderOf(title)}/build.gradle`, SHAPES[title][0]],
      [`${folderOf(title)}/src/main/java/shop/Lamp.java`, LAMP],
    ]),
  ),
  'no-processor/src/main/java/shop/Shelf.java': 'package shop; public class Shelf {}',
});

describe('Gradle', { timeout: BUILD_TIME }, () => {
  needsGradle();
  let built;
  const buildOf = async (title) => (await built)[titles.indexOf(title)];

  beforeEach(async () => {
    vi.stubEnv('GRADLE_USER_HOME', join(root, 'gradle'));
    const folders = titles.map((title) => join(project, folderOf(title)));
    await (built ??= buildModules(project, folders, {}, NO_LOCK));
  }, BUILD_TIME);

  test.each(titles)('we generate what it does with %s', async (title) => {
    const classes = join(project, folderOf(title), 'build/classes/java/main');
    await expectSameFiles(await buildOf(title), classes, SHAPES[title][1]);
  });

  test("the class path has what tests need to run, and the module can be required by its jar's name", async () => {
    const sources = [
      'module m { requires org.shop; requires words; requires one; }',
      'package m; class M { shop.Shelf a; words.Words b; }',
    ];
    const { classpath } = await buildOf('no processor');
    expect(await compileWithJavac(sources, { classpath })).toCompile();
  });
});
