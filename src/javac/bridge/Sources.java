package expectjava;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The given sources, as files. */
final class Sources {
  /**
   * @param name the path that the user gave
   * @param file what the compiler reads
   * @param escapes where in it a character that the encoding lacks is written as a Unicode escape
   */
  record Source(String name, Path file, List<Integer> escapes) {
    /** The offset in the user's text of an offset in the file. */
    long offsetInText(long offset) {
      return offset - (ESCAPE_LENGTH - 1) * escapes.stream().filter(at -> at < offset).count();
    }
  }

  private static final int ESCAPE_LENGTH = 6;
  private static final String UNSAFE =
      File.separatorChar == '/' ? "\\x00|\\p{Cs}" : "[\\x00-\\x1f<>:\"|?*]|\\p{Cs}";

  final List<Source> all = new ArrayList<>();
  final Charset charset;

  private final Workspace workspace;
  private final Set<Path> roots = new LinkedHashSet<>();
  private final Set<Path> originals = new HashSet<>();

  Sources(Channel.Request request, Workspace workspace) throws IOException, Refusal {
    this.workspace = workspace;
    charset = charsetOf(request.get("args"));
    var contents = request.get("sourceContent").iterator();
    var packages = request.get("sourcePackage").iterator();
    for (String name : request.get("sourcePath")) add(name, contents.next(), packages.next());
  }

  List<Path> files() {
    return all.stream().map(Source::file).toList();
  }

  /** Folders that hold these sources and no others. */
  List<Path> sourcePath() {
    return workspace.withResources(List.copyOf(roots));
  }

  /** Whether a file is compiled where the user keeps it, so that only its copy is on the source path. */
  boolean isOriginal(Path file) {
    return originals.contains(file);
  }

  private void add(String name, String text, String packageFolder) throws IOException, Refusal {
    var escapes = new ArrayList<Integer>();
    byte[] bytes = escaped(text, escapes).getBytes(charset);
    Path copy = write(name, bytes, packageFolder);
    // Processors such as Lombok look for their configuration beside a source.
    Path original = originalOf(name, bytes);
    all.add(new Source(name, original != null && originals.add(original) ? original : copy, escapes));
  }

  /** Sources with the same path get different folders. */
  private Path write(String name, byte[] bytes, String packageFolder) throws IOException, Refusal {
    for (int attempt = 1; ; attempt++) {
      Path root = workspace.root.resolve(attempt == 1 ? "sources" : "sources-" + attempt);
      Path file = confined(root, name);
      if (!workspace.names.allow(file)) workspace.names.requireNoFault();
      if (Files.exists(file)) continue;
      try {
        Files.createDirectories(file.getParent());
        Files.write(file, bytes);
      } catch (IOException e) {
        throw new Refusal("The source " + name + " cannot be written to a file: " + e);
      }
      roots.add(rootOf(file, root, packageFolder));
      return file;
    }
  }

  /** A path below the root, whatever the name. */
  private static Path confined(Path root, String name) {
    Path file = root;
    for (String part : (name.endsWith(".java") ? name : name + ".java").split("[/\\\\]")) {
      if (!part.equals(".")) file = file.resolve(part.equals("..") ? "__" : part.replaceAll(UNSAFE, "_"));
    }
    return file;
  }

  /** The folder from which the package's name leads to the file, if there is one. */
  private static Path rootOf(Path file, Path root, String packageFolder) {
    Path folder = file.getParent();
    var parts = packageFolder.isEmpty() ? new String[0] : packageFolder.split("/");
    for (int i = parts.length - 1; i >= 0; i--, folder = folder.getParent()) {
      if (folder.equals(root) || !folder.getFileName().toString().equals(parts[i])) return root;
    }
    return folder;
  }

  private static Path originalOf(String name, byte[] bytes) throws IOException {
    try {
      Path file = Path.of(name);
      if (!name.endsWith(".java") || !Files.isRegularFile(file) || !Files.isReadable(file)) return null;
      Path real = file.toRealPath();
      boolean isSame = real.endsWith(file.getFileName()) && Arrays.equals(Files.readAllBytes(real), bytes);
      return isSame ? real : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private String escaped(String text, List<Integer> escapes) {
    CharsetEncoder encoder = charset.newEncoder();
    if (encoder.canEncode(text)) return text;
    var result = new StringBuilder();
    for (int codePoint : text.codePoints().toArray()) {
      String character = Character.toString(codePoint);
      if (encoder.reset().canEncode(character)) {
        result.append(character);
        continue;
      }
      for (char unit : character.toCharArray()) {
        escapes.add(result.length());
        result.append(String.format("\\u%04x", (int) unit));
      }
    }
    return result.toString();
  }

  private static Charset charsetOf(List<String> args) {
    int at = args.lastIndexOf("-encoding");
    if (at < 0 || at == args.size() - 1) return UTF_8;
    try {
      Charset named = Charset.forName(args.get(at + 1));
      return named.canEncode() ? named : UTF_8;
    } catch (IllegalArgumentException e) {
      // The compiler reports it.
      return UTF_8;
    }
  }
}
