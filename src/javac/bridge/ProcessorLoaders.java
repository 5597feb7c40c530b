package expectjava;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;

/** Loads processors anew for each compilation, so that their static state is fresh, unless asked not to. */
final class ProcessorLoaders {
  private static final int MOST_PATHS = 3;

  private record Kept(PathLoader loader, List<String> versions) {}

  private final Executor worker = Preloader.newWorker();
  private final Map<List<Object>, Preloader> byPath = new LinkedHashMap<>(8, 1, true);
  /** Suites and single calls each have their own, so that neither sees the static state of the other. */
  private final Map<String, Kept> keptFor = new HashMap<>();

  private Preloader preloader;
  private SearchPath open;
  private boolean isFresh;

  /** A loader over the request's processor path. */
  PathLoader acquire(Channel.Request request, ClassLoader parent) throws IOException {
    isFresh = !request.has("keptFor");
    var loader = isFresh ? fresh(request, parent) : kept(request, parent);
    // The JDK would serve a jar that has been rebuilt from the index of one that is still open.
    if (open != loader.path) closeFiles();
    open = loader.path;
    return loader;
  }

  /** Says that the compilation is over. */
  void release() {
    if (preloader != null) preloader.release();
    if (isFresh) forgetBeans();
  }

  void closeFiles() throws IOException {
    if (open != null) open.closeFiles();
  }

  private PathLoader kept(Channel.Request request, ClassLoader parent) throws IOException {
    var versions = request.get("processorVersions");
    Kept known = keptFor.get(request.one("keptFor"));
    if (known != null && known.versions.equals(versions) && known.loader.getParent() == parent) return known.loader;
    var loader = new PathLoader(new SearchPath(request.paths("processorPath"), parent), null, name -> {});
    keptFor.put(request.one("keptFor"), new Kept(loader, versions));
    return loader;
  }

  private PathLoader fresh(Channel.Request request, ClassLoader parent) throws IOException {
    var wanted = preloaderFor(request, parent);
    if (preloader != null && preloader != wanted) preloader.stop();
    preloader = wanted;
    return wanted.take();
  }

  private Preloader preloaderFor(Channel.Request request, ClassLoader parent) throws IOException {
    boolean keepsLibraries = request.has("keepsLibraries");
    List<Object> key = List.of(parent, keepsLibraries, request.get("processorPath"), request.get("processorJars"));
    if (!byPath.containsKey(key)) {
      if (byPath.size() == MOST_PATHS) byPath.remove(byPath.keySet().iterator().next());
      byPath.put(key, new Preloader(new SearchPath(request.paths("processorPath"), parent), worker, keepsLibraries));
    }
    return byPath.get(key);
  }

  /** The JDK would for ever hold each class that a template engine has inspected, and with it all of its loader. */
  private static void forgetBeans() {
    try {
      Class.forName("java.beans.Introspector").getMethod("flushCaches").invoke(null);
    } catch (ReflectiveOperationException e) {
      // This JDK is without java.desktop.
    }
  }
}
