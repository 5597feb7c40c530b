package expectjava;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Requests on standard input and replies on standard output; jvm/protocol.ts is the other end. */
final class Channel {
  /** Named lists of strings. */
  record Request(Map<String, List<String>> fields) {
    List<String> get(String name) {
      return fields.getOrDefault(name, List.of());
    }

    boolean has(String name) {
      return fields.containsKey(name);
    }

    String one(String name) {
      return get(name).get(0);
    }

    List<Path> paths(String name) {
      return get(name).stream().map(Path::of).toList();
    }
  }

  /** Small enough for one atomic write, so that no other writer can split a line. */
  private static final int CHUNK = 2000;

  private final DataInputStream in =
      new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in)));
  private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);
  private final String token;

  Channel(String token) {
    this.token = token;
  }

  Request receive() throws IOException {
    var fields = new HashMap<String, List<String>>();
    for (int count = in.readInt(); count > 0; count--) {
      fields.computeIfAbsent(readString(), name -> new ArrayList<>()).add(readString());
    }
    return new Request(fields);
  }

  /** Sends JSON in lines that start with the token. The last has "." after it, and the others "+". */
  void send(Object message) throws IOException {
    var json = new StringBuilder();
    append(json, message);
    for (int from = 0; from < json.length(); from += CHUNK) {
      int to = Math.min(from + CHUNK, json.length());
      var line = new StringBuilder(token).append(to == json.length() ? '.' : '+');
      out.write(line.append(json, from, to).append('\n').toString().getBytes(US_ASCII));
    }
  }

  private String readString() throws IOException {
    var bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return ByteBuffer.wrap(bytes).asCharBuffer().toString();
  }

  private static void append(StringBuilder json, Object value) {
    if (value instanceof Map<?, ?> map) {
      String separator = "";
      json.append('{');
      for (var entry : map.entrySet()) {
        append(json.append(separator), entry.getKey());
        append(json.append(':'), entry.getValue());
        separator = ",";
      }
      json.append('}');
    } else if (value instanceof Collection<?> items) {
      String separator = "";
      json.append('[');
      for (Object item : items) {
        append(json.append(separator), item);
        separator = ",";
      }
      json.append(']');
    } else if (value instanceof byte[] bytes) {
      json.append('"').append(Base64.getEncoder().encodeToString(bytes)).append('"');
    } else if (value instanceof String text) {
      appendString(json, text);
    } else {
      json.append(value);
    }
  }

  private static void appendString(StringBuilder json, String text) {
    json.append('"');
    for (char c : text.toCharArray()) {
      if (c >= ' ' && c <= '~' && c != '"' && c != '\\') json.append(c);
      else json.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
    }
    json.append('"');
  }
}
