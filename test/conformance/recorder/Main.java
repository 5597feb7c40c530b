import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Records javac's answers for each case folder inside the given folder, into its trace.json. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    Javac javac = new Javac();
    try (var folders = Files.list(Path.of(args[0]))) {
      for (Path folder : folders.sorted().toList()) {
        Case testCase = Case.read(folder);
        try {
          Files.writeString(folder.resolve("trace.json"), record(javac, testCase));
        } catch (RuntimeException e) {
          throw new IllegalStateException("Could not record " + testCase.value("name"), e);
        }
      }
    }
  }

  private static String record(Javac javac, Case testCase) throws IOException {
    if (testCase.has("precompile")) javac.precompile(testCase);
    // The JDK's own sources are known to be valid, and checking their bodies takes long.
    List<Diagnostic<? extends JavaFileObject>> diagnostics =
        testCase.has("patch") ? List.of() : javac.analyze(testCase);
    Interview interview = new Interview(testCase);
    if (testCase.has("model") && diagnostics.stream().allMatch(Main::leavesModelSpecified)) {
      javac.process(testCase, interview);
    }
    return "{\"diagnostics\":" + Json.array(diagnostics.stream().map(d -> encode(d, testCase)))
        + ",\"model\":" + interview.toJson() + "}";
  }

  /** The model of an erroneous program is specified only where its errors are missing types. */
  private static boolean leavesModelSpecified(Diagnostic<?> diagnostic) {
    return diagnostic.getKind() != Diagnostic.Kind.ERROR
        || diagnostic.getCode().matches(".*(cant\\.resolve|doesnt\\.exist).*");
  }

  private static String encode(Diagnostic<? extends JavaFileObject> diagnostic, Case testCase) {
    JavaFileObject source = diagnostic.getSource();
    String message = diagnostic.getMessage(Locale.ROOT).replace(testCase.folder() + "/", "");
    return "{\"kind\":" + Json.quote(diagnostic.getKind())
        + ",\"code\":" + Json.quote(diagnostic.getCode())
        + ",\"file\":" + Json.quote(source == null ? "" : Path.of(source.getName()).getFileName())
        + ",\"line\":" + diagnostic.getLineNumber()
        + ",\"column\":" + diagnostic.getColumnNumber()
        + ",\"message\":" + Json.quote(Descriptions.withoutCaptureNumbers(message)) + "}";
  }
}
