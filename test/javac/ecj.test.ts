import { cpSync } from 'node:fs';
import { join } from 'node:path';
import {
  compileWithJavac,
  evaluate,
  evaluateInProcessor,
  mavenArtifacts,
  precompile,
} from 'expect-java/javac';
import 'expect-java/vitest';
import { beforeEach, describe, expect, test } from 'vitest';
import { JDKS, needsMaven } from '../support/needs.js';
import { processor, running, scratchFolder } from './support.js';

describe.each(JDKS)('ecj on JDK $version', ({ jdk, needs }) => {
  needs();
  needsMaven();
  let options;
  beforeEach(async () => {
    options ??= { jdk, ecj: await mavenArtifacts('org.eclipse.jdt:ecj:3.46.100') };
  }, 300_000);

  test('gives the files, messages, rounds and model that javac gives', async () => {
    const processors = processor(`
      var root = round.getRootElements().iterator().next();
      filer.createSourceFile("g.G", root).openWriter().append("package g; public class G { public String text = \\"é\\"; }").close();
      var given = filer.getResource(CLASS_PATH, "", "in.txt").getCharContent(true);
      filer.createResource(CLASS_OUTPUT, "", "META-INF/out").openWriter().append(given).close();
      messager.printMessage(Diagnostic.Kind.NOTE, "" + processingEnv.getOptions());
      messager.printMessage(Diagnostic.Kind.WARNING, "a <field>", javax.lang.model.util.ElementFilter.fieldsIn(root.getEnclosedElements()).get(0));
      System.out.print(processingEnv.getSourceVersion());`);
    const run = async (compiler) => {
      const result = await compileWithJavac('package p;\nclass A extends g.G {\n\tint legs;\n}', {
        ...compiler,
        processors,
        processorOptions: { key: 'v' },
        resources: { 'in.txt': 'given' },
      });
      const { diagnostics, generatedFiles, rounds, output } = result;
      expect(result.element('p.A')).toBeSubtypeOf('g.G');
      expect(await evaluate(result, 'new A().text')).toBe('é');
      const files = generatedFiles.map(
        (file) => `${file.location}/${file.path} ${file.content} ${file.originatingElements}`,
      );
      return JSON.parse(JSON.stringify({ diagnostics, files: files.sort(), rounds, output }));
    };
    expect(await run(options)).toEqual(await run({ jdk }));
  });

  test('reports its own errors and warnings, and takes its own arguments', async () => {
    const result = await compileWithJavac(
      'package p;\nclass A {\n\tint f() { return "<\x01>"; }\n}',
      options,
    );
    expect(result.diagnostics).toMatchObject([
      { code: 'ecj.ReturnTypeMismatch', file: 'p/A.java', line: 3, column: 26 },
    ]);
    expect(result).toHaveError({ message: 'cannot convert from String to int', on: 'p.A#f()' });

    const unused = (...args) => compileWithJavac('import java.io.*; class A {}', { ...options, args });
    expect(await unused()).toHaveWarning({ code: 'ecj.UnusedImport' });
    expect(await unused('-nowarn')).toCompile({ warnings: false });
    expect(await unused('-failOnWarning')).toHaveError('-failOnWarning');
    await expect(unused('-nonsense')).rejects.toThrow(/Unrecognized option : -nonsense/);
  });

  test('follows the release, the module path, and a class path with odd characters', async () => {
    expect(
      await compileWithJavac('class A { java.util.HexFormat h; }', { ...options, release: 11 }),
    ).toHaveError('HexFormat');
    const classpath = join(scratchFolder(), 'a:b [c]');
    cpSync(
      await precompile(['module lib { exports l; }', 'package l; public class L {}'], { jdk }),
      classpath,
      { recursive: true },
    );
    for (const module of [[], ['module app { requires lib; }']]) {
      const result = await compileWithJavac([...module, 'package p; class A extends l.L {}'], {
        ...options,
        classpath,
      });
      expect(result.element('p.A')).toBeSubtypeOf('l.L');
    }
  });

  test('stays in one JVM, and names a processor that throws', async () => {
    const pid = async () =>
      (await running('System.out.print(ProcessHandle.current().pid());', options)).output;
    const before = await pid();
    await expect(running('throw new IOException("boom");', options)).rejects.toThrow(
      /t\.P threw an exception in round 1[^]*boom/,
    );
    expect(await pid()).toBe(before);
  });

  test('evaluates in a processor against its own Elements', async () => {
    const [implementation, method, type] = await evaluateInProcessor(
      'class A<T> { <U extends T> java.util.List<? extends U[]> f(U u) { return null; } void f() {} }',
      `var f = ElementFilter.methodsIn(elements.getTypeElement("A").getEnclosedElements()).get(0);
       return List.of(elements.getClass().getName(), f, f.getReturnType());`,
      options,
    );
    expect(implementation).toMatch(/^org\.eclipse\./);
    expect(method).toHaveParameterTypes(['U']);
    expect(type).toBeSameTypeAs(method.getReturnType());
  });

  test('refuses a path that does not hold it', async () => {
    await expect(compileWithJavac('class A {}', { jdk, ecj: scratchFolder() })).rejects.toThrow(
      /names no jar of Eclipse's compiler/,
    );
  });
});
