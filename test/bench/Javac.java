import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.tools.*;

/** A fresh task each time, with a shared file manager and class files in memory, as compile-testing has it. */
public final class Javac extends Peer {
  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null);
  private final JavaFileManager inMemory =
      new ForwardingJavaFileManager<JavaFileManager>(files) {
        @Override
        public JavaFileObject getJavaFileForOutput(Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
          return file(kind, "");
        }
      };
  /** How far to go: `model` runs processors only, `bodies` checks all, and `classes` writes class files too. */
  private final String depth;

  private Javac(String depth) {
    this.depth = depth;
  }

  public static void main(String[] args) throws IOException {
    new Javac(args[0]).run(Arrays.copyOfRange(args, 1, args.length));
  }

  @Override
  void compileText(String text, Asker asker) throws IOException {
    compile(inMemory, List.of(file(JavaFileObject.Kind.SOURCE, text)), List.of(), asker);
  }

  @Override
  void compileFiles(Path module, List<Path> paths, Asker asker) throws IOException {
    compile(files, files.getJavaFileObjectsFromPaths(paths), List.of("--patch-module", "java.base=" + module), asker);
  }

  private void compile(JavaFileManager manager, Iterable<? extends JavaFileObject> sources, List<String> extra, Asker asker)
      throws IOException {
    var options = new ArrayList<>(extra);
    options.add(depth.equals("model") ? "-proc:only" : "-proc:none");
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    var task = (JavacTask) compiler.getTask(null, manager, diagnostics, options, null, sources);
    if (depth.equals("model")) {
      task.setProcessors(List.of(asker));
      task.call();
    } else {
      // With no processor, javac enters the sources only once.
      task.analyze();
      asker.ask(task.getTypes(), task.getElements());
      if (depth.equals("classes")) task.generate();
    }
    for (var diagnostic : diagnostics.getDiagnostics()) {
      if (diagnostic.getKind() == Diagnostic.Kind.ERROR) throw new AssertionError(diagnostic);
    }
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
}
