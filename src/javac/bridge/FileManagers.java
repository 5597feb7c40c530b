package expectjava;

import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Names;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps the platform and jars open between compilations that have the same setup. */
final class FileManagers {
  private static final int CAPACITY = 4;
  private static final int MOST_USES = 200;

  private final Map<List<String>, JavacFiles> bySetup = new LinkedHashMap<>(8, 1, true);
  private int uses;

  /** The request's "setup" differs whenever a jar or an option that a file manager remembers does. */
  JavacFiles get(Channel.Request request) {
    if (++uses % MOST_USES == 0) forget();
    var setup = request.get("setup");
    if (bySetup.size() == CAPACITY && !bySetup.containsKey(setup)) closeStalest();
    return bySetup.computeIfAbsent(setup, key -> new JavacFiles());
  }

  /** Closes the jars. A file manager opens them again on need. */
  void closeFiles() throws IOException {
    for (var files : bySetup.values()) files.close();
  }

  /** A file manager remembers every folder that it has seen, and javac every name. */
  private void forget() {
    while (!bySetup.isEmpty()) closeStalest();
    // This takes the table of names that javac keeps for its next compilation, and never gives it back.
    Names.instance(new Context());
  }

  private void closeStalest() {
    try {
      bySetup.remove(bySetup.keySet().iterator().next()).close();
    } catch (IOException e) {
      // One of its jars has been deleted, which is no fault of this request.
    }
  }
}
