import { compileWithJavac } from 'expect-java/javac';
import { expect, test } from 'vitest';
import { folderWith } from '../suite/support.js';
import { needsJdk } from '../support/needs.js';

needsJdk();

const PROCESSOR = `import java.util.Set; import javax.annotation.processing.*; import javax.lang.model.element.*;
  @SupportedAnnotationTypes("*") public class Maker extends AbstractProcessor {
    boolean isDone;
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (isDone) return false;
      isDone = true;
      try (var out = processingEnv.getFiler().createSourceFile("Pen").openWriter()) {
        out.write("record Pen(int size) {}");
      } catch (java.io.IOException e) {
        throw new IllegalStateException(e);
      }
      return false;
    }
  }`;
const READER = `import java.util.Set; import javax.annotation.processing.*; import javax.lang.model.element.*;
  @SupportedAnnotationTypes("*") public class Reader extends AbstractProcessor {
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      for (var root : round.getRootElements())
        if (root.getKind() == ElementKind.RECORD)
          processingEnv.getMessager().printMessage(javax.tools.Diagnostic.Kind.NOTE, "" + ((TypeElement) root).getRecordComponents());
      return false;
    }
  }`;

test("a record that is generated again has its components once, although the build's class is on the class path", async () => {
  const options = { processors: [PROCESSOR, READER] };
  const built = await compileWithJavac('class A {}', options);
  const classes = folderWith(
    Object.fromEntries(
      built.generatedFiles
        .filter(({ path }) => path.endsWith('.class'))
        .map(({ path, bytes }) => [path, bytes]),
    ),
  );
  const again = await compileWithJavac('class A {}', { ...options, classpath: [classes] });
  expect(again.diagnostics.filter(({ kind }) => kind === 'NOTE').map(({ message }) => message)).toEqual([
    'size',
  ]);
});
