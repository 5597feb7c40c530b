import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.*;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;
import javax.tools.*;

/** Reads scenarios from standard input, runs each on javac in a folder below args[0], and prints its trace. */
public class Recorder {
  private final Path root;
  private final List<Path> sources = new ArrayList<>();
  private final List<String> arguments = new ArrayList<>();
  private final List<ScriptedProcessor> processors = new ArrayList<>();
  private final List<String> trace = new ArrayList<>();

  Recorder(Path root) {
    this.root = root;
  }

  public static void main(String[] args) throws IOException {
    Path scratch = Path.of(args[0]);
    Recorder recorder = new Recorder(Files.createTempDirectory(scratch, "case"));
    for (String line : new String(System.in.readAllBytes(), UTF_8).split("\n")) {
      List<String> fields = Stream.of(line.split(" ", -1)).map(f -> URLDecoder.decode(f, UTF_8)).toList();
      if (fields.get(0).equals("run")) {
        System.out.println(recorder.run().stream().map(t -> URLEncoder.encode(t, UTF_8)).collect(Collectors.joining("&")));
        recorder = new Recorder(Files.createTempDirectory(scratch, "case"));
      } else {
        recorder.add(fields.get(0), fields.subList(1, fields.size()));
      }
    }
  }

  private void add(String what, List<String> fields) throws IOException {
    switch (what) {
      case "source" -> sources.add(write("in", fields));
      case "resource" -> write("path", fields);
      case "argument" -> arguments.add(fields.get(0));
      case "processor" -> processors.add(new ScriptedProcessor("P" + processors.size(), trace));
      default -> processors.get(processors.size() - 1).configure(what, fields);
    }
  }

  private Path write(String folder, List<String> pathAndText) throws IOException {
    Path path = root.resolve(folder).resolve(pathAndText.get(0));
    Files.createDirectories(path.getParent());
    return Files.writeString(path, pathAndText.get(1));
  }

  private String folder(String name) throws IOException {
    return Files.createDirectories(root.resolve(name)).toString();
  }

  private List<String> run() throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
    arguments.addAll(List.of("-d", folder("CLASS_OUTPUT"), "-s", folder("SOURCE_OUTPUT"), "-cp", folder("path")));
    try (StandardJavaFileManager files = javac.getStandardFileManager(collector, Locale.ROOT, UTF_8)) {
      var task = javac.getTask(new StringWriter(), files, collector, arguments, null, files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(processors);
      task.call();
    }
    for (var diagnostic : collector.getDiagnostics()) trace.add(describe(diagnostic));
    for (String location : List.of("CLASS_OUTPUT", "SOURCE_OUTPUT")) {
      try (Stream<Path> paths = Files.walk(root.resolve(location))) {
        for (Path path : paths.filter(Files::isRegularFile).sorted().toList()) {
          boolean counts = !path.toString().endsWith(".class") && Files.size(path) > 0;
          if (counts) trace.add("file " + root.relativize(path) + ": " + Files.readString(path));
        }
      }
    }
    return trace;
  }

  private String describe(Diagnostic<? extends JavaFileObject> d) {
    String text = d.getKind() + " " + d.getCode();
    if (d.getSource() != null && d.getLineNumber() > 0) {
      Path path = root.relativize(Path.of(d.getSource().toUri()));
      text += " " + path.subpath(1, path.getNameCount()) + ":" + d.getLineNumber() + ":" + d.getColumnNumber();
    }
    return d.getCode().endsWith(".proc.messager") ? text + " " + d.getMessage(Locale.ROOT) : text;
  }
}
