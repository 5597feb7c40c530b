package expectjava;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The fresh folder of one request. */
final class Workspace {
  final Path root;
  final Path classes;
  final Path generated;
  final FileNames names;

  private final Path resources;
  private final Map<Path, byte[]> provided = new HashMap<>();

  Workspace(Path folder) throws IOException {
    root = Files.createDirectories(folder).toRealPath();
    classes = Files.createDirectory(root.resolve("classes"));
    generated = Files.createDirectory(root.resolve("generated"));
    resources = root.resolve("resources");
    names = new FileNames(root);
  }

  /** Puts the request's resources where a processor finds them in every location. */
  void provideResources(Channel.Request request) throws IOException {
    var contents = request.get("resourceContent").iterator();
    for (String path : request.get("resourcePath")) {
      byte[] bytes = Base64.getDecoder().decode(contents.next());
      for (Path folder : List.of(resources, classes, generated)) {
        Path file = folder.resolve(path);
        if (!names.allow(file)) continue;
        Files.createDirectories(file.getParent());
        provided.put(Files.write(file, bytes), bytes);
      }
    }
  }

  /** Whether a file is a resource that is still as it was provided. */
  boolean isAsProvided(Path file) throws IOException {
    return provided.containsKey(file) && Arrays.equals(provided.get(file), Files.readAllBytes(file));
  }

  /** A search path, with the resources first. */
  List<Path> withResources(List<Path> entries) {
    var path = new ArrayList<>(entries);
    if (!provided.isEmpty()) path.add(0, resources);
    return path;
  }

  /** The files in a folder and below it, sorted. Links are not followed. */
  static List<Path> filesIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) return List.of();
    try (var files = Files.find(folder, Integer.MAX_VALUE, (path, attributes) -> attributes.isRegularFile())) {
      return files.sorted().toList();
    }
  }

  /** Removes what it can. The rest goes when the parent process ends. */
  static void remove(File file) {
    if (file.delete()) return;
    var inside = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (inside == null) return;
    for (File child : inside) remove(child);
    file.delete();
  }
}
