// From a build's call of javac to the paths and settings, with no build tool.
import { delimiter, join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readJavacCall } from '../../src/javac/projects/javac-call.js';
import { pathsOf } from '../../src/javac/projects/paths.js';
import { registersProcessor } from '../../src/javac/projects/services.js';
import { sandbox, writeFiles } from './support.js';

const SERVICE = 'META-INF/services/javax.annotation.processing.Processor';
const { root } = sandbox('none');
writeFiles(root, {
  'plain/A.class': '',
  'unregistered/P.class': 'javax/annotation/processing/AbstractProcessor',
  [`registered/${SERVICE}`]: 'P',
  [`dependency/${SERVICE}`]: 'D',
  [`used/${SERVICE}`]: 'U',
  [`for-tests/${SERVICE}`]: 'T',
  options: '# a comment\n-Afile="a b" \'-Xlint:all\'',
});
const call = (line, context = {}) => readJavacCall(line, root, context);

describe('a call of javac', () => {
  test('keeps the settings, and leaves out paths and the options of the JVM', () => {
    const line = [
      '-d',
      'out',
      '--release=11',
      '-J-Xmx1g',
      '-proc:full',
      '-Aa=',
      '--add-exports',
      'a/b=c',
      '@options',
    ];
    expect(call(line).settings).toEqual({
      release: 11,
      processorOptions: { a: null, file: 'a b' },
      args: ['--add-exports', 'a/b=c', '-Xlint:all'],
    });
  });

  test('does not look for processors on the module path', () => {
    const { libraries, processorPath } = call(['-cp', ['a', 'b', ''].join(delimiter), '-p', 'c']);
    expect(libraries).toEqual(['a', 'b', 'c'].map((name) => join(root, name)));
    expect(processorPath).toEqual(libraries.slice(0, 2));
  });

  test.each([
    [22, [], null],
    [23, [], []],
    [23, ['-proc:full'], null],
    [23, ['-processorpath', 'used'], null],
  ])('on JDK %i with %j runs %j', (jdk, line, processors) => {
    expect(call(line, { jdk }).processors).toEqual(processors);
  });
});

describe('a module', () => {
  const USING = call(['-processorpath', 'used', '-Xplugin:Check']);
  const module = (own, more = {}) => ({
    folder: root,
    classes: [join(root, own), join(root, 'target/never-made')],
    libraries: [join(root, 'dependency')],
    runtime: [join(root, 'dependency')],
    calls: [USING],
    target: join(root, 'target'),
    outputs: [join(root, 'target')],
    ...more,
  });
  const discovered = ({ processorPath }) =>
    processorPath.filter(registersProcessor).map((entry) => relative(root, entry));

  test.each([
    ['registered', undefined, ['registered', 'dependency'], 2],
    ['registered', 'user', ['used'], 1],
    ['plain', undefined, ['used'], 1],
    ['plain', 'processor', ['dependency'], 2],
    ['unregistered', undefined, ['used'], 3],
    ['unregistered', 'user', ['used'], 1],
  ] as const)('with %s classes, as %s, runs %j from %i entries', (own, as, running, entries) => {
    const paths = pathsOf(module(own), { as });
    expect(discovered(paths)).toEqual(running);
    expect(paths.processorPath).toHaveLength(entries);
  });

  test('with testClasses has the processors of its tests, if they have any', () => {
    const withTests = (line) =>
      pathsOf(module('plain', { calls: [USING, call(line, { isTest: true })] }), { testClasses: true });
    expect(discovered(withTests(['-processorpath', 'for-tests']))).toEqual(['for-tests']);
    expect(discovered(withTests(['-proc:none']))).toEqual(['used']);
  });

  test("that is a processor does not get its build's plug-ins of javac", () => {
    expect(pathsOf(module('registered'), {}).settings).toMatchObject({ args: [] });
  });

  test('is refused for a library that is missing', () => {
    const libraries = [join(root, 'target/gone.jar')];
    expect(() => pathsOf(module('plain', { libraries }), {})).toThrow(
      /gone.jar on a path, but there is no such file/,
    );
  });

  test('whose compilation is unknown can only be a processor', () => {
    expect(() => pathsOf(module('plain', { calls: 'a new plugin' }), {})).toThrow(
      /a new plugin.*as: 'processor'/,
    );
    expect(discovered(pathsOf(module('registered', { calls: 'a new plugin' }), {}))).toContain('registered');
  });
});
