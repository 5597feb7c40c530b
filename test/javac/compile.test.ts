import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, CompileError, java, type Compilation } from 'expect-java';
import { compileWithJavac, precompile } from 'expect-java/javac';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';
import { jdk17 } from '../support/machine.js';
import { needsJdk } from '../support/needs.js';
import { processor, running, scratchFolder } from './support.js';

needsJdk();

const GENERATE = 'try (Writer w = filer.createSourceFile("g.G").openWriter()) { w.write("%s"); }';
const generating = (text: string) => GENERATE.replace('%s', text);

describe('diagnostics', () => {
  test('cover bodies, with the code, place and element', async () => {
    const content = 'package p;\nclass A {\n\tint f() { return "é"; }\n}';
    const result = await compileWithJavac({ path: '../my src/A.java', content });
    expect(result.diagnostics).toMatchObject([
      { kind: 'ERROR', code: 'compiler.err.prob.found.req', file: '../my src/A.java', line: 3, column: 26 },
    ]);
    expect(String(result.diagnostics[0]!.element)).toBe('f()');
    expect(() => result.element('p.A')).toThrow(/return "é"/);
  });

  test('include syntax errors, warnings and notes', async () => {
    expect(await compileWithJavac('class A { int x }', { allowErrors: true })).toHaveError({
      code: 'compiler.err.expected',
      file: 'A.java',
    });
    const raw = 'class A { void f(java.util.List l) { l.add(1); } }';
    expect(await compileWithJavac(raw)).toHaveNote('unchecked');
    const linted = await compileWithJavac(raw, { args: ['-Xlint:all'] });
    expect(linted.diagnostics.map(({ kind }) => kind)).toEqual(['WARNING', 'MANDATORY_WARNING']);
  });

  test('point into generated files', async () => {
    const result = await running(generating('package g;\\nclass G { Missing m; }'));
    expect(result).toHaveError({ file: 'g/G.java', line: 2, lineContaining: 'Missing' });
    expect(result).toGenerateSource('g.G');
  });

  test('name a source that was left open', async () => {
    const result = await running(
      'filer.createSourceFile("g.G").openWriter().append("package g; class G {}").flush();',
    );
    expect(result).toHaveWarning("types 'g.G'");
    expect(result.elements.getTypeElement('g.G')).toBeNull();
  });

  test('name the processor that they are about', async () => {
    const old = processor('').replace('SourceVersion.latest()', 'SourceVersion.RELEASE_8');
    expect(await compileWithJavac('class A {}', { processors: old })).toHaveWarning("processor 't.P'");
  });
});

describe('the model', () => {
  const source = java`
    package p;
    /** Doc. */
    @SuppressWarnings("x") public class A<T> { void f(int count) {} record R(int... all) {} }
  `;

  test('is the one that compile gives', async () => {
    const result = await compileWithJavac(source);
    expect(result.element('p.A')).toMatchInlineSnapshot(`
      // CLASS p.A
      package p;

      @java.lang.SuppressWarnings({"x"})
      public class A<T> {
        void f(int count);
        record R(int... all) {}
      }
    `);
    expect(result.element('p.A')).toHaveAnnotation('SuppressWarnings');
    expect(result.rootElements.map(String)).toEqual(compile(source).rootElements.map(String));
    expect(result).toGenerateNothing();
    expect(result.generatedFiles.map(({ path }) => path).sort()).toEqual(['p/A$R.class', 'p/A.class']);
  });

  test('has the paths that compile derives', async () => {
    const sources = [
      '@Deprecated package p;',
      'package p.record; class A {} @SuppressWarnings({}) public enum B {};',
    ];
    const paths = (model: Compilation) =>
      model.rootElements.map((root) => model.elements.getFileObjectOf(root)?.getName());
    expect(paths(await compileWithJavac(sources))).toEqual(paths(compile(sources)));
  });

  test('includes generated sources, which are no root elements', async () => {
    const result = await compileWithJavac('package p; class A extends g.G {}', {
      processors: processor(generating('package g; public class G extends Exception {}')),
    });
    expect(result.element('p.A')).toBeSubtypeOf('Exception');
    expect(result.rootElements.map(String)).toEqual(['p.A']);
  });

  test('includes classes that a processor wrote as bytes', async () => {
    const { generatedFiles } = await compileWithJavac('package g; public class G { public int x; }');
    const result = await compileWithJavac('class A extends g.G {}', {
      resources: { bytes: generatedFiles[0]!.bytes },
      processors: processor(`try (var out = filer.createClassFile("g.G").openOutputStream()) {
        filer.getResource(CLASS_PATH, "", "bytes").openInputStream().transferTo(out); }`),
    });
    expect(result.element('A#x')).toBeExactTypeOf('int');
  });

  test('follows the release', async () => {
    const source = 'class A { java.util.HexFormat hex; }';
    expect(await compileWithJavac(source, { release: 11 })).toHaveError('HexFormat');
    const old = await compileWithJavac('class A {}', { args: ['--release=11'] });
    expect(old.elements.getTypeElement('java.util.HexFormat')).toBeNull();
    expect(await compileWithJavac(source)).toCompile();
  });

  test('has modules, with the class path as the module path', async () => {
    const library = await precompile(['module lib { exports l; }', 'package l; public class L {}']);
    const result = await compileWithJavac(
      ['module app { requires lib; }', 'package p; class A extends l.L {}'],
      {
        classpath: library,
        processors: processor(generating('package g; class G {}')),
      },
    );
    expect(result.element('p.A')).toBeSubtypeOf('l.L');
    expect(result.rounds[0]!.rootElements.map(String).sort()).toEqual(['app', 'p.A']);
  });
});

describe('processors', () => {
  test('get options and resources, and their text survives', async () => {
    const result = await running(
      `var text = processingEnv.getOptions() + " " + filer.getResource(CLASS_OUTPUT, "in", "a.txt").getCharContent(true);
       System.out.print("out ü "); System.err.print("err 😀");
       messager.printMessage(Diagnostic.Kind.NOTE, text, round.getRootElements().iterator().next());
       try (Writer w = filer.createResource(CLASS_OUTPUT, "", "META-INF/é.txt").openWriter()) { w.write(text); }`,
      { processorOptions: { key: 'ü = "x"', flag: null }, resources: { 'in/a.txt': '日本語' } },
    );
    const text = '{key=ü = "x", flag=null} 日本語';
    expect(result).toHaveNote({ message: text, on: 'p.A' });
    expect(result.generatedFiles.filter(({ kind }) => kind !== 'CLASS')).toEqual([
      { path: 'META-INF/é.txt', location: 'CLASS_OUTPUT', kind: 'OTHER', content: text },
    ]);
    expect(result.output).toBe('out ü err 😀');
  });

  test('read files from their own path, and reach the trees', async () => {
    const { output } = await running(`
      filer.getResource(ANNOTATION_PROCESSOR_PATH, "t", "P.class").openInputStream().close();
      var root = round.getRootElements().iterator().next();
      System.out.print(com.sun.source.util.Trees.instance(processingEnv).getTree(root).getKind());`);
    expect(output).toBe('CLASS');
  });

  test('have their rounds recorded', async () => {
    const { rounds } = await running(
      `${generating('package g; @Deprecated class G {}')} messager.printMessage(Diagnostic.Kind.WARNING, "w");`,
    );
    expect(JSON.parse(JSON.stringify(rounds))).toMatchObject([
      { number: 1, generatedFiles: [{ path: 'g/G.java' }], diagnostics: [{ message: 'w' }] },
      { rootElements: ['CLASS g.G'], calls: [{ processor: 't.P', claimed: false }], diagnostics: [] },
      { rootElements: [], processingOver: true, generatedFiles: [] },
    ]);
    expect(rounds[1]!.annotations.map(String)).toEqual(['java.lang.Deprecated']);
  });

  test('cannot name a file outside their root', async () => {
    const { output } = await running(`
      for (String name : List.of("../x", "/x", "a/../../x", "a\\\\..\\\\x", "C:/x", "")) {
        try { filer.createResource(CLASS_OUTPUT, "", name); } catch (IllegalArgumentException e) { System.out.print("w"); }
        try { filer.getResource(CLASS_PATH, "", name); } catch (IllegalArgumentException e) { System.out.print("r"); }
      }`);
    expect(output).toBe('wr'.repeat(6));
  });

  test('start with fresh static state, unless their classes are reused', async () => {
    const processors = processor('System.out.print(++count);', 'P', 'static int count;');
    const outputs = [];
    for (const reuseProcessorClasses of [false, false, true, true, false])
      outputs.push((await compileWithJavac('class A {}', { processors, reuseProcessorClasses })).output);
    expect(outputs).toEqual(['1', '1', '1', '2', '1']);
  });

  test('run in the order given, by name or as source with helpers and annotations', async () => {
    const result = await compileWithJavac('@t.Mark class A {}', {
      processorPath: await precompile(processor('System.out.print("named ");', 'Named')),
      processors: [
        processor('System.out.print(Helper.TEXT);', 'First'),
        'package t; class Helper { static String TEXT = "first "; }',
        't.Named',
        {
          path: 'Last.java',
          content: processor('System.out.print("last");', 'Last').replace('public class', 'class'),
        },
        'package t; public @interface Mark {}',
      ],
    });
    expect(result.output).toBe('first named last');
    expect(result.element('A')).toHaveAnnotation('t.Mark');
  });

  test.each([false, true])('are read anew from a rebuilt jar (reuse: %s)', async (reuseProcessorClasses) => {
    const folder = join(scratchFolder(), 'bibliothèque');
    for (const version of ['one', 'two']) {
      const statements = `System.out.print("${version} " + new String(getClass().getResource("/v").openStream().readAllBytes()));`;
      const classes = await precompile(
        [processor(statements), `package t; public class C { public int ${version}; }`],
        {
          resources: { v: version, 'META-INF/services/javax.annotation.processing.Processor': 't.P' },
        },
      );
      execFileSync(join(jdk17!, 'bin/jar'), ['-cf', 'p.jar', 't', 'v', 'META-INF'], { cwd: classes });
      cpSync(join(classes, 'p.jar'), join(folder, 'p.jar'));
      const options = { classpath: join(folder, '*'), reuseProcessorClasses };
      const result = await compileWithJavac(`class A extends t.C { int x = ${version}; }`, options);
      expect(result).toCompile();
      expect(result.output).toBe(`${version} ${version}`);
      expect((await compileWithJavac('class A {}', { ...options, processors: [] })).output).toBe('');
    }
  });
});

test('concurrent calls each get their own result', async () => {
  const names = ['A', 'B', 'C', 'D', 'E', 'F'];
  const processors = processor('System.out.print(round.getRootElements());');
  const results = await Promise.all(
    names.map((name) => compileWithJavac(`class ${name} {}`, { processors })),
  );
  expect(results.map(({ output, generatedFiles }) => output + generatedFiles[0]!.path)).toEqual(
    names.map((name) => `[${name}]${name}.class`),
  );
});

describe('precompile', () => {
  test('gives class files, without what only sources have', async () => {
    const source =
      'package l; /** Doc. */ @SuppressWarnings("x") public class L { public void f(int count) {} }';
    const classpath = [await precompile(source)];
    for (const model of [
      compile('class A {}', { classpath }),
      await compileWithJavac('class A {}', { classpath }),
    ]) {
      expect(model.elements.getDocComment(model.element('l.L'))).toBeNull();
      expect(model.element('l.L')).not.toHaveAnnotation('SuppressWarnings');
      expect(model.element('l.L#f(int)').getParameters().map(String)).toEqual(['arg0']);
    }
    const named = compile('class A {}', { classpath: await precompile(source, { args: ['-parameters'] }) });
    expect(named.element('l.L#f(int)').getParameters().map(String)).toEqual(['count']);
  });

  test('gives a folder whose later changes are seen, but not its sources', async () => {
    const classpath = await precompile('class Old {}');
    writeFileSync(join(classpath, 'New.java'), 'class New {}');
    expect(await compileWithJavac('class A extends New {}', { classpath })).toHaveError('New');
    cpSync(await precompile('class New {}'), classpath, { recursive: true });
    expect(await compileWithJavac('class A extends New {}', { classpath })).toCompile();
    expect(existsSync(join(classpath, 'A.class'))).toBe(false);
  });

  test('rejects with the errors', async () => {
    const rejection = expect(precompile('class A { int x = ""; }')).rejects;
    await rejection.toThrow(CompileError);
    await rejection.toThrow(/A\.java:1: error: incompatible types/);
  });
});

test.each([
  [{ processors: 't.Missing' }, /t\.Missing was not found on processorPath/],
  [{ processors: 'java.lang.String' }, /java\.lang\.String is not a processor/],
  [{ processors: 'class Helper {}' }, /no source in the option processors has a concrete class/],
  [{ processors: processor('oops();') }, /t\/P\.java:\d+: error: cannot find symbol/],
  [{ processorPath: 'no/such.jar' }, /such\.jar does not exist/],
  [{ args: ['-nonsense'] }, /javac refused its arguments: .*-nonsense/],
  [{ resources: { '../x': '' } }, /relative path/],
])('refuses %j', async (options, message) => {
  await expect(compileWithJavac('class A {}', options)).rejects.toThrow(message);
});
