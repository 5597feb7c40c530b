package expectjava;

import java.io.IOException;
import java.net.URLClassLoader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import javax.tools.JavaCompiler;

/** The classes of one version of ecj, which stay loaded and so get warm. */
final class EcjClasses {
  private static EcjClasses latest;

  final URLClassLoader loader;

  private final List<String> versions;
  private final Map<String, String> problemNames = new HashMap<>();

  private EcjClasses(Channel.Request request) throws IOException {
    versions = request.get("ecjVersions");
    loader = ProcessorLoaders.over(request.paths("ecj"), ClassLoader.getSystemClassLoader());
  }

  /** The request's "ecjVersions" stand for the jars as they now are. */
  static EcjClasses of(Channel.Request request) throws IOException {
    if (latest != null && latest.versions.equals(request.get("ecjVersions"))) return latest;
    if (latest != null) latest.loader.close();
    return latest = new EcjClasses(request);
  }

  JavaCompiler newCompiler() throws Refusal {
    try {
      for (var found : ServiceLoader.load(JavaCompiler.class, loader)) {
        if (found.getClass().getClassLoader() == loader) return found;
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new Refusal("ecj cannot be loaded on Java " + Runtime.version().feature() + ": " + e);
    }
    throw new Refusal("The option ecj names no jar of Eclipse's compiler, which is org.eclipse.jdt:ecj.");
  }

  /** The name that ecj's interface IProblem gives to the number of a problem, or else the number. */
  String problemName(String number) {
    if (problemNames.isEmpty()) {
      try {
        for (var field : loader.loadClass("org.eclipse.jdt.core.compiler.IProblem").getFields()) {
          if (field.isAnnotationPresent(Deprecated.class)) continue;
          problemNames.putIfAbsent(String.valueOf(field.get(null)), field.getName());
        }
      } catch (ReflectiveOperationException e) {
        return number;
      }
    }
    return problemNames.getOrDefault(number, number);
  }
}
