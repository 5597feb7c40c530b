// What the javac program cannot be asked: the paths that come back, the model, and processors given as source.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { sourceDir } from 'expect-java';
import { compileWithJavac, precompile } from 'expect-java/javac';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';
import { jdk17 } from '../support/machine.js';
import { JDKS, needsJdk } from '../support/needs.js';
import { writeFiles } from './command-line/javac-command.js';
import { processor, running, scratchFolder } from './support.js';

needsJdk();

describe('files', () => {
  test('any path of a source works, and comes back as it was given', async () => {
    const paths = [
      'A.java',
      'A.java',
      '../../up/B.java',
      '/abs/C.java',
      'C:\\win\\D.java',
      'no extension',
      '-d.java',
    ];
    const result = await compileWithJavac(
      paths.map((path, i) => ({ path, content: `class C${i} { Gone g; }` })),
    );
    expect(result.diagnostics.map(({ file }) => file)).toEqual(paths);
    expect(existsSync('/abs')).toBe(false);
    const raw = { path: '../x/A.java', content: 'class A { void f(java.util.List l) { l.add(1); } }' };
    expect((await compileWithJavac(raw)).diagnostics[0].message).toBe(
      '../x/A.java uses unchecked or unsafe operations.',
    );
  });

  test('each compilation has a fresh folder, which then goes', async () => {
    const look = `var file = new File(filer.getResource(CLASS_OUTPUT, "", "mark").toUri());
      System.out.print(file.createNewFile() ? file : "stale");`;
    const [first, second] = [(await running(look)).output, (await running(look)).output];
    expect(new Set([first, second, 'stale']).size).toBe(3);
    await expect.poll(() => existsSync(first), { timeout: 20_000 }).toBe(false);
  });

  test('a source is on the source path under its package, and its neighbours on disk are not compiled', async () => {
    const folder = writeFiles(scratchFolder(), {
      'main/module-info.java': 'module m {}',
      'main/p/A.java': 'package p; class A { B b; }',
      'main/p/B.java': 'package p; class B {}',
    });
    const result = await compileWithJavac(
      sourceDir(folder).filter(({ path }) => !path.endsWith('B.java')),
      {
        processors: processor(
          'System.out.print(filer.getResource(SOURCE_PATH, "p", "A.java").getCharContent(true));',
        ),
      },
    );
    expect(result.output).toBe('package p; class A { B b; }');
    expect(result.diagnostics.map(({ code }) => code)).toEqual(['compiler.err.cant.resolve.location']);
  });

  test('text stays text whatever the encoding, and so do its columns', async () => {
    const result = await compileWithJavac('class A { static final String S = "é日"; Gone g; }', {
      args: ['-encoding', 'ISO-8859-1'],
      allowErrors: true,
      processors: processor(`filer.createSourceFile("B").openWriter().append("class B { int é; }").close();
        System.out.print(((VariableElement) processingEnv.getElementUtils().getTypeElement("A").getEnclosedElements().get(1)).getConstantValue());`),
    });
    expect(result.output).toBe('é日');
    expect(result).toHaveError({ column: 41, on: 'A#g' });
    expect(result.element('B#é')).toBeExactTypeOf('int');
  });

  test('a resource that was given is generated only if a processor writes it', async () => {
    const result = await running(
      'filer.createResource(CLASS_OUTPUT, "", "b").openWriter().append("2").close();',
      {
        resources: { a: '1', b: '2' },
      },
    );
    expect(result.generatedFiles.map(({ path }) => path)).toEqual(['b', 'p/A.class']);
  });
});

describe('loading', () => {
  test.each([
    ['class', (text) => text.replace('public class', 'class')],
    ['constructor', (text) => text.replace('boolean done;', 'boolean done; P() {}')],
  ])('a %s that is not public is refused, unless it is given as source', async (_, hide) => {
    const source = hide(processor('System.out.print("ran");'));
    const resources = { 'META-INF/services/javax.annotation.processing.Processor': 't.P' };
    const processorPath = await precompile(source, { resources });
    await expect(compileWithJavac('class A {}', { processorPath, processors: 't.P' })).rejects.toThrow(
      /t\.P.*must be public/,
    );
    await expect(compileWithJavac('class A {}', { processorPath })).rejects.toThrow(/cannot be loaded.*t\.P/);
    expect((await compileWithJavac('class A {}', { processors: source })).output).toBe('ran');
  });

  test('a class with constructor arguments can be a base, but is not passed over in silence', async () => {
    const base = processor(
      'System.out.print(text);',
      'P',
      'String text; P(String text) { this.text = text; }',
    );
    const derived =
      'package t; @javax.annotation.processing.SupportedAnnotationTypes("*") class Q extends P { Q() { super("q"); } }';
    expect((await compileWithJavac('class A {}', { processors: [base, derived] })).output).toBe('q');
    await expect(
      compileWithJavac('class A {}', { processors: [base, processor('', 'Other')] }),
    ).rejects.toThrow(/t\.P must be .* without parameters/);
  });

  test('only as source does a subclass take the annotation types of such a base', async () => {
    const base = processor('System.out.print("ran");', 'P', 'P(int unused) {}');
    const derived = 'package t; public class Q extends P { public Q() { super(1); } }';
    const inline = await compileWithJavac('class A {}', { processors: [base, derived] });
    const built = await compileWithJavac('class A {}', {
      processorPath: await precompile([base, derived]),
      processors: 't.Q',
    });
    expect([inline.output, built.output]).toEqual(['ran', '']);
    expect(inline).toHaveWarning('No SupportedAnnotationTypes annotation found on t.Q');
  });

  test('assertions are on, unless jvmArgs turn them off', async () => {
    await expect(running('assert false : "broken";')).rejects.toThrow('AssertionError: broken');
    expect(await running('assert false;', { jvmArgs: ['-da'] })).toCompile();
  });
});

describe.each(JDKS)('the model on JDK $version', ({ jdk, needs }) => {
  needs();

  test('has the originating elements', async () => {
    const result = await compileWithJavac('package p; class A { void f(int n) {} void f(G[] g) {} }', {
      jdk,
      processors: processor(`
        var root = round.getRootElements().iterator().next();
        var f = (ExecutableElement) root.getEnclosedElements().get(2);
        filer.createSourceFile("p.G", root, f, f.getParameters().get(0)).openWriter().append("package p; class G {}").close();
        filer.createResource(CLASS_OUTPUT, "", "r", root.getEnclosingElement()).openWriter().close();`),
    });
    const f = result.element('p.A#f(G[])');
    expect(result.rounds[0].generatedFiles.map((file) => file.originatingElements)).toEqual([
      [result.element('p.A'), f, f.getParameters()[0]],
      [result.elements.getPackageElement('p')],
    ]);
  });

  test.each([
    [
      'com.sun.tools.javac.tree.JCTree',
      ['--add-exports', 'jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED'],
    ],
    ['jdk.incubator.vector.IntVector', ['--add-modules=jdk.incubator.vector']],
    ['sun.nio.ch.DirectBuffer', ['-source', '8', '-target', '8']],
    ['sun.nio.ch.DirectBuffer', ['--add-exports=java.base/sun.nio.ch=m'], 'module m {}'],
    ['java.sql.Date', ['--add-modules', 'java.sql', '--add-reads', 'm=java.sql'], 'module m {}'],
  ])('resolves %s as javac does with %j', async (type, args, module?) => {
    const simpleName = type.split('.').at(-1);
    const source = `package p; import ${type.replace(simpleName, '*')}; class A { ${type} a; ${simpleName} b; }`;
    const result = await compileWithJavac([module ?? [], source], { jdk, args });
    expect(['a', 'b'].map((name) => result.element(`p.A#${name}`).asType().kind)).toEqual([
      'DECLARED',
      'DECLARED',
    ]);
  });

  test('has the modules that the processor saw', async () => {
    const processors =
      processor(`System.out.print(new TreeSet<>(processingEnv.getElementUtils().getAllModuleElements().stream()
      .map(m -> m.getQualifiedName().toString()).toList()));`);
    for (const args of [
      ['--add-modules=jdk.incubator.vector'],
      ['--limit-modules', 'java.sql'],
      ['-source', '8', '-target', '8'],
    ]) {
      const { elements, output } = await compileWithJavac('class A {}', { jdk, args, processors });
      const names = [...elements.getAllModuleElements()].map((module) => module.getQualifiedName());
      expect(`[${names.sort().join(', ')}]`).toBe(output);
    }
  });
});

test('a module path may hold a folder of modules or a jmod, and takes no Class-Path', async () => {
  const classes = await precompile(['module lib { exports l; }', 'package l; public class L {}']);
  const cwd = writeFiles(scratchFolder(), { 'mods/.keep': '', manifest: 'Class-Path: mods/lib.jar\n' });
  const tool = (name, ...args) => execFileSync(join(jdk17, 'bin', name), args, { cwd });
  tool('jar', 'cf', 'mods/lib.jar', '-C', classes, '.');
  tool('jmod', 'create', '--class-path', classes, 'lib.jmod');
  tool('jar', 'cfm', 'front.jar', 'manifest', 'manifest');
  const against = (entry) =>
    compileWithJavac(['module app { requires lib; }', 'package p; class A extends l.L {}'], {
      classpath: join(cwd, entry),
    });
  for (const entry of ['mods', 'lib.jmod'])
    expect((await against(entry)).element('p.A')).toBeSubtypeOf('l.L');
  expect(await against('front.jar')).toHaveError({ code: 'compiler.err.module.not.found' });
});
