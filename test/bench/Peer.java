import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A compiler that does the work of ours.mjs in this process, and prints the figures as JSON. */
abstract class Peer {
  abstract void compileText(String text, Asker asker) throws IOException;

  /** Compiles some sources of java.base, which lie under one folder. */
  abstract void compileFiles(Path module, List<Path> files, Asker asker) throws IOException;

  /** Takes `fixtures TEMPLATE COUNT` or `tree FOLDER`. */
  final void run(String[] args) throws IOException {
    var times = new ArrayList<Double>();
    boolean isTree = args[0].equals("tree");
    for (int i = 0; i < (isTree ? 1 : Integer.parseInt(args[2])); i++) {
      long start = System.nanoTime();
      var asker = new Asker(isTree ? "java.util.ArrayList" : "zoo.Herd" + i);
      if (isTree) compileFiles(Path.of(args[1]), filesIn(Path.of(args[1])), asker);
      else compileText(args[1].replace("NAME", "Herd" + i), asker);
      asker.requireAsked();
      times.add((System.nanoTime() - start) / 1e6);
    }
    System.out.println("{\"times\":" + times + ",\"peakKb\":" + peakKb() + "}");
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (var walk = Files.walk(folder)) {
      return walk.filter(Files::isRegularFile).toList();
    }
  }

  /** The most memory that the process has held, where Linux tells. */
  private static String peakKb() throws IOException {
    Path status = Path.of("/proc/self/status");
    if (!Files.exists(status)) return "null";
    return Files.readString(status).replaceAll("(?s).*VmHWM:\\s*(\\d+).*", "$1");
  }
}
