package expectjava;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.StandardLocation;

/** Remembers the classes in the JDK's packages. To list them anew takes a third of a small compilation. */
final class PlatformListings extends ForwardingJavaFileManager<JavaFileManager> {
  private final Map<List<Object>, List<JavaFileObject>> listings = new HashMap<>();
  private final Map<JavaFileObject, String> binaryNames = new IdentityHashMap<>();

  PlatformListings(JavaFileManager standard) {
    super(standard);
  }

  @Override
  public Iterable<JavaFileObject> list(Location location, String name, Set<Kind> kinds, boolean recurse)
      throws IOException {
    if (!location.getName().startsWith(StandardLocation.SYSTEM_MODULES.getName())) {
      return super.list(location, name, kinds, recurse);
    }
    List<Object> key = List.of(location.getName(), name, Set.copyOf(kinds), recurse);
    var files = listings.get(key);
    if (files == null) {
      files = new ArrayList<>();
      super.list(location, name, kinds, recurse).forEach(files::add);
      for (var file : files) binaryNames.put(file, super.inferBinaryName(location, file));
      listings.put(key, files);
    }
    return files;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    String known = binaryNames.get(file);
    return known != null ? known : super.inferBinaryName(location, file);
  }
}
