import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes JSON in ASCII, so that lone surrogates survive. */
final class Json {
  private Json() {}

  static String array(Stream<String> items) {
    return items.collect(Collectors.joining(",", "[", "]"));
  }

  static String quote(Object value) {
    StringBuilder out = new StringBuilder("\"");
    for (char c : value.toString().toCharArray()) {
      if (c < ' ' || c > '~' || c == '"' || c == '\\') out.append(String.format("\\u%04x", (int) c));
      else out.append(c);
    }
    return out.append('"').toString();
  }
}
