package expectjava;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.Diagnostic.Kind;

/** ecj's problems, as diagnostics. */
final class EcjProblems {
  /** The log may quote characters that XML forbids, so an XML parser would refuse it. */
  private static final Pattern ENTRY = Pattern.compile("<source ([^>]*)>|<problem ([^>]*)>\\s*<message ([^>]*)>");

  private static final Pattern CLASS_FILE = Pattern.compile("<classfile ([^>]*)>");
  private static final Pattern ATTRIBUTE = Pattern.compile("(\\w+)=\"([^\"]*)\"");

  private EcjProblems() {}

  /** What the compiler itself found, from its log in XML. A code ends in a name from ecj's IProblem. */
  static List<Report> inLog(String xml) {
    var reports = new ArrayList<Report>();
    Path file = null;
    for (var entry = ENTRY.matcher(xml); entry.find(); ) {
      if (entry.group(1) != null) {
        file = Path.of(attributes(entry.group(1)).get("path"));
        continue;
      }
      var problem = attributes(entry.group(2));
      String severity = problem.get("severity");
      reports.add(
          new Report(
              severity.equals("INFO") ? Kind.NOTE : Kind.valueOf(severity),
              "ecj." + problem.getOrDefault("id", problem.get("problemID")),
              attributes(entry.group(3)).get("value"),
              file,
              Long.parseLong(problem.get("charStart")),
              Long.parseLong(problem.get("line")),
              -1));
    }
    return reports;
  }

  /** The class files that the log says were written. */
  static List<Path> classFilesIn(String xml) {
    return CLASS_FILE.matcher(xml).results().map(entry -> Path.of(attributes(entry.group(1)).get("path"))).toList();
  }

  /** What a processor reported, with the kind and the code that javac gives it. */
  static Report ofMessager(Object problem, Object reportedKind) throws ReflectiveOperationException {
    Kind kind = reportedKind == Kind.OTHER ? Kind.NOTE : (Kind) reportedKind;
    var name = (char[]) ask(problem, "getOriginatingFileName");
    int offset = (int) ask(problem, "getSourceStart");
    int line = (int) ask(problem, "getSourceLineNumber");
    return new Report(
        kind,
        "compiler." + (kind == Kind.ERROR ? "err" : kind == Kind.NOTE ? "note" : "warn") + ".proc.messager",
        (String) ask(problem, "getMessage"),
        name == null ? null : Path.of(new String(name)),
        offset,
        line,
        -1);
  }

  private static Object ask(Object problem, String getter) throws ReflectiveOperationException {
    return problem.getClass().getMethod(getter).invoke(problem);
  }

  private static Map<String, String> attributes(String text) {
    var attributes = new HashMap<String, String>();
    for (var match = ATTRIBUTE.matcher(text); match.find(); ) {
      String value = match.group(2).replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"");
      attributes.put(match.group(1), value.replace("&apos;", "'").replace("&amp;", "&"));
    }
    return attributes;
  }
}
