import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A case as harness/javac.ts lays it out: src/, library/ and settings.txt, a key=value a line. */
record Case(Path folder, Map<String, List<String>> settings) {
  static Case read(Path folder) throws IOException {
    Map<String, List<String>> settings = new HashMap<>();
    for (String line : Files.readAllLines(folder.resolve("settings.txt"))) {
      String[] parts = line.split("=", 2);
      settings.computeIfAbsent(parts[0], key -> new ArrayList<>()).add(parts[1]);
    }
    return new Case(folder, settings);
  }

  boolean has(String key) {
    return settings.containsKey(key);
  }

  List<String> values(String key) {
    return settings.getOrDefault(key, List.of());
  }

  String value(String key) {
    return settings.get(key).get(0);
  }

  List<Path> paths(String key) {
    return values(key).stream().map(Path::of).toList();
  }

  List<Path> filesIn(String subfolder) throws IOException {
    try (var walk = Files.walk(folder.resolve(subfolder))) {
      return walk.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
