import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.*;

/**
 * Compiles programs in one JVM, through every phase as the command line does, and prints their errors.
 * A line of input is a program and a line of output its errors; oracle.ts has the other end.
 */
public final class Oracle {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final Map<List<String>, JavaFileManager> MANAGERS = new HashMap<>();

  private Oracle() {}

  public static void main(String[] args) throws IOException {
    var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    for (String line; (line = input.readLine()) != null; ) {
      List<String> fields = new ArrayList<>();
      for (String field : line.split(",", -1)) {
        fields.add(new String(Base64.getDecoder().decode(field), StandardCharsets.UTF_8));
      }
      System.out.println(String.join("\t", errorsOf(fields)));
    }
  }

  /** The fields are the release, the class path, the patched module, and a path and a text for each file. */
  private static List<String> errorsOf(List<String> fields) throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    for (int i = 3; i < fields.size(); i += 2) sources.add(new Source(fields.get(i), fields.get(i + 1)));
    List<String> options = new ArrayList<>(List.of("-proc:none", "-nowarn", "-implicit:none", "-Xmaxerrs", "10000"));
    if (Integer.parseInt(fields.get(0)) != Runtime.version().feature()) {
      options.addAll(List.of("--release", fields.get(0)));
    }
    List<String> key = List.copyOf(fields.subList(0, 3));
    if (!MANAGERS.containsKey(key)) MANAGERS.put(key, new InMemory(fields.get(1), fields.get(2)));

    List<String> errors = new ArrayList<>();
    DiagnosticListener<JavaFileObject> listener = diagnostic -> {
      if (diagnostic.getKind() == Diagnostic.Kind.ERROR) errors.add(describe(diagnostic));
    };
    boolean compiled;
    try {
      compiled = COMPILER.getTask(Writer.nullWriter(), MANAGERS.get(key), listener, options, null, sources).call();
    } catch (RuntimeException crash) {
      compiled = false;
    }
    if (!compiled && errors.isEmpty()) errors.add("- 0 0 crash javac failed and reported no error");
    return errors;
  }

  private static String describe(Diagnostic<? extends JavaFileObject> error) {
    String file = error.getSource() instanceof Source source ? source.path : "-";
    String message = error.getMessage(Locale.ROOT).replaceAll("\\s+", " ");
    return file + " " + error.getLineNumber() + " " + error.getColumnNumber() + " " + error.getCode() + " " + message;
  }

  private static final class Source extends SimpleJavaFileObject {
    final String path;
    private final String text;

    Source(String path, String text) {
      super(URI.create("memory:/" + path), Kind.SOURCE);
      this.path = path;
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }

  /** Throws class files away, and puts the sources into the patched module, if there is one. */
  private static final class InMemory extends ForwardingJavaFileManager<StandardJavaFileManager> {
    private final String module;

    InMemory(String classPath, String module) throws IOException {
      super(COMPILER.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8));
      this.module = module;
      fileManager.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath.lines().map(Path::of).toList());
      if (module.isEmpty()) return;
      Path empty = Files.createTempDirectory("expect-java-patch");
      empty.toFile().deleteOnExit();
      fileManager.handleOption("--patch-module", List.of(module + "=" + empty).iterator());
    }

    @Override
    public Location getLocationForModule(Location location, JavaFileObject file) throws IOException {
      if (!(file instanceof Source)) return super.getLocationForModule(location, file);
      return location == StandardLocation.PATCH_MODULE_PATH ? getLocationForModule(location, module) : null;
    }

    @Override
    public boolean contains(Location location, FileObject file) throws IOException {
      return file instanceof Source || super.contains(location, file);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("memory:/discarded.class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return OutputStream.nullOutputStream();
        }
      };
    }
  }
}
