package expectjava;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import javax.tools.FileObject;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Eclipse's compiler, run as its command line. Through javax.tools it does not heed --release. */
final class Ecj implements Compiler {
  private static final Map<StandardLocation, String> OPTIONS =
      Map.of(
          StandardLocation.CLASS_OUTPUT, "-d",
          StandardLocation.SOURCE_OUTPUT, "-s",
          StandardLocation.SOURCE_PATH, "-sourcepath",
          StandardLocation.CLASS_PATH, "-classpath",
          StandardLocation.ANNOTATION_PROCESSOR_PATH, "-processorpath",
          StandardLocation.MODULE_PATH, "--module-path");

  private final Channel.Request request;
  private final EcjClasses classes;
  private Object main;
  private Charset charset;
  private Consumer<Report> reports;

  Ecj(Channel.Request request, EcjClasses classes) {
    this.request = request;
    this.classes = classes;
  }

  @Override
  public ClassLoader loader() {
    return classes.loader;
  }

  @Override
  public void watch(ProcessingEnvironment environment, Outputs outputs) throws ReflectiveOperationException {
    field(environment.getClass().getSuperclass(), "_processorOptions").set(environment, processorOptions());
    intercept(
        environment,
        "_filer",
        Filer.class,
        (method, args, result) -> {
          if (!method.getName().startsWith("create")) return result;
          var origins = (Element[]) args[args.length - 1];
          return method.getReturnType() == JavaFileObject.class
              ? outputs.createdCode(EcjFiles.code((JavaFileObject) result, charset), origins)
              : outputs.createdResource(EcjFiles.resource((FileObject) result, charset), origins);
        });
    intercept(
        environment,
        "_messager",
        Messager.class,
        (method, args, result) -> {
          if (!method.getName().startsWith("print")) return result;
          var problems = (List<?>) field(main.getClass(), "extraProblems").get(main);
          reports.accept(EcjProblems.ofMessager(problems.get(problems.size() - 1), args[0]));
          return result;
        });
  }

  @Override
  public boolean run(Inputs inputs, Writer log, Consumer<Report> reports)
      throws IOException, ReflectiveOperationException, Refusal {
    this.reports = reports;
    charset = inputs.sources().charset;
    Path xml = inputs.workspace().root.resolve("problems.xml");
    var printed = new StringWriter();
    main = classes.newMain(new PrintWriter(log), new PrintWriter(printed));
    EcjProcessor.WAITING.clear();
    EcjProcessor.WAITING.addAll(inputs.processors());
    Object succeeded = main.getClass().getMethod("compile", String[].class).invoke(main, (Object) args(inputs, xml));

    String problems = Files.exists(xml) ? Files.readString(xml) : "";
    EcjProblems.inLog(problems).forEach(reports);
    EcjProblems.classFilesIn(problems).forEach(inputs.workspace().names::allowOutput);
    if (printed.toString().contains("-failOnWarning specified")) {
      String message = "warnings found and -failOnWarning specified";
      reports.accept(new Report(Diagnostic.Kind.ERROR, "compiler.err.warnings.and.werror", message, null, -1, -1, -1));
    } else if (succeeded.equals(false) && !problems.contains("severity=\"ERROR\"")) {
      log.write(printed.toString());
    }
    return succeeded.equals(true);
  }

  private String[] args(Inputs inputs, Path xml) throws IOException {
    var args = new ArrayList<>(List.of("-log", xml.toString()));
    for (var entry : Locations.of(request, inputs).entrySet()) {
      var entries = new ArrayList<String>();
      for (Path path : entry.getValue()) entries.add(plainNameOf(path, inputs.workspace()));
      // Without a path, ecj would search the working directory.
      if (entries.isEmpty()) entries.add(Files.createDirectories(xml.resolveSibling("empty")).toString());
      args.addAll(List.of(OPTIONS.get(entry.getKey()), String.join(File.pathSeparator, entries)));
    }
    var slots = Collections.nCopies(inputs.processors().size(), EcjProcessor.class.getName());
    args.addAll(slots.isEmpty() ? List.of("-proc:none") : List.of("-processor", String.join(",", slots)));
    if (request.has("classNames")) args.addAll(List.of("-classNames", String.join(",", request.get("classNames"))));
    request.get("args").stream().filter(arg -> !arg.startsWith("-A")).forEach(args::add);
    for (Path file : inputs.sources().files()) args.add(file.toString());
    return args.toArray(String[]::new);
  }

  /** On ecj's command line, a value that ends in ".java" would be a source, and brackets would be access rules. */
  private Map<String, String> processorOptions() {
    var options = new LinkedHashMap<String, String>();
    for (String arg : request.get("args")) {
      if (!arg.startsWith("-A")) continue;
      String[] parts = arg.substring(2).split("=", 2);
      options.put(parts[0], parts.length == 1 || parts[1].isEmpty() ? null : parts[1]);
    }
    return Collections.unmodifiableMap(options);
  }

  /** In a path, ecj takes a separator for a list and brackets for access rules. A link has neither. */
  private static String plainNameOf(Path path, Workspace workspace) throws IOException {
    String odd = "[\\[\\]" + File.pathSeparator + "]";
    if (path.toString().split(odd, -1).length == 1) return path.toString();
    Path folder = Files.createTempDirectory(workspace.root, "link");
    return Files.createSymbolicLink(folder.resolve(path.getFileName().toString().replaceAll(odd, "_")), path).toString();
  }

  private interface AfterCall {
    Object apply(Method method, Object[] args, Object result) throws ReflectiveOperationException;
  }

  private void intercept(ProcessingEnvironment environment, String name, Class<?> type, AfterCall after)
      throws ReflectiveOperationException {
    Field place = field(environment.getClass().getSuperclass(), name);
    Object original = place.get(environment);
    InvocationHandler handler =
        (self, method, args) -> {
          if (method.isDefault()) return InvocationHandler.invokeDefault(self, method, args);
          try {
            return after.apply(method, args, method.invoke(original, args));
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        };
    place.set(environment, Proxy.newProxyInstance(loader(), new Class<?>[] {type}, handler));
  }

  private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }
}
