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

  /** A loader over the request's processor path. */
  PathLoader acquire(Channel.Request request, ClassLoader parent) throws IOException {
    var loader = request.has("keptFor") ? kept(request, parent) : fresh(request, parent);
    // The JDK would serve a jar that has been rebuilt from the index of one that is still open.
    if (open != loader.path) closeFiles();
    open = loader.path;
    return loader;
  }

  /** Says that the compilation is over. */
  void release() {
    if (preloader != null) preloader.release();
  }

  void closeFiles() throws IOException {
    if (open != null) open.closeFiles();
  }

  private PathLoader kept(Channel.Request request, ClassLoader parent) throws IOException {
    var versions = request.get("processorVersions");
    Kept known = keptFor.get(request.one("keptFor"));
    if (known != null && known.versions.equals(versions) && known.loader.getParent() == parent) return known.loader;
    var loader = preloaderFor(request, parent).plain();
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
    List<Object> key = List.of(parent, request.get("processorPath"), request.get("processorJars"));
    if (!byPath.containsKey(key)) {
      if (byPath.size() == MOST_PATHS) byPath.remove(byPath.keySet().iterator().next());
      byPath.put(key, new Preloader(new SearchPath(request.paths("processorPath"), parent), worker));
    }
    return byPath.get(key);
  }
}
