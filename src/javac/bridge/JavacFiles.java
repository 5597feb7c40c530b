package expectjava;

import com.sun.tools.javac.api.ClientCodeWrapper;
import com.sun.tools.javac.file.JavacFileManager;
import com.sun.tools.javac.util.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.StandardLocation;

/**
 * javac's standard file manager. It is a subclass because javac treats one that forwards differently: it gives
 * fewer warnings, and wraps the exceptions that processors would catch.
 */
@ClientCodeWrapper.Trusted
final class JavacFiles extends JavacFileManager {
  private final Map<List<Object>, List<JavaFileObject>> platformListings = new HashMap<>();
  private final Map<JavaFileObject, String> platformNames = new IdentityHashMap<>();
  private Compiler.Inputs inputs;

  JavacFiles() {
    // A charset here would win over -encoding.
    super(new Context(), true, null);
  }

  /** Joins a compilation's context, as on the command line, so that a file that cannot be decoded fails it. */
  void serve(Context context, Channel.Request request, Compiler.Inputs inputs) throws IOException {
    this.inputs = inputs;
    setContext(context);
    for (var entry : Locations.of(request, inputs).entrySet()) {
      setLocationFromPaths(entry.getKey(), entry.getValue());
    }
  }

  /** javac looks here for plug-ins. It closes what it gets, so it gets a child of the processors' loader. */
  @Override
  public ClassLoader getClassLoader(Location location) {
    return new ClassLoader(inputs.loader()) {};
  }

  @Override
  public Iterable<JavaFileObject> list(Location location, String name, Set<Kind> kinds, boolean recurse)
      throws IOException {
    if (location.getName().startsWith(StandardLocation.SYSTEM_MODULES.getName())) {
      return listPlatform(location, name, kinds, recurse);
    }
    if (!kinds.contains(Kind.SOURCE)) return super.list(location, name, kinds, recurse);
    // Only the given sources are compiled, since the model would lack any others.
    var others = EnumSet.copyOf(kinds);
    others.remove(Kind.SOURCE);
    return others.isEmpty() ? List.of() : super.list(location, name, others, recurse);
  }

  /** To list the JDK's packages anew takes a third of a small compilation. */
  private List<JavaFileObject> listPlatform(Location location, String name, Set<Kind> kinds, boolean recurse)
      throws IOException {
    List<Object> key = List.of(location.getName(), name, Set.copyOf(kinds), recurse);
    var files = platformListings.get(key);
    if (files == null) {
      files = new ArrayList<>();
      super.list(location, name, kinds, recurse).forEach(files::add);
      for (var file : files) platformNames.put(file, super.inferBinaryName(location, file));
      platformListings.put(key, files);
    }
    return files;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    String known = platformNames.get(file);
    return known != null ? known : super.inferBinaryName(location, file);
  }

  @Override
  public boolean contains(Location location, FileObject file) throws IOException {
    return location == StandardLocation.SOURCE_PATH && inputs.sources().isOriginal(FileTable.pathOf(file))
        || super.contains(location, file);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(Location location, String name, Kind kind, FileObject sibling)
      throws IOException {
    var file = super.getJavaFileForOutput(location, name, kind, sibling);
    if (!inputs.workspace().names.allowOutput(FileTable.pathOf(file))) throw new IOException("cannot write " + name);
    if (kind == Kind.CLASS) inputs.outputs().compiled(file, sibling);
    return file;
  }
}
