package expectjava;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds the names that Java allows, but that the file system under one compilation's folder cannot hold. */
final class FileNames {
  static final boolean IS_WINDOWS = File.separatorChar == '\\';

  private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com[1-9]|lpt[1-9])(\\..*)?");

  private final Path root;
  private final Map<String, String> outputsByLowerCase = new HashMap<>();
  private String fault;

  FileNames(Path root) {
    this.root = root;
  }

  /** Whether a file can be written under its name. If not, `requireNoFault` will say why. */
  synchronized boolean allow(Path file) {
    for (Path name : IS_WINDOWS && file.startsWith(root) ? root.relativize(file) : List.<Path>of()) {
      var device = DEVICE.matcher(name.toString());
      if (!device.matches() || !isReserved(name.toString())) continue;
      return refuse(
          "Windows cannot hold a file or folder called " + name + ", since " + device.group(1).toUpperCase(Locale.ROOT)
              + " is the name of a device there. Rename it, or run this test on another system.");
    }
    return true;
  }

  /** The same for a file that the compiler or a processor makes, which must not take the place of another. */
  synchronized boolean allowOutput(Path file) {
    String path = file.toString();
    String other = outputsByLowerCase.putIfAbsent(path.toLowerCase(Locale.ROOT), path);
    if (other == null || other.equals(path) || !ignoresCase()) return allow(file);
    return refuse(
        "The files " + shown(other) + " and " + shown(path) + " differ only in case, so this file system takes them"
            + " for one. Rename one, or run this test on a file system that tells case apart.");
  }

  synchronized void requireNoFault() throws Refusal {
    if (fault != null) throw new Refusal(fault);
  }

  private boolean refuse(String reason) {
    if (fault == null) fault = reason;
    return false;
  }

  /** Without the workspace and the output folder. */
  private String shown(String path) {
    String inWorkspace = path.substring(root.toString().length() + 1).replace(File.separatorChar, '/');
    return inWorkspace.substring(inWorkspace.indexOf('/') + 1);
  }

  private boolean ignoresCase() {
    return Files.exists(root.resolveSibling(root.getFileName().toString().toUpperCase(Locale.ROOT)));
  }

  /** Windows 11 reserves only NUL itself. The harmless NUL with an extension tells which rule holds. */
  private boolean isReserved(String name) {
    if (name.equalsIgnoreCase("nul")) return true;
    try {
      Files.write(root.resolve("nul.probe"), new byte[0]);
      return !List.of(root.toFile().list()).contains("nul.probe");
    } catch (IOException e) {
      return true;
    }
  }
}
