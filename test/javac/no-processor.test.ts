import { compile } from 'expect-java';
import { compileWithJavac, precompile } from 'expect-java/javac';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';
import { filesIn, folderWith, runSuite } from '../suite/support.js';
import { needsJdk } from '../support/needs.js';
import { processor } from './support.js';

const generating = (compilation) => () => expect(compilation).toGenerateSource('B');
const UNSUPPORTED =
  /none supports an annotation[^]*P supports p\.Mark[^]*in the sources:\n {2}java\.lang\.Deprecated/;

test('compile says why no processor ran', () => {
  const processors = [{ name: 'P', getSupportedAnnotationTypes: () => ['p.Mark'], process() {} }];
  expect(generating(compile('@Deprecated class A {}', { processors }))).toThrow(UNSUPPORTED);
  expect(generating(compile('class A {', { processors }))).toThrow('stopped at errors in the sources');
  expect(generating(compile('class A {}'))).toThrow("the option 'processors' gives none");
});

describe('on javac', () => {
  needsJdk();

  test('a processor that is not found gives the places that were searched', async () => {
    const folder = await precompile(processor(''));
    const result = await compileWithJavac('class A extends B {}', { processorPath: folder });
    const where = `META-INF/services/javax.annotation.processing.Processor. These were searched (processorPath):\n  ${folder}`;
    expect(generating(result)).toThrow(where);
    expect(() => expect(result).toCompile()).toThrow(where);
    expect(() => expect(result).toHaveWarning('old')).toThrow(where);
    expect(() => expect(result).toGenerateNothing()).toThrow(where);
    expect(generating(await compileWithJavac('class A {}', { classpath: folder }))).toThrow(
      'classpath, as there is no processorPath',
    );
    expect(generating(await compileWithJavac('class A {}'))).toThrow('nowhere to look');
  });

  test('one that is found is not said to be missing', async () => {
    const resources = { 'META-INF/services/javax.annotation.processing.Processor': 't.P' };
    const classpath = await precompile(processor('').replace('("*")', '("p.Mark")'), { resources });
    expect(generating(await compileWithJavac('@Deprecated class A {}', { classpath }))).toThrow(UNSUPPORTED);
    expect(generating(await compileWithJavac('class A {', { classpath }))).toThrow('stopped at errors');
    expect(generating(await compileWithJavac('class A {}', { classpath, args: ['-proc:none'] }))).toThrow(
      '-proc:none',
    );
  });

  test('a failure that has nothing to do with processors does not speak of them', async () => {
    const result = await compileWithJavac('class A extends B {}');
    expect(() => expect(result).toCompile()).toThrow(/^(?![^]*processor)/);
  });

  test.each([false, true])('a suite says so, and keeps what it expects (update: %s)', async (update) => {
    const files = { 'one/A.java': 'class A {}', 'one/expected/B.java': 'class B {}' };
    const folder = folderWith(files);
    const { one } = await runSuite(folder, { processorPath: folderWith({}) }, { update });
    expect(one).toContain('No processor was found');
    expect(one).not.toContain('with -u');
    expect(filesIn(folder)).toEqual(files);
  });
});
