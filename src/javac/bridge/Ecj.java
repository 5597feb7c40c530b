package expectjava;

import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.FileObject;
import javax.tools.JavaFileObject;

/** Eclipse's compiler. */
final class Ecj implements Compiler {
  private final Channel.Request request;
  private final EcjClasses classes;

  Ecj(Channel.Request request, EcjClasses classes) {
    this.request = request;
    this.classes = classes;
  }

  @Override
  public ClassLoader loader() {
    return classes.loader;
  }

  @Override
  public void watchFiler(ProcessingEnvironment environment, Outputs outputs) throws ReflectiveOperationException {
    Filer filer = environment.getFiler();
    InvocationHandler handler =
        (self, method, args) -> {
          try {
            Object result = method.invoke(filer, args);
            if (!method.getName().startsWith("create")) return result;
            var origins = (Element[]) args[args.length - 1];
            return method.getReturnType() == JavaFileObject.class
                ? outputs.createdCode((JavaFileObject) result, origins)
                : outputs.createdResource((FileObject) result, origins);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        };
    Field place = environment.getClass().getSuperclass().getDeclaredField("_filer");
    place.setAccessible(true);
    place.set(environment, Proxy.newProxyInstance(loader(), new Class<?>[] {Filer.class}, handler));
  }

  @Override
  public boolean run(Inputs inputs, Writer log, Consumer<Report> reports) throws IOException, Refusal {
    DiagnosticListener<JavaFileObject> listener = diagnostic -> reports.accept(reportOf(diagnostic));
    var compiler = classes.newCompiler();
    try (var files = compiler.getStandardFileManager(listener, Locale.ROOT, inputs.sources().charset)) {
      for (var entry : Locations.of(request, inputs).entrySet()) {
        files.setLocation(entry.getKey(), entry.getValue().stream().map(Path::toFile).toList());
      }
      var units = files.getJavaFileObjectsFromFiles(inputs.sources().files().stream().map(Path::toFile).toList());
      var task = compiler.getTask(log, files, listener, request.get("args"), null, units);
      task.setProcessors(inputs.processors());
      return task.call();
    }
  }

  private Report reportOf(Diagnostic<? extends JavaFileObject> diagnostic) {
    return Report.of(diagnostic);
  }
}
