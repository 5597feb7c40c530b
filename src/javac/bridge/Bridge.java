package expectjava;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TimeZone;
import java.util.concurrent.ForkJoinWorkerThread;

/** The warm JVM. It serves one request at a time, and ends when its standard input does. */
public final class Bridge {
  private static final long STACK_BYTES = 16 << 20;
  /** How long shutdown hooks may take. jvm/jvm.ts waits a little longer. */
  private static final long HOOK_MILLIS = 10_000;

  private final Channel channel;
  private final FileManagers fileManagers = new FileManagers();
  private final ProcessorLoaders loaders = new ProcessorLoaders();
  private final ThreadGroup threads = new ThreadGroup("compilation");
  private final FileOutputStream stdout = new FileOutputStream(FileDescriptor.out);
  private final PrintStream log = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
  private final Properties properties = System.getProperties();
  private final Locale locale = Locale.getDefault();
  private volatile Thread working;

  private Bridge(String token) {
    channel = new Channel(token);
  }

  /** The arguments are the folder of the compiled bridge, and the token of the channel. */
  public static void main(String[] args) throws Exception {
    // The cache would go on serving resources from a jar that has been rebuilt.
    URLConnection.setDefaultUseCaches("jar", false);
    loadAllClasses(Path.of(args[0]));
    new Bridge(args[1]).serve();
  }

  /** The folder is a cache, and may be deleted at any time. */
  private static void loadAllClasses(Path folder) throws IOException, ReflectiveOperationException {
    for (Path file : Workspace.filesIn(folder.resolve("expectjava/expectjava"))) {
      Class.forName(Bridge.class.getModule(), "expectjava." + file.getFileName().toString().replace(".class", ""));
    }
    Javac.defineWatchedFiler(folder.resolve("jdk.compiler"));
  }

  /** This thread only reads, so it sees the parent go even while a processor hangs. */
  private void serve() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::end));
    try {
      channel.send("ready");
      while (true) {
        var request = channel.receive();
        channel.send("accepted");
        working = new Thread(threads, () -> answer(request), "javac", STACK_BYTES);
        working.start();
      }
    } catch (IOException e) {
      // The parent has gone. To exit rather than halt lets agents such as JaCoCo write their files.
      System.exit(0);
    }
  }

  private void answer(Channel.Request request) {
    try {
      resetGlobals();
      Region.enter(request);
      var reply = replyTo(request);
      // An interrupt closes the jars that are kept open.
      if (Thread.interrupted() || hasStrayThreads()) reply.put("spent", true);
      channel.send(reply);
      if (request.has("folder")) Workspace.remove(Path.of(request.one("folder")).toFile());
    } catch (Throwable e) {
      e.printStackTrace(log);
      working = null;
      System.exit(1);
    }
  }

  private Map<String, Object> replyTo(Channel.Request request) throws IOException {
    if (!request.has("sourcePath")) return Evaluation.run(request);
    Compiler compiler =
        request.has("ecj") ? new Ecj(request, EcjClasses.of(request)) : new Javac(request, fileManagers.get(request));
    var loader = loaders.acquire(request, compiler.loader());
    var workspace = new Workspace(Path.of(request.one("folder")));
    try {
      try {
        return new Compilation(request, compiler, workspace).run(loader);
      } finally {
        // Whatever else went wrong may have come of this.
        workspace.names.requireNoFault();
      }
    } catch (Refusal e) {
      return new HashMap<>(Map.of("refused", e.getMessage()));
    } finally {
      loaders.release();
      if (FileNames.IS_WINDOWS) closeJars();
    }
  }

  /** On Windows, a build cannot replace a jar that is open. */
  private void closeJars() throws IOException {
    loaders.closeFiles();
    fileManagers.closeFiles();
    EcjClasses.closeFiles();
  }

  /** Undoes what earlier code may have set, and keeps the next from the channel. */
  private void resetGlobals() {
    System.setProperties((Properties) properties.clone());
    Locale.setDefault(locale);
    TimeZone.setDefault(null);
    Thread.setDefaultUncaughtExceptionHandler(null);
    System.setIn(InputStream.nullInputStream());
    System.setOut(output());
    System.setErr(output());
  }

  /** Unbuffered, so that what was printed arrives even if the JVM then dies. */
  private PrintStream output() {
    return new PrintStream(stdout, true, UTF_8) {
      @Override
      public void close() {}
    };
  }

  /** A thread that is left running could print or exit during another request. */
  private boolean hasStrayThreads() {
    var live = new Thread[threads.activeCount() + 1];
    return Arrays.stream(live, 0, threads.enumerate(live))
        .anyMatch(t -> !isOfCompiler(t) && !isIdlePoolThread(t));
  }

  /** ecj keeps pools of threads with such names. */
  private static boolean isOfCompiler(Thread thread) {
    return thread.getName().equals("javac") || thread.getName().startsWith("Compiler ");
  }

  private static boolean isIdlePoolThread(Thread thread) {
    return thread instanceof ForkJoinWorkerThread worker && worker.getPool().isQuiescent();
  }

  /** Tells where a request hangs or exits, ends the processes that it started, and limits the other hooks. */
  private void end() {
    Thread stuck = working;
    if (stuck != null) for (var frame : stuck.getStackTrace()) log.println("\tat " + frame);
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    var watchdog = new Thread(Bridge::haltLater);
    watchdog.setDaemon(true);
    watchdog.start();
  }

  private static void haltLater() {
    try {
      Thread.sleep(HOOK_MILLIS);
    } catch (InterruptedException e) {
      // Then it is now.
    }
    Runtime.getRuntime().halt(1);
  }
}
