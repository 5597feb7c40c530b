package expectjava;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** One run of javac, from a request to its reply. */
final class Compilation {
  private record Reported(Diagnostic<? extends JavaFileObject> diagnostic, String message, int round) {}

  private final Channel.Request request;
  private final FileManagers fileManagers;
  private final Processors processors = new Processors();
  private final List<Reported> reported = new ArrayList<>();
  private final Map<MemoryFile, Integer> closedInRound = new HashMap<>();
  /** The sources and then the outputs. A reply refers to a file by its index here. */
  private final List<MemoryFile> files = new ArrayList<>();

  Compilation(Channel.Request request, FileManagers fileManagers) {
    this.request = request;
    this.fileManagers = fileManagers;
  }

  Map<String, Object> run(ClassLoader loader) {
    try {
      Thread.currentThread().setContextClassLoader(loader);
      return new HashMap<>(compile(loader));
    } catch (Refusal e) {
      return new HashMap<>(Map.of("refused", e.getMessage()));
    } catch (Throwable e) {
      return thrown(e);
    }
  }

  private Map<String, Object> compile(ClassLoader loader) throws Throwable {
    var contents = request.get("sourceContent").iterator();
    for (String path : request.get("sourcePath")) files.add(new MemoryFile(path, contents.next()));
    var manager =
        new MemoryFileManager(
            fileManagers.get(request), resources(), loader, file -> closedInRound.putIfAbsent(file, round()));
    var log = new StringWriter();
    JavacTask task = task(manager, log);
    var changes = new TreeChanges(task);
    if (!request.get("args").contains("-proc:none")) {
      var created = processors.create(request.get("processors"), loader);
      task.setProcessors(created);
      if (!created.isEmpty()) task.addTaskListener(changes);
    }
    var out = System.out;
    boolean succeeded = task.call();
    if (!succeeded && reported.stream().noneMatch(r -> r.diagnostic.getKind() == Diagnostic.Kind.ERROR)) {
      throw new Refusal("javac failed without reporting an error.\n" + log);
    }
    out.print(log);

    // javac passes over a source or class that was left open, and so must the model.
    var written =
        manager.outputs().stream()
            .filter(file -> file.getKind() == JavaFileObject.Kind.OTHER || closedInRound.containsKey(file))
            .toList();
    files.addAll(written);
    var outputs = new ArrayList<Object>();
    for (var file : written) outputs.add(describe(file));
    return Map.of(
        "diagnostics", reported.stream().map(this::describe).toList(),
        "outputs", outputs,
        "rounds", processors.rounds,
        "changes", changes.describe(files));
  }

  private JavacTask task(MemoryFileManager manager, StringWriter log) throws Refusal {
    try {
      return (JavacTask)
          ToolProvider.getSystemJavaCompiler()
              .getTask(log, manager, this::report, request.get("args"), null, files);
    } catch (IllegalArgumentException e) {
      throw new Refusal("javac refused its arguments: " + e.getMessage());
    }
  }

  /** The message is made at once, since javac goes on to change some of the objects in it. */
  private void report(Diagnostic<? extends JavaFileObject> diagnostic) {
    String message = processors.withRealNames(diagnostic.getMessage(Locale.ROOT));
    reported.add(new Reported(diagnostic, message, round()));
  }

  private int round() {
    return processors.rounds.size();
  }

  private Map<String, byte[]> resources() {
    var resources = new HashMap<String, byte[]>();
    var contents = request.get("resourceContent").iterator();
    for (String path : request.get("resourcePath")) {
      resources.put(path, Base64.getDecoder().decode(contents.next()));
    }
    return resources;
  }

  private Map<String, Object> describe(Reported entry) {
    var diagnostic = entry.diagnostic;
    return Map.of(
        "kind", diagnostic.getKind().name(),
        "code", diagnostic.getCode(),
        "message", entry.message,
        "file", files.indexOf(diagnostic.getSource()),
        "offset", diagnostic.getPosition(),
        "line", diagnostic.getLineNumber(),
        "column", diagnostic.getColumnNumber(),
        "round", entry.round);
  }

  private Map<String, Object> describe(MemoryFile file) throws IOException {
    return Map.of(
        "path", file.path,
        "location", file.location.getName(),
        "kind", file.getKind().name(),
        "bytes", file.bytes(),
        "source", files.indexOf(file.source),
        "round", closedInRound.getOrDefault(file, 0));
  }

  private Map<String, Object> thrown(Throwable caught) {
    // javac wraps what a processor throws in a bare RuntimeException.
    boolean isWrapper =
        caught.getClass() == RuntimeException.class
            && caught.getCause() != null
            && caught.getStackTrace().length > 0
            && "jdk.compiler".equals(caught.getStackTrace()[0].getModuleName());
    Throwable cause = isWrapper ? caught.getCause() : caught;
    var trace = new StringWriter();
    cause.printStackTrace(new PrintWriter(trace));
    var reply = new HashMap<String, Object>(Map.of("thrown", trace.toString(), "round", round()));
    reply.put("processor", processors.running);
    // An overflow or a lack of memory may have struck while a class of the JDK was being initialized.
    reply.put("spent", cause instanceof VirtualMachineError || processors.running == null);
    return reply;
  }
}
