// needs a JDK
import { java } from 'expect-java';
import { compileWithJavac } from 'expect-java/javac';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

const subclasser = java`
  import java.io.*;
  import java.util.Set;
  import javax.annotation.processing.*;
  import javax.lang.model.element.*;

  @SupportedAnnotationTypes("java.lang.Deprecated")
  public class Subclasser extends AbstractProcessor {
    @Override public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      for (Element type : round.getElementsAnnotatedWith(Deprecated.class)) {
        try (Writer out = processingEnv.getFiler().createSourceFile("New" + type).openWriter()) {
          out.write("class New" + type + " extends " + type + " {}");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
`;

test('generates a subclass', async () => {
  const result = await compileWithJavac('@Deprecated class Cage {}', { processors: [subclasser] });
  expect(result).toGenerateSource('NewCage', 'class NewCage extends Cage {}');
  expect(result.element('NewCage')).toBeSubtypeOf('Cage');
}, 30_000);

test('checks method bodies', async () => {
  const result = await compileWithJavac('class Cage { int size() { return "big"; } }');
  expect(result).toHaveError({ code: 'compiler.err.prob.found.req', line: 1, on: 'Cage#size()' });
}, 30_000);
