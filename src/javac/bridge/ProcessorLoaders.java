package expectjava;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Loads processors anew for each compilation, so that their static state is fresh, unless asked not to. */
final class ProcessorLoaders {
  private URLClassLoader kept;
  private List<String> keptVersions;

  /** The request's "processorVersions" stand for the files of its processor path, if they may be reused. */
  URLClassLoader acquire(Channel.Request request, ClassLoader parent) throws IOException {
    var versions = request.get("processorVersions");
    if (versions.equals(keptVersions) && kept.getParent() == parent) return kept;
    var loader = over(request.paths("processorPath"), parent);
    if (versions.isEmpty()) return loader;
    if (kept != null) kept.close();
    keptVersions = versions;
    return kept = loader;
  }

  void release(URLClassLoader loader) throws IOException {
    if (loader != kept) loader.close();
  }

  /** A new loader over some jars and folders, such as javac makes for its processor path. */
  static URLClassLoader over(List<Path> entries, ClassLoader parent) throws IOException {
    var urls = new ArrayList<URL>();
    for (Path entry : entries) urls.add(entry.toUri().toURL());
    return new URLClassLoader(urls.toArray(URL[]::new), parent);
  }
}
