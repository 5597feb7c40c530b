package expectjava;

import static javax.tools.StandardLocation.ANNOTATION_PROCESSOR_PATH;
import static javax.tools.StandardLocation.CLASS_OUTPUT;
import static javax.tools.StandardLocation.SOURCE_OUTPUT;
import static javax.tools.StandardLocation.SOURCE_PATH;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.FilerException;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;

/** Reads libraries from disk, and keeps all output in memory. */
final class MemoryFileManager extends ForwardingJavaFileManager<JavaFileManager> {
  private final Map<List<Object>, MemoryFile> outputs = new LinkedHashMap<>();
  private final Map<String, byte[]> resources;
  private final ClassLoader processorLoader;
  private final Consumer<MemoryFile> onClose;

  MemoryFileManager(
      JavaFileManager disk,
      Map<String, byte[]> resources,
      ClassLoader processorLoader,
      Consumer<MemoryFile> onClose) {
    super(disk);
    this.resources = resources;
    this.processorLoader = processorLoader;
    this.onClose = onClose;
  }

  /** The files that were written, in the order in which they were asked for. */
  List<MemoryFile> outputs() {
    return outputs.values().stream().filter(MemoryFile::isWritten).toList();
  }

  @Override
  public boolean hasLocation(Location location) {
    return isOutput(location) || location == ANNOTATION_PROCESSOR_PATH || super.hasLocation(location);
  }

  /** javac looks here for plug-ins. It closes what it gets, so it gets a child of the real loader. */
  @Override
  public ClassLoader getClassLoader(Location location) {
    return new ClassLoader(processorLoader) {};
  }

  /** Sources that lie on the class path are not compiled, since the model would lack them. */
  @Override
  public Iterable<JavaFileObject> list(Location location, String name, Set<Kind> kinds, boolean recurse)
      throws IOException {
    if (isOutput(location)) return List.of();
    if (!kinds.contains(Kind.SOURCE)) return super.list(location, name, kinds, recurse);
    var others = EnumSet.copyOf(kinds);
    others.remove(Kind.SOURCE);
    return super.list(location, name, others, recurse);
  }

  @Override
  public boolean isSameFile(FileObject a, FileObject b) {
    if (a instanceof MemoryFile || b instanceof MemoryFile) return a.toUri().equals(b.toUri());
    return super.isSameFile(a, b);
  }

  @Override
  public boolean contains(Location location, FileObject file) throws IOException {
    if (!(file instanceof MemoryFile memory)) return !isOutput(location) && super.contains(location, file);
    return location == (memory.location == null ? SOURCE_PATH : memory.location);
  }

  @Override
  public JavaFileObject getJavaFileForInput(Location location, String name, Kind kind) throws IOException {
    return isOutput(location) ? null : super.getJavaFileForInput(location, name, kind);
  }

  @Override
  public FileObject getFileForInput(Location location, String packageName, String name) throws IOException {
    String path = pathOf(packageName, name);
    if (isOutput(location)) return getFileForOutput(location, packageName, name, null);
    byte[] content = resources.get(path);
    if (content == null && location == ANNOTATION_PROCESSOR_PATH) {
      try (var in = processorLoader.getResourceAsStream(path)) {
        if (in != null) content = in.readAllBytes();
      }
    }
    return content == null
        ? super.getFileForInput(location, packageName, name)
        : new MemoryFile(location, path, Kind.OTHER, content, () -> {});
  }

  @Override
  public JavaFileObject getJavaFileForOutput(Location location, String name, Kind kind, FileObject sibling)
      throws IOException {
    var file = output(location, pathOf("", name.replace('.', '/') + kind.extension), kind);
    if (sibling instanceof MemoryFile source) file.source = source;
    return file;
  }

  @Override
  public FileObject getFileForOutput(Location location, String packageName, String name, FileObject sibling)
      throws IOException {
    return output(location, pathOf(packageName, name), Kind.OTHER);
  }

  private MemoryFile output(Location location, String path, Kind kind) {
    if (!isOutput(location)) throw new IllegalArgumentException("Cannot write to " + location.getName());
    List<Object> key = List.of(location, path);
    var file = outputs.get(key);
    // A look for a resource of the same path must not decide the kind of a source or class.
    if (file == null || !file.isWritten() && file.getKind() != kind) {
      Runnable closed = () -> onClose.accept(outputs.get(key));
      file = new MemoryFile(location, path, kind, resources.get(path), closed);
      outputs.put(key, file);
    }
    return file;
  }

  private static boolean isOutput(Location location) {
    return location == CLASS_OUTPUT || location == SOURCE_OUTPUT;
  }

  /** Refuses a name that could leave its root. javac would hide an unchecked exception in one of its own. */
  private static String pathOf(String packageName, String name) throws FilerException {
    String path = packageName.isEmpty() ? name : packageName.replace('.', '/') + "/" + name;
    if (path.contains("\\")
        || path.contains("\0")
        || path.matches("(?s)[A-Za-z]:.*")
        || Arrays.stream(path.split("/", -1)).anyMatch(Set.of("", ".", "..")::contains)) {
      throw new FilerException("Invalid relative name: " + name);
    }
    return path;
  }
}
