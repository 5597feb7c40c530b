package expectjava;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.tools.FileObject;
import javax.tools.JavaFileManager.Location;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;

/** The files in the output folders, and how each came to be there. */
final class Outputs {
  static final class Output {
    final Path file;
    final Kind kind;
    /** The round of processing in which it was closed; 0 for none. */
    int round;
    /** Whether it is a class file that the compiler made, rather than a processor. */
    boolean isCompiled;
    /** The source that it was compiled from, if the compiler tells. */
    FileObject source;
    /** The processor that created it through the Filer, if one did. */
    String author;

    List<Object> origins = List.of();

    Output(Path file, Kind kind) {
      this.file = file;
      this.kind = kind;
    }
  }

  /** Each processor with a location in which it tried to create a resource. */
  final Set<List<String>> resourceLocations = new LinkedHashSet<>();

  private final Map<Path, Output> known = new LinkedHashMap<>();
  private final Workspace workspace;
  private final IntSupplier round;
  private final Supplier<String> running;

  Outputs(Workspace workspace, IntSupplier round, Supplier<String> running) {
    this.workspace = workspace;
    this.round = round;
    this.running = running;
  }

  /** Notes where a resource is about to be created, which the Filer may yet refuse. */
  synchronized void askedFor(Location location) {
    if (location != null && running.get() != null) resourceLocations.add(List.of(running.get(), location.getName()));
  }

  /** Notes a source or class file that the Filer created, and gives what the processor gets. */
  JavaFileObject createdCode(JavaFileObject file, Element[] origins) {
    return WatchedFiles.code(file, created(file, file.getKind(), origins));
  }

  /** The same for a resource. */
  FileObject createdResource(FileObject file, Element[] origins) {
    return WatchedFiles.resource(file, created(file, Kind.OTHER, origins));
  }

  /** Notes a class file that the compiler is about to write. */
  synchronized void compiled(FileObject file, FileObject source) {
    var output = new Output(FileTable.pathOf(file), Kind.CLASS);
    output.isCompiled = true;
    output.source = source;
    known.put(output.file, output);
  }

  /** Notes the files that were written past the Filer. */
  synchronized void lookForOthers() {
    try {
      for (Path folder : List.of(workspace.generated, workspace.classes)) {
        for (Path file : Workspace.filesIn(folder)) {
          if (known.containsKey(file) || workspace.isAsProvided(file)) continue;
          var output = new Output(file, file.toString().endsWith(".class") ? Kind.CLASS : Kind.OTHER);
          output.isCompiled = output.kind == Kind.CLASS;
          output.round = output.isCompiled ? 0 : round.getAsInt();
          known.put(file, output);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What was written, in order. A compiler passes over a source or class that was left open, and so does this. */
  synchronized List<Output> written() throws IOException {
    lookForOthers();
    var written = new ArrayList<Output>();
    for (var output : known.values()) {
      boolean isOpen = output.round == 0 && !output.isCompiled;
      if (isOpen && (output.kind != Kind.OTHER || workspace.isAsProvided(output.file))) continue;
      if (Files.isRegularFile(output.file)) written.add(output);
    }
    return written;
  }

  /** Gives what to run when the file is closed. */
  private synchronized Runnable created(FileObject file, Kind kind, Element[] origins) {
    var output = new Output(FileTable.pathOf(file), kind);
    output.author = running.get();
    if (origins != null) {
      output.origins = Arrays.stream(origins).filter(Objects::nonNull).<Object>map(Mirrors::element).toList();
    }
    // ecj lets a processor name a file anywhere.
    if (output.file.startsWith(workspace.classes) || output.file.startsWith(workspace.generated)) {
      if (!workspace.names.allowOutput(output.file)) throw new IllegalStateException("cannot write " + output.file);
      known.put(output.file, output);
    }
    // A file of `init` belongs to the first round.
    return () -> output.round = output.round > 0 ? output.round : Math.max(1, round.getAsInt());
  }
}
