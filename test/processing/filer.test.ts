import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  compile,
  FilerException,
  IOException,
  StandardLocation,
  type CompileOptions,
  type Filer,
} from 'expect-java';
import { expect, onTestFinished, test } from 'vitest';
import { zipBytes } from '../classfile/support/zip-bytes.js';
import { once } from './support.js';

const withFiler = (work: (filer: Filer) => unknown, options: CompileOptions = {}) =>
  compile('class A {}', { ...options, processors: [once((env) => work(env.getFiler()))] });

function read(location: StandardLocation, path: string, options: CompileOptions): string {
  let text: string;
  withFiler((filer) => (text = filer.getResource(location, '', path).getCharContent()), options);
  return text;
}

test('a file remembers its originating elements', () => {
  const processor = once((env, round) => {
    const roots = [...round.getRootElements()];
    env
      .getFiler()
      .createSourceFile('B', ...roots, null)
      .openWriter()
      .close();
    env.getFiler().createResource('SOURCE_OUTPUT', '', 'b.txt', roots).openWriter().close();
  });
  const { generatedFiles, rootElements } = compile('class A {}', { processors: [processor] });
  expect(generatedFiles.map((file) => file.originatingElements)).toEqual([rootElements, rootElements]);
  expect(() => withFiler((filer) => filer.createSourceFile('B', 'A' as never))).toThrow('expects an Element');
});

test('bytes and text are kept exactly', () => {
  const { generatedFiles } = withFiler((filer) => {
    const stream = filer.createResource('CLASS_OUTPUT', '', 'a.bin').openOutputStream();
    stream.write(Uint8Array.of(0, 255));
    stream.close();
    filer
      .createResource('CLASS_OUTPUT', '', 'a.txt')
      .openWriter()
      .append('é\r\n\ud83d')
      .append('\ude00')
      .close();
  });
  expect([...generatedFiles[0].bytes]).toEqual([0, 255]);
  expect(generatedFiles[1].content).toBe('é\r\n😀');
});

test('a writer takes only text', () => {
  expect(() => withFiler((filer) => filer.createSourceFile('B').openWriter().write(undefined))).toThrow(
    'Writer.write expects a string',
  );
});

test('making a file twice is an IOException that names the first maker', () => {
  let error: unknown;
  withFiler((filer) => {
    filer.createSourceFile('B');
    try {
      filer.createSourceFile('B');
    } catch (caught) {
      error = caught;
    }
  });
  expect(error).toBeInstanceOf(FilerException);
  expect(error).toBeInstanceOf(IOException);
  expect(String(error)).toBe(
    'FilerException: Attempt to recreate B, which processors[0] has already created.',
  );
});

test.each(['../a', 'a/../../b', '/etc/a', 'C:/a', '..\\a', 'a\0b'])(
  'the path %j cannot leave its root',
  (path) => {
    expect(() => withFiler((filer) => filer.createResource('CLASS_OUTPUT', '', path))).toThrow(
      'Invalid relative name',
    );
    expect(() => read('CLASS_PATH', path, {})).toThrow('Invalid relative name');
  },
);

test.each(Object.values(StandardLocation))('given resources are in %s', (location) => {
  expect(read(location, 'a/b.txt', { resources: { 'a/b.txt': 'object' } })).toBe('object');
  expect(read(location, 'a', { resources: new Map([['a', Buffer.from('map')]]) })).toBe('map');
  expect(read(location, 'a', { resources: [{ path: 'a', content: '' }] })).toBe('');
});

test('the class path holds the files of its folders and jars', () => {
  const folder = mkdtempSync(join(tmpdir(), 'expect-java-filer-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'classes'));
  writeFileSync(join(folder, 'classes/a.txt'), 'folder');
  writeFileSync(
    join(folder, 'lib.jar'),
    zipBytes({ 'a.txt': Buffer.from('hidden'), 'p/b.txt': Buffer.from('jar') }),
  );
  const options = { classpath: [join(folder, 'classes'), join(folder, 'lib.jar')] };

  expect(read('CLASS_PATH', 'a.txt', options)).toBe('folder');
  expect(read('CLASS_PATH', 'p/b.txt', options)).toBe('jar');
  expect(() => read('SOURCE_PATH', 'a.txt', options)).toThrow('FileNotFoundException');
});
