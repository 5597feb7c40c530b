package expectjava;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Acts as the URLClassLoader that javac would give to processors, but holds no file open itself. It is public, since
 * some processors call their loader by reflection.
 */
public class PathLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  final SearchPath path;

  private final LibraryLoader libraries;
  private final Consumer<String> onNeeded;
  private final Map<String, SearchPath.ClassFile> defined = new HashMap<>();

  /**
   * @param libraries the loader for the classes that it takes; null to load those too
   * @param onNeeded gets the name of each class that is found on the path, unless that is only loaded ahead
   */
  PathLoader(SearchPath path, LibraryLoader libraries, Consumer<String> onNeeded) {
    super(path.urls(), path.parent);
    this.path = path;
    this.libraries = libraries;
    this.onNeeded = onNeeded;
  }

  /** Whether each class that it has read is still the one that the path holds. */
  boolean isCurrent() throws IOException {
    synchronized (defined) {
      for (var entry : defined.entrySet()) {
        SearchPath.ClassFile then = entry.getValue(), now = path.find(entry.getKey());
        if (now == null || !Arrays.equals(now.bytes(), then.bytes())) return false;
        if (now.source().getLocation() != then.source().getLocation()) return false;
      }
      return true;
    }
  }

  /** To ask the parent in vain costs an exception, with a stack trace as deep as the compiler. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (libraries != null && LibraryLoader.takes(name)) return libraries.loadClass(name);
    if (!path.hasGiven(name)) return super.loadClass(name, resolve);
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    SearchPath.ClassFile file;
    synchronized (defined) {
      try {
        file = path.find(name);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
      if (file == null) throw new ClassNotFoundException(name);
      defined.put(name, file);
      definePackageOf(name, file);
    }
    if (!Preloader.isAtWork()) onNeeded.accept(name);
    return defineClass(name, file.bytes(), 0, file.bytes().length, file.source());
  }

  /** A package takes its version and its seal from the manifest of its first class's jar. */
  private void definePackageOf(String className, SearchPath.ClassFile file) {
    int dot = className.lastIndexOf('.');
    if (dot < 0) return;
    String name = className.substring(0, dot);
    URL origin = file.source().getLocation();
    Package known = getDefinedPackage(name);
    if (known == null && file.manifest() != null) definePackage(name, file.manifest(), origin);
    else if (known == null) definePackage(name, null, null, null, null, null, null, null);
    else if (known.isSealed() && !known.isSealed(origin)) {
      throw new SecurityException("sealing violation: package " + name + " is sealed");
    }
  }

  @Override
  public URL findResource(String name) {
    return path.resources().findResource(name);
  }

  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    return path.resources().findResources(name);
  }

  @Override
  public InputStream getResourceAsStream(String name) {
    return path.resources().getResourceAsStream(name);
  }
}
