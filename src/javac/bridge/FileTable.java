package expectjava;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.FileObject;
import javax.tools.JavaFileObject.Kind;

/** The sources and then the outputs. A reply refers to a file by its index here, and never by where it was. */
final class FileTable {
  private final Workspace workspace;
  private final Sources sources;
  private final List<Outputs.Output> outputs;
  private final Map<Path, Integer> indexes = new HashMap<>();

  FileTable(Workspace workspace, Sources sources, List<Outputs.Output> outputs) {
    this.workspace = workspace;
    this.sources = sources;
    this.outputs = outputs;
    int index = 0;
    for (var source : sources.all) indexes.put(source.file(), index++);
    for (var output : outputs) indexes.put(output.file, index++);
  }

  /** Null for a file inside an archive. */
  static Path pathOf(FileObject file) {
    var uri = file.toUri();
    return "file".equals(uri.getScheme()) ? Path.of(uri).normalize() : null;
  }

  /** -1 for null and for any other file. */
  int indexOf(FileObject file) {
    return file == null ? -1 : indexOf(pathOf(file));
  }

  int indexOf(Path file) {
    return indexes.getOrDefault(file, -1);
  }

  /** The offset in the user's text of an offset that the compiler gives. */
  long offsetIn(int index, long offset) {
    return index >= 0 && index < sources.all.size() ? sources.all.get(index).offsetInText(offset) : offset;
  }

  /** A message that names files as the user does. A URI stays whole. */
  String withGivenPaths(String message) {
    if (!message.contains(File.separator)) return message;
    for (var source : sources.all) message = replacePath(message, source.file().toString(), source.name());
    for (Path folder : List.of(workspace.generated, workspace.classes)) {
      message = replacePath(message, folder + File.separator, "");
    }
    return message;
  }

  List<Object> describeOutputs() throws IOException {
    var descriptions = new ArrayList<Object>();
    for (var output : outputs) {
      boolean isGenerated = output.file.startsWith(workspace.generated);
      Path path = (isGenerated ? workspace.generated : workspace.classes).relativize(output.file);
      byte[] bytes = Files.readAllBytes(output.file);
      var description = new HashMap<String, Object>();
      description.put("path", path.toString().replace(File.separatorChar, '/'));
      description.put("location", isGenerated ? "SOURCE_OUTPUT" : "CLASS_OUTPUT");
      description.put("kind", output.kind.name());
      description.put("bytes", bytes);
      description.put("isCompiled", output.isCompiled);
      description.put("source", indexOf(output.source));
      description.put("round", output.round);
      description.put("author", output.author);
      description.put("origins", output.origins);
      if (isInOtherEncoding(output.kind, bytes)) description.put("text", new String(bytes, sources.charset));
      descriptions.add(description);
    }
    return descriptions;
  }

  /** A processor may write a resource as UTF-8 bytes whatever the compiler's encoding. */
  private boolean isInOtherEncoding(Kind kind, byte[] bytes) {
    if (kind == Kind.CLASS || sources.charset.equals(UTF_8)) return false;
    return kind == Kind.SOURCE || !Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
  }

  private static String replacePath(String text, String path, String name) {
    if (!text.contains(path)) return text;
    return text.replaceAll("(?<!file:|file://)" + Pattern.quote(path), Matcher.quoteReplacement(name));
  }
}
