import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.*;

/** Does the work of ours.mjs with javac in this process, and prints the figures as JSON. */
public class Javac {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES = COMPILER.getStandardFileManager(null, null, null);

  public static void main(String[] args) throws IOException {
    List<Double> times =
        args[0].equals("tree") ? tree(Path.of(args[1])) : fixtures(args[1], Integer.parseInt(args[2]));
    System.out.println("{\"times\":" + times + ",\"peakKb\":" + peakKb() + "}");
  }

  /** A fresh task for each class, with a shared file manager and class files in memory, as compile-testing has it. */
  private static List<Double> fixtures(String template, int count) {
    var inMemory = new ForwardingJavaFileManager<JavaFileManager>(FILES) {
      @Override
      public JavaFileObject getJavaFileForOutput(Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return file(kind, "");
      }
    };
    var times = new ArrayList<Double>();
    for (int i = 0; i < count; i++) {
      long start = System.nanoTime();
      var source = file(JavaFileObject.Kind.SOURCE, template.replace("NAME", "Herd" + i));
      var task = COMPILER.getTask(null, inMemory, null, null, null, List.of(source));
      task.setProcessors(List.of(new Asker("zoo.Herd" + i)));
      times.add(finish(task, start));
    }
    return times;
  }

  private static List<Double> tree(Path module) throws IOException {
    long start = System.nanoTime();
    try (var walk = Files.walk(module)) {
      var sources = FILES.getJavaFileObjectsFromPaths(walk.filter(Files::isRegularFile).toList());
      var options = List.of("-proc:only", "--patch-module", "java.base=" + module);
      var task = COMPILER.getTask(null, FILES, new DiagnosticCollector<>(), options, null, sources);
      task.setProcessors(List.of(new Asker("java.util.ArrayList")));
      return List.of(finish(task, start));
    }
  }

  private static double finish(JavaCompiler.CompilationTask task, long start) {
    if (!task.call()) throw new AssertionError("javac rejects the work");
    return (System.nanoTime() - start) / 1e6;
  }

  /** The most memory that the process has held, where Linux tells. */
  private static String peakKb() throws IOException {
    Path status = Path.of("/proc/self/status");
    if (!Files.exists(status)) return "null";
    return Files.readString(status).replaceAll("(?s).*VmHWM:\\s*(\\d+).*", "$1");
  }

  private static JavaFileObject file(JavaFileObject.Kind kind, String text) {
    return new SimpleJavaFileObject(URI.create("memory:///Source" + kind.extension), kind) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }

      @Override
      public OutputStream openOutputStream() {
        return OutputStream.nullOutputStream();
      }
    };
  }

  /** Asks whether a class, with String as its type argument, is a collection of strings. */
  @SupportedAnnotationTypes("*")
  private static final class Asker extends AbstractProcessor {
    private final String name;

    Asker(String name) {
      this.name = name;
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latest();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (round.processingOver()) return false;
      var types = processingEnv.getTypeUtils();
      var elements = processingEnv.getElementUtils();
      var string = elements.getTypeElement("java.lang.String").asType();
      var collection = types.getDeclaredType(elements.getTypeElement("java.util.Collection"), string);
      if (!types.isSubtype(types.getDeclaredType(elements.getTypeElement(name), string), collection)) {
        throw new AssertionError("Wrong answer");
      }
      return false;
    }
  }
}
