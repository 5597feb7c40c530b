import com.sun.tools.javac.api.ClientCodeWrapper;
import com.sun.tools.javac.file.JavacFileManager;
import com.sun.tools.javac.util.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.tools.JavaFileObject;

/**
 * javac's own file manager, which lists each package of the JDK only once. It is a trusted subclass and no wrapper,
 * since javac warns of internal classes only with a manager of its own.
 */
@ClientCodeWrapper.Trusted
final class RememberingFiles extends JavacFileManager {
  private final Map<List<Object>, Iterable<JavaFileObject>> listings = new HashMap<>();
  private final Map<JavaFileObject, String> binaryNames = new IdentityHashMap<>();

  RememberingFiles() {
    super(newContext(), true, StandardCharsets.UTF_8);
  }

  private static Context newContext() {
    Context context = new Context();
    context.put(Locale.class, Locale.ROOT);
    return context;
  }

  @Override
  public Iterable<JavaFileObject> list(Location location, String name, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (!location.getName().startsWith("SYSTEM_MODULES[")) return super.list(location, name, kinds, recurse);
    List<Object> key = List.of(location, name, Set.copyOf(kinds), recurse);
    if (!listings.containsKey(key)) {
      listings.put(key, super.list(location, name, kinds, recurse));
      for (JavaFileObject file : listings.get(key)) binaryNames.put(file, super.inferBinaryName(location, file));
    }
    return listings.get(key);
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    String known = binaryNames.get(file);
    return known != null ? known : super.inferBinaryName(location, file);
  }
}
