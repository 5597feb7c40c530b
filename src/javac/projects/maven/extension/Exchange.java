package expectjava.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** The folder through which the extension and extension.ts talk. */
final class Exchange {
  static final File FOLDER = new File(System.getenv("EXPECT_JAVA_EXCHANGE"));

  private Exchange() {}

  /** The folders of the modules to report on. */
  static String[] modules() {
    try {
      return new String(Files.readAllBytes(new File(FOLDER, "modules.txt").toPath()), UTF_8).split("\0");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static boolean isIn(Any project, String folder) {
    try {
      File own = (File) project.call("getBasedir").value;
      return own != null && Files.isSameFile(own.toPath(), new File(folder).toPath());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void report(Map<String, Object> report) {
    try {
      Files.write(new File(FOLDER, "report.json").toPath(), json(report).getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A JSON object, from names and values in turn. */
  static Map<String, Object> object(Object... parts) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < parts.length; i += 2) object.put((String) parts[i], parts[i + 1]);
    return object;
  }

  private static String json(Object value) {
    if (value == null || value instanceof Boolean) return String.valueOf(value);
    if (value instanceof Collection) {
      return ((Collection<?>) value).stream().map(Exchange::json).collect(joining(",", "[", "]"));
    }
    if (value instanceof Map) {
      return ((Map<?, ?>) value)
          .entrySet().stream().map(e -> json(e.getKey()) + ":" + json(e.getValue())).collect(joining(",", "{", "}"));
    }
    return value
        .toString()
        .chars()
        .mapToObj(c -> c < ' ' || c == '"' || c == '\\' ? String.format("\\u%04x", c) : String.valueOf((char) c))
        .collect(joining("", "\"", "\""));
  }
}
