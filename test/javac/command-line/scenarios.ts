// What a build can tell from an imitation of it. Each scenario is the statements of a processor's first round.
const write = (file, text) => `try (Writer w = filer.${file}.openWriter()) { w.write("${text}"); }`;
const bytes = (file, text) =>
  `try (OutputStream o = filer.${file}.openOutputStream()) { o.write("${text}".getBytes("ISO-8859-1")); }`;
const print = (expression) => `System.out.println(${expression});`;
const attempt = (statements) =>
  `try { ${statements} } catch (Exception e) { ${print('e.getClass().getName()')} }`;
const RESOURCE = 'createResource(CLASS_OUTPUT, "", "m.txt")';
const CLASSES = `java.nio.file.Path.of(filer.getResource(CLASS_OUTPUT, "", "x").toUri()).getParent()`;

export const SCENARIOS = {
  'files on disk': {
    run: `var file = filer.${RESOURCE}; file.openWriter().append("text").close();
      ${print('java.nio.file.Files.readString(java.nio.file.Path.of(file.toUri())) + (file.getLastModified() > 1)')}
      java.nio.file.Files.writeString(${CLASSES}.resolve("direct.txt"), "past the Filer");
      var root = round.getRootElements().iterator().next();
      var source = com.sun.source.util.Trees.instance(processingEnv).getPath(root).getCompilationUnit().getSourceFile();
      ${print('java.nio.file.Files.readString(java.nio.file.Path.of(source.toUri()))')}`,
  },
  'illegal names, and files that are missing': {
    run: `for (String name : List.of("my notes.txt", "/x", "../x", "a/../../x", "a\\\\b", "C:/x", "", "a%b")) {
        ${attempt('filer.createResource(CLASS_OUTPUT, "", name).openWriter().close();')}
        ${attempt('filer.getResource(CLASS_PATH, "", name);')}
      }
      for (var location : List.of(CLASS_OUTPUT, SOURCE_OUTPUT, CLASS_PATH, SOURCE_PATH, ANNOTATION_PROCESSOR_PATH)) {
        ${attempt('filer.getResource(location, "", "gone.txt").openInputStream();')}
      }`,
  },
  '-encoding': {
    args: ['-encoding', 'ISO-8859-1'],
    run: write(RESOURCE, '\\u00e9') + write('createSourceFile("B")', 'class B { String s = \\"\\u00e9\\"; }'),
  },
  'malformed bytes in a generated source': {
    args: ['-encoding', 'UTF-8'],
    run: bytes('createSourceFile("B")', 'class B { String s = \\"caf\\u00e9\\"; }'),
  },
  'the source path': {
    run: print('filer.getResource(SOURCE_PATH, "p", "A.java").getCharContent(true)'),
  },
  '-source 11 under -Werror': { args: ['-source', '11', '-target', '11', '-Werror'], run: print('"ran"') },
  '-source 8': {
    args: ['-source', '8', '-target', '8'],
    run: print('processingEnv.getElementUtils().getModuleOf(round.getRootElements().iterator().next())'),
  },
  '--release 11 with all warnings': {
    args: ['--release', '11', '-Xlint:all'],
    sources: { 'p/A.java': 'package p; @FunctionalInterface interface A { java.util.List raw(); }' },
    run: write('createSourceFile("p.B")', 'package p; class B { java.util.HexFormat later; }'),
  },
  'class loaders': {
    run: `${print('Thread.currentThread().getContextClassLoader().getResource("t") != null')}
      ${print('getClass().getClassLoader().getResource("t") != null')}
      ${print('getClass().getClassLoader().getParent() == ClassLoader.getSystemClassLoader()')}
      ${print('java.util.random.RandomGenerator.getDefault() != null')}
      ${print('ToolProvider.getSystemJavaCompiler() != null')}
      ${print('ModuleLayer.boot().findModule("java.sql").isPresent()')}`,
  },
  "javac's internals are closed": {
    run: `${print('processingEnv.getClass().getName()')}
      ${attempt('processingEnv.getClass().getDeclaredField("filer").setAccessible(true);')}
      ${attempt('processingEnv.getClass().getMethod("getContext").invoke(processingEnv);')}`,
  },
  'a module': {
    sources: {
      'module-info.java': 'module m { exports p; }',
      'p/A.java': 'package p; public class A extends B {}',
    },
    run: write('createSourceFile("p.B")', 'package p; class B {}') + write(RESOURCE, 'in a module'),
  },
};
