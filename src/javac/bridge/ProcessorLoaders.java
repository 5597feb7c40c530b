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
  URLClassLoader acquire(Channel.Request request) throws IOException {
    var versions = request.get("processorVersions");
    if (versions.equals(keptVersions)) return kept;
    if (versions.isEmpty()) return create(request);
    if (kept != null) kept.close();
    keptVersions = versions;
    return kept = create(request);
  }

  void release(URLClassLoader loader) throws IOException {
    if (loader != kept) loader.close();
  }

  private static URLClassLoader create(Channel.Request request) throws IOException {
    var urls = new ArrayList<URL>();
    for (String entry : request.get("processorPath")) urls.add(Path.of(entry).toUri().toURL());
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
