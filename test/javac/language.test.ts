// The model is read from the sources, in the language that javac read them in.
import { java } from 'expect-java';
import { compileWithJavac } from 'expect-java/javac';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';
import { jdk25 as jdk } from '../support/machine.js';
import { JDKS, needsJdk25 } from '../support/needs.js';
import { processor } from './support.js';

// Class files have none of these: a doc comment, a source annotation, and the name of a parameter.
function expectFromSource(method) {
  expect(method).toHaveDocComment(/Feeds/);
  expect(method).toHaveAnnotation('SuppressWarnings');
  expect(method.getParameters().map(String)).toEqual(['food']);
}

describe('Java 25', () => {
  needsJdk25();

  test('module imports, unnamed variables, statements before super and Markdown comments', async () => {
    const source = java`
      package zoo;
      import module java.base;
      class Pen extends Exception {
        Function<Object, Object> constant = _ -> 1;
        Pen(int size) { var _ = size; super("pen"); }
        /// Feeds.
        @SuppressWarnings("x") void feed(List<String> food) {}
      }
    `;
    const result = await compileWithJavac(source, { jdk, args: ['-proc:only'], processors: processor('') });
    expectFromSource(result.element('zoo.Pen#feed(java.util.List)'));
  });

  test('a compact source file, given or generated', async () => {
    const content = '/** Feeds. */ @SuppressWarnings("x") void feed(List<String> food) {} void main() {}';
    const result = await compileWithJavac(
      { path: 'Given.java', content },
      {
        jdk,
        processors: processor(
          `filer.createSourceFile("Made", round.getRootElements().iterator().next()).openWriter().append(${JSON.stringify(content)}).close();`,
        ),
      },
    );
    const roots = result.rounds.flatMap(({ rootElements }) => rootElements);
    expect(roots.map(String)).toEqual(['Given', 'Made']);
    for (const root of roots)
      expectFromSource(root.getEnclosedElements().find((one) => one.getSimpleName() === 'feed'));
    expect(result.generatedFiles[0].originatingElements).toEqual([roots[0]]);
    expect(await compileWithJavac('void main() {}', { jdk })).toCompile();
  });

  test("a processor's change to the tree of a compact source file", async () => {
    const result = await compileWithJavac(
      'int size; /** Feeds. */ @SuppressWarnings("x") void feed(int food) {} void main() {}',
      {
        jdk,
        jvmArgs: ['--add-opens=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED'],
        processors: processor(`
        var field = javax.lang.model.util.ElementFilter.fieldsIn(round.getRootElements().iterator().next().getEnclosedElements()).get(0);
        var tree = com.sun.source.util.Trees.instance(processingEnv).getTree(field);
        ((com.sun.tools.javac.tree.JCTree.JCVariableDecl) tree).mods.flags |= java.lang.reflect.Modifier.PRIVATE;`),
      },
    );
    expect(result.element('Source#size')).toHaveModifiers(['PRIVATE']);
    expectFromSource(result.element('Source#feed'));
  });

  test('preview features, where javac has them on', async () => {
    const source =
      'class A { boolean b = 1 instanceof byte _; StableValue<A> v; /** Feeds. */ @SuppressWarnings("x") void feed(int food) {} }';
    const result = await compileWithJavac(source, { jdk, release: 25, args: ['--enable-preview'] });
    expect(result).toCompile();
    expectFromSource(result.element('A#feed'));
    expect(result.element('A#v').asType().kind).toBe('DECLARED');
  });
});

describe.each(JDKS)('JDK $version', ({ jdk, needs }) => {
  needs();

  test('words that later became keywords are names at release 8', async () => {
    const source = `class record { var _; var yield; sealed permits;
      /** Feeds. */ @SuppressWarnings("x") sealed feed(var food) { return null; } } class var {} class sealed {}`;
    const result = await compileWithJavac(source, { jdk, release: 8 });
    expectFromSource(result.element('record#feed'));
  });

  test('a doc comment is what the processor saw, whatever the release', async () => {
    const processors = processor(
      'System.out.print(processingEnv.getElementUtils().getDocComment(round.getRootElements().iterator().next()));',
    );
    const result = await compileWithJavac('/** Old. */\n/// New.\nclass A {}', {
      jdk,
      release: 17,
      processors,
    });
    expect(result.elements.getDocComment(result.element('A'))).toBe(result.output);
  });

  test("toCompile goes by javac's verdict alone", async () => {
    const source = 'class A { Object f() { return com.sun.tools.javac.util.List.of(1); } }';
    expect(await compileWithJavac(source, { jdk })).not.toCompile();
    const args = ['--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED'];
    expect(await compileWithJavac(source, { jdk, args })).toCompile();
    // javac reads no body here, and so neither may the matcher.
    const unread = await compileWithJavac('class A { int f() { return ""; } }', {
      jdk,
      args: ['-proc:only'],
      processors: processor(''),
    });
    expect(unread).toCompile();
  });
});
