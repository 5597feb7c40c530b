package expectjava;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Keeps Guava, JavaPoet and Kotlin's libraries loaded from one compilation to the next. They are most of many a
 * processor's code, and their static fields hold only constants and caches. A loader that has touched any other class
 * is spoiled, and serves only the compilation that is under way.
 */
public final class LibraryLoader extends PathLoader {
  private static final List<String> PACKAGES =
      List.of(
          "com.google.common.", "com.google.thirdparty.", "com.squareup.javapoet.", "com.squareup.kotlinpoet.", "kotlin.");
  private static final Pattern JARS =
      Pattern.compile(".*/(guava|failureaccess|javapoet|kotlinpoet|kotlin-(stdlib|reflect|metadata))(-[^/]+)?\\.jar");

  static {
    registerAsParallelCapable();
  }

  private final Supplier<PathLoader> inUse;
  private volatile boolean isSpoiled;

  /** `inUse` gives the loader of the compilation that is under way, or null. */
  LibraryLoader(SearchPath path, Supplier<PathLoader> inUse) {
    super(path, null, name -> {});
    this.inUse = inUse;
  }

  /** It takes whole packages, since a package that two loaders share is two packages. */
  static boolean takes(String className) {
    for (String prefix : PACKAGES) if (className.startsWith(prefix)) return true;
    return false;
  }

  @Override
  boolean isCurrent() throws IOException {
    return !isSpoiled && super.isCurrent();
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (!takes(name)) return ofProcessor(name);
    Class<?> found = super.findClass(name);
    if (!JARS.matcher(found.getProtectionDomain().getCodeSource().getLocation().getPath()).matches()) isSpoiled = true;
    return found;
  }

  /** A library that looks up a class by name gets the one that the processor has, as if they had one loader. */
  private Class<?> ofProcessor(String name) throws ClassNotFoundException {
    PathLoader processors = Preloader.isAtWork() ? null : inUse.get();
    if (processors == null) throw new ClassNotFoundException(name);
    Class<?> found = processors.loadClass(name);
    isSpoiled = true;
    return found;
  }
}
