// What must not depend on the machine, the JVM's defaults or the compiler.
import { compileWithJavac, mavenArtifacts } from 'expect-java/javac';
import 'expect-java/vitest';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { needsJdk, needsMaven } from '../support/needs.js';
import { processor, running } from './support.js';

needsJdk();

afterEach(() => vi.unstubAllEnvs());

const WRITER = processor(String.raw`
  try (var out = filer.createSourceFile("B").openWriter()) { out.write("class B { int größe, длина; }"); }
  try (var out = filer.createResource(CLASS_OUTPUT, "", "b.txt").openWriter()) { out.write("größe"); }
  System.out.print(java.nio.charset.Charset.defaultCharset() + " " + System.lineSeparator().length());`);

describe.each([
  ['javac', () => ({}), () => {}],
  ['ecj', async () => ({ ecj: await mavenArtifacts('org.eclipse.jdt:ecj:3.46.100') }), needsMaven],
])('%s', (_, compiler, needs) => {
  needs();
  // The same for both tests and both compilers, so that one JVM serves them.
  const jvmArgs = ['-Dfile.encoding=ISO-8859-1', '-Dline.separator=\r\n'];

  test('jvmArgs set the default charset and line separator, but not how sources are written', async () => {
    const result = await compileWithJavac('class A { int n = new B().größe + new B().длина; }', {
      ...(await compiler()),
      processors: WRITER,
      jvmArgs,
    });
    expect(result).toCompile();
    expect(result.output).toBe('ISO-8859-1 2');
    const texts = result.generatedFiles
      .filter(({ kind }) => kind !== 'CLASS')
      .map(({ bytes }) => Buffer.from(bytes).toString());
    expect(texts).toEqual(['class B { int größe, длина; }', 'größe']);
  }, 300_000);

  test('processor options are text', async () => {
    const processorOptions = { a: 'Foo.java', b: '[a,b]', c: '@file', d: ' x="y z" ', e: '', f: null };
    const options = { ...(await compiler()), processorOptions, args: ['-Ag=[', '-Aa=overridden'], jvmArgs };
    const { output } = await running('System.out.print(new TreeMap<>(processingEnv.getOptions()));', options);
    expect(output).toBe('{a=Foo.java, b=[a,b], c=@file, d= x="y z" , e=null, f=null, g=[}');
  }, 300_000);
});

test("the line separator is a line feed, whatever the machine's", async () => {
  vi.stubEnv('JAVA_TOOL_OPTIONS', '-Dline.separator=other');
  expect((await running('System.out.println();')).output).toBe('\n');
});
