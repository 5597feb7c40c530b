package expectjava;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.JavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Keeps the platform and jars open between compilations that have the same setup. */
final class FileManagers {
  private static final int CAPACITY = 4;

  private final Map<List<String>, JavaFileManager> bySetup = new LinkedHashMap<>(8, 1, true);

  /** The request's "setup" differs whenever a jar or an option that a file manager remembers does. */
  JavaFileManager get(Channel.Request request) throws IOException {
    var known = bySetup.get(request.get("setup"));
    if (known != null) return known;
    if (bySetup.size() == CAPACITY) closeStalest();

    var manager = ToolProvider.getSystemJavaCompiler().getStandardFileManager(null, Locale.ROOT, UTF_8);
    manager.setLocationFromPaths(StandardLocation.CLASS_PATH, paths(request.get("classPath")));
    if (!request.get("modulePath").isEmpty()) {
      manager.setLocationFromPaths(StandardLocation.MODULE_PATH, paths(request.get("modulePath")));
    }
    var listings = new PlatformListings(manager);
    bySetup.put(request.get("setup"), listings);
    return listings;
  }

  private void closeStalest() {
    try {
      bySetup.remove(bySetup.keySet().iterator().next()).close();
    } catch (IOException e) {
      // One of its jars has been deleted, which is no fault of this request.
    }
  }

  private static List<Path> paths(List<String> entries) {
    return entries.stream().map(Path::of).toList();
  }
}
