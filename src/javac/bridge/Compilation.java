package expectjava;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.Diagnostic;

/** One run of a compiler, from a request to its reply. */
final class Compilation {
  private record Reported(Report report, int round, boolean isOfDoclint) {}

  private final Channel.Request request;
  private final Compiler compiler;
  private final Workspace workspace;
  private final Outputs outputs;
  private final Processors processors = new Processors();
  private final List<Reported> reported = new ArrayList<>();

  Compilation(Channel.Request request, Compiler compiler, Workspace workspace) {
    this.request = request;
    this.compiler = compiler;
    this.workspace = workspace;
    outputs = new Outputs(workspace, this::round, () -> processors.running);
  }

  Map<String, Object> run(ClassLoader loader) throws Refusal {
    try {
      return compile(loader);
    } catch (Refusal e) {
      throw e;
    } catch (Throwable e) {
      return thrown(e);
    }
  }

  private Map<String, Object> compile(ClassLoader loader) throws Throwable {
    // As on the command line, where it does not see the processor path.
    Thread.currentThread().setContextClassLoader(compiler.loader());
    workspace.provideResources(request);
    var sources = new Sources(request, workspace);
    var reply = new HashMap<String, Object>();
    if (request.has("snippet")) processors.addOwn(new EvaluatingProcessor(request.one("snippet"), loader, reply));
    if (request.has("lateName")) processors.addOwn(new LateSource(request.one("lateName"), request.one("lateContent")));
    if (!request.get("args").contains("-proc:none")) processors.load(request, loader);

    var inputs = new Compiler.Inputs(workspace, sources, outputs, processors.all(compiler, outputs), loader);
    var log = new StringWriter();
    var out = System.out;
    boolean succeeded = compiler.run(inputs, log, this::note);
    if (processors.failure != null) throw processors.failure;
    if (!succeeded && reported.stream().noneMatch(r -> r.report.kind() == Diagnostic.Kind.ERROR)) {
      throw new Refusal("The compiler failed, but not on a source:\n" + log);
    }

    var files = new FileTable(workspace, sources, outputs.written());
    out.print(files.withGivenPaths(log.toString()));
    reply.put("diagnostics", reported.stream().map(entry -> describe(entry, files)).toList());
    reply.put("outputs", files.describeOutputs());
    reply.put("rounds", processors.rounds);
    reply.put("processorCount", processors.count());
    reply.put("supportedAnnotations", processors.supportedAnnotations);
    reply.put("supportedOptions", processors.supportedOptions);
    reply.put("resourceLocations", outputs.resourceLocations);
    reply.put("changes", compiler.changes(files));
    return reply;
  }

  /** Only the caller tells what doclint finds from what a processor prints, since they have the same codes. */
  private void note(Report report) {
    boolean isOfDoclint =
        report.code().endsWith(".proc.messager")
            && StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(f -> f.getClassName().startsWith("jdk.javadoc.internal.doclint.")));
    reported.add(new Reported(report, round(), isOfDoclint));
  }

  private int round() {
    return processors.rounds.size();
  }

  private Map<String, Object> describe(Reported entry, FileTable files) {
    var report = entry.report;
    int file = files.indexOf(report.file());
    long offset = files.offsetIn(file, report.offset());
    return Map.of(
        "kind", report.kind().name(),
        "code", report.code(),
        "message", files.withGivenPaths(processors.withRealNames(report.message())),
        "file", file,
        "offset", offset,
        "line", report.line(),
        "column", offset == report.offset() ? report.column() : -1,
        "round", entry.round,
        "isOfDoclint", entry.isOfDoclint);
  }

  private Map<String, Object> thrown(Throwable caught) {
    Throwable cause = processors.failure != null ? processors.failure : unwrapped(caught);
    var reply = new HashMap<String, Object>(Map.of("thrown", Evaluation.traceOf(cause), "round", round()));
    reply.put("processor", processors.running);
    // An overflow or a lack of memory may have struck while a class of the JDK was being initialized.
    reply.put("spent", cause instanceof VirtualMachineError || processors.running == null);
    return reply;
  }

  /** javac wraps what a plug-in throws in a bare RuntimeException. */
  private static Throwable unwrapped(Throwable caught) {
    boolean isWrapper =
        caught.getClass() == RuntimeException.class
            && caught.getCause() != null
            && caught.getStackTrace().length > 0
            && "jdk.compiler".equals(caught.getStackTrace()[0].getModuleName());
    return isWrapper ? caught.getCause() : caught;
  }
}
