import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Scripted processors that javac can load by name. Each reads its script from the processor path. */
public abstract class Scripted extends ScriptedProcessor {
  private static final List<String> PRINTED =
      new ArrayList<>() {
        @Override
        public boolean add(String line) {
          System.out.println(line);
          return true;
        }
      };

  Scripted(String name) throws IOException {
    super(name, PRINTED);
    try (var script = getClass().getResourceAsStream(name + ".script")) {
      for (String line : new String(script.readAllBytes(), UTF_8).split("\n")) {
        var fields = Stream.of(line.split(" ", -1)).map(field -> URLDecoder.decode(field, UTF_8)).toList();
        configure(fields.get(0), fields.subList(1, fields.size()));
      }
    }
  }
}
