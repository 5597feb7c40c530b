package expectjava;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * Jars and folders that several loaders read, one after another. A class in a jar is read once, so the jars must not
 * change; a folder is read each time. Its files can be closed at any time, and are opened again on need.
 */
final class SearchPath {
  /** The manifest is null in a folder. */
  record ClassFile(byte[] bytes, CodeSource source, Manifest manifest) {}

  private record Entry(File file, URL url, boolean isFolder) {}

  private record InJar(Entry jar, ClassFile file) {}

  final ClassLoader parent;

  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, InJar> read = new ConcurrentHashMap<>();
  private final Map<Entry, Manifest> manifests = new IdentityHashMap<>();
  private final Map<Entry, JarFile> openJars = new IdentityHashMap<>();
  private URLClassLoader resources;
  private boolean isInUse;

  SearchPath(List<Path> paths, ClassLoader parent) throws IOException {
    this.parent = parent;
    for (Path path : paths) entries.add(new Entry(path.toFile(), path.toUri().toURL(), Files.isDirectory(path)));
  }

  URL[] urls() {
    return entries.stream().map(Entry::url).toArray(URL[]::new);
  }

  /** The first class file for a binary name; null if there is none. */
  synchronized ClassFile find(String name) throws IOException {
    isInUse |= !Preloader.isAtWork() && !hasGiven(name);
    try {
      return search(name);
    } finally {
      // Work ahead may go on after the files were closed, and must leave them so.
      if (!isInUse) closeFiles();
    }
  }

  private ClassFile search(String name) throws IOException {
    String path = name.replace('.', '/') + ".class";
    InJar known = read.get(name);
    for (Entry entry : entries) {
      if (known != null && entry == known.jar) return known.file;
      ClassFile file = entry.isFolder ? inFolder(entry, path) : known == null ? inJar(entry, path) : null;
      if (file == null) continue;
      if (!entry.isFolder) read.put(name, new InJar(entry, file));
      return file;
    }
    return null;
  }

  /** Whether a loader has had a class from one of the jars, which shows that the parent lacks it. */
  boolean hasGiven(String name) {
    return read.containsKey(name);
  }

  /** A loader that only finds resources. */
  synchronized URLClassLoader resources() {
    isInUse = true;
    if (resources == null) resources = new URLClassLoader(urls(), parent);
    return resources;
  }

  synchronized void closeFiles() throws IOException {
    for (JarFile jar : openJars.values()) jar.close();
    openJars.clear();
    if (resources != null) resources.close();
    resources = null;
    isInUse = false;
  }

  private static ClassFile inFolder(Entry folder, String path) throws IOException {
    var file = new File(folder.file, path);
    if (!file.isFile()) return null;
    return new ClassFile(Files.readAllBytes(file.toPath()), new CodeSource(folder.url, (CodeSigner[]) null), null);
  }

  private ClassFile inJar(Entry entry, String path) throws IOException {
    JarFile jar = openJars.get(entry);
    if (jar == null) {
      jar = new JarFile(entry.file, true, JarFile.OPEN_READ, JarFile.runtimeVersion());
      openJars.put(entry, jar);
    }
    var member = jar.getJarEntry(path);
    if (member == null) return null;
    if (!manifests.containsKey(entry)) manifests.put(entry, jar.getManifest());
    try (var in = jar.getInputStream(member)) {
      // The signers are known once the entry has been read.
      byte[] bytes = in.readAllBytes();
      return new ClassFile(bytes, new CodeSource(entry.url, member.getCodeSigners()), manifests.get(entry));
    }
  }
}
