package expectjava;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;

/** The classes of one version of ecj, which stay loaded and so get warm. */
final class EcjClasses {
  private static EcjClasses latest;

  final PathLoader loader;

  private final List<String> versions;

  private EcjClasses(Channel.Request request) throws IOException {
    versions = request.get("ecjVersions");
    var path = new SearchPath(request.paths("ecj"), ClassLoader.getSystemClassLoader());
    loader = new PathLoader(path, null, name -> {});
  }

  /** The request's "ecjVersions" stand for the jars as they now are. */
  static EcjClasses of(Channel.Request request) throws IOException {
    if (latest != null && latest.versions.equals(request.get("ecjVersions"))) return latest;
    closeFiles();
    return latest = new EcjClasses(request);
  }

  static void closeFiles() throws IOException {
    if (latest != null) latest.loader.path.closeFiles();
  }

  /** A new instance of the class of ecj's command line. */
  Object newMain(PrintWriter out, PrintWriter err) throws Refusal, ReflectiveOperationException {
    try {
      return loader
          .loadClass("org.eclipse.jdt.internal.compiler.batch.Main")
          .getConstructor(PrintWriter.class, PrintWriter.class, boolean.class)
          .newInstance(out, err, false);
    } catch (ClassNotFoundException e) {
      throw new Refusal("The option ecj names no jar of Eclipse's compiler, which is org.eclipse.jdt:ecj.");
    } catch (LinkageError e) {
      throw new Refusal("This ecj cannot be loaded on Java " + Runtime.version().feature() + ": " + e);
    }
  }
}
