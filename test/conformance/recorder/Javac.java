import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.annotation.processing.Processor;
import javax.tools.*;

/** Runs javac on cases. They share a file manager, so that the platform is opened once. */
final class Javac {
  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager shared = new RememberingFiles();

  /** Compiles the case's library/ into classes/. */
  void precompile(Case testCase) throws IOException {
    Path classes = Files.createDirectories(testCase.folder().resolve("classes"));
    shared.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
    shared.setLocationFromPaths(StandardLocation.CLASS_PATH, testCase.paths("classpath"));
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    List<String> options = new ArrayList<>(testCase.values("precompile"));
    options.add("-proc:none");
    options.addAll(releaseOptions(testCase));
    var sources = shared.getJavaFileObjectsFromPaths(testCase.filesIn("library"));
    if (!compiler.getTask(null, shared, diagnostics, options, null, sources).call()) {
      throw new IllegalArgumentException("The library has errors: " + diagnostics.getDiagnostics());
    }
    for (String name : testCase.values("without")) Files.delete(classes.resolve(name));
  }

  List<Diagnostic<? extends JavaFileObject>> analyze(Case testCase) throws IOException {
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    try {
      JavacTask task = task(testCase, diagnostics, "-proc:none");
      task.parse();
      // The command line stops after the parser's errors, where the API would go on to check the wreckage.
      if (!hasErrors(diagnostics)) task.analyze();
    } catch (IllegalStateException crash) {
      // Some wrong programs crash javac after it has reported them. Its command line hides that too.
      if (!hasErrors(diagnostics)) throw crash;
    }
    return diagnostics.getDiagnostics().stream().filter(d -> d.getKind() != Diagnostic.Kind.NOTE).toList();
  }

  void process(Case testCase, Processor processor) throws IOException {
    JavacTask task = task(testCase, new DiagnosticCollector<>(), "-proc:only");
    task.setProcessors(List.of(processor));
    task.call();
  }

  private JavacTask task(Case testCase, DiagnosticListener<JavaFileObject> listener, String mode)
      throws IOException {
    Path classes = testCase.folder().resolve("classes");
    List<Path> classPath = new ArrayList<>(testCase.paths("classpath"));
    List<Path> modulePath = new ArrayList<>(testCase.paths("modulepath"));
    if (testCase.has("precompile")) {
      (Files.exists(classes.resolve("module-info.class")) ? modulePath : classPath).add(classes);
    }
    // A file manager remembers the modules that it has found.
    var files = modulePath.isEmpty() && !testCase.has("patch") ? shared : newFileManager();
    Path output = Files.createDirectories(testCase.folder().resolve("out"));
    files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(output));
    files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
    if (!modulePath.isEmpty()) files.setLocationFromPaths(StandardLocation.MODULE_PATH, modulePath);
    List<String> options = new ArrayList<>(List.of(mode));
    options.addAll(releaseOptions(testCase));
    for (String module : testCase.values("patch")) {
      options.addAll(List.of("--patch-module", module + "=" + testCase.folder().resolve("src")));
    }
    var sources = files.getJavaFileObjectsFromPaths(testCase.filesIn("src"));
    return (JavacTask) compiler.getTask(null, files, listener, options, null, sources);
  }

  /** For its own release javac runs as in a plain build, and sees all of its JDK. */
  private static List<String> releaseOptions(Case testCase) {
    boolean isOwn = !testCase.has("release") || testCase.value("release").equals("" + Runtime.version().feature());
    return isOwn ? List.of() : List.of("--release", testCase.value("release"), "-Xlint:-options");
  }

  private static boolean hasErrors(DiagnosticCollector<JavaFileObject> diagnostics) {
    return diagnostics.getDiagnostics().stream().anyMatch(d -> d.getKind() == Diagnostic.Kind.ERROR);
  }

  private StandardJavaFileManager newFileManager() {
    return compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
  }
}
