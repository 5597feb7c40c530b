package expectjava;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/**
 * Gives fresh loaders for one path. While a compilation runs, another core loads and verifies for the next one the
 * classes that earlier ones needed. None is initialized, so none of a processor's code runs ahead.
 */
final class Preloader {
  private static final class Worker extends Thread {
    Worker(ThreadGroup group, Runnable work) {
      super(group, work, "preloader");
    }
  }

  private final SearchPath path;
  private final Executor worker;
  private final Set<String> needed = Collections.synchronizedSet(new LinkedHashSet<>());
  private LibraryLoader libraries;
  private volatile PathLoader inUse;
  private volatile PathLoader next;

  Preloader(SearchPath path, Executor worker, boolean keepsLibraries) {
    this.path = path;
    this.worker = worker;
    if (keepsLibraries) libraries = new LibraryLoader(path, () -> inUse);
  }

  /** Its thread joins the caller's group, and so is not taken for one that a processor left running. */
  static Executor newWorker() {
    var group = Thread.currentThread().getThreadGroup();
    return Executors.newSingleThreadExecutor(work -> new Worker(group, work));
  }

  static boolean isAtWork() {
    return Thread.currentThread() instanceof Worker;
  }

  /** A loader in which nothing has run. Work ahead starts with the second, so a path that is used once costs none. */
  PathLoader take() throws IOException {
    if (libraries != null && !libraries.isCurrent()) {
      libraries = null;
      next = null;
    }
    boolean isReady = next != null && next.isCurrent();
    PathLoader loader = inUse = isReady ? next : newLoader();
    next = null;
    if (needed.isEmpty() || Runtime.getRuntime().availableProcessors() == 1) return loader;
    if (!isReady) loadAhead(loader);
    loadAhead(next = newLoader());
    return loader;
  }

  /** Says that the loader last taken has done its work. */
  void release() {
    inUse = null;
  }

  /** Drops what was loaded ahead. */
  void stop() {
    inUse = next = null;
  }

  private PathLoader newLoader() {
    return new PathLoader(path, libraries, needed::add);
  }

  private void loadAhead(PathLoader loader) {
    String[] names = needed.toArray(new String[0]);
    worker.execute(
        () -> {
          for (int i = 0; i < names.length && (loader == inUse || loader == next); i++) link(names[i], loader);
        });
  }

  private static void link(String name, PathLoader loader) {
    try {
      // Reflection links a class, and so verifies it.
      Class.forName(name, false, loader).getConstructors();
    } catch (ClassNotFoundException | LinkageError | SecurityException e) {
      // The compilation meets the same fault, if it needs the class.
    }
  }
}
