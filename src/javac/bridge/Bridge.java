package expectjava;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.URLConnection;
import java.util.Arrays;
import java.util.Locale;
import java.util.Properties;
import java.util.concurrent.ForkJoinWorkerThread;

/** The warm JVM. It compiles one request at a time, and ends when its standard input does. */
public final class Bridge {
  private static final long STACK_BYTES = 16 << 20;

  private final Channel channel;
  private final FileManagers fileManagers = new FileManagers();
  private final ProcessorLoaders loaders = new ProcessorLoaders();
  private final ThreadGroup threads = new ThreadGroup("compilation");
  private final FileOutputStream stdout = new FileOutputStream(FileDescriptor.out);
  private final PrintStream log = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
  private final Properties properties = System.getProperties();
  private final Locale locale = Locale.getDefault();
  private volatile Thread compiling;

  private Bridge(String token) {
    channel = new Channel(token);
  }

  public static void main(String[] args) throws IOException {
    // The cache would go on serving resources from a jar that has been rebuilt.
    URLConnection.setDefaultUseCaches("jar", false);
    new Bridge(args[0]).serve();
  }

  /** This thread only reads, so it sees the parent go even while a processor hangs. */
  private void serve() throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::end));
    try {
      channel.send("ready");
      while (true) {
        var request = channel.receive();
        channel.send("accepted");
        compiling = new Thread(threads, () -> answer(request), "javac", STACK_BYTES);
        compiling.start();
      }
    } finally {
      end();
      Runtime.getRuntime().halt(0);
    }
  }

  private void answer(Channel.Request request) {
    try {
      resetGlobals();
      var loader = loaders.acquire(request);
      var reply = new Compilation(request, fileManagers).run(loader);
      loaders.release(loader);
      // An interrupt closes the jars that are kept open.
      if (Thread.interrupted() || hasStrayThreads()) reply.put("spent", true);
      channel.send(reply);
    } catch (Throwable e) {
      e.printStackTrace(log);
      Runtime.getRuntime().halt(1);
    }
  }

  /** Undoes what an earlier processor may have set, and keeps the next from the channel. */
  private void resetGlobals() {
    System.setProperties((Properties) properties.clone());
    Locale.setDefault(locale);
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

  /** A thread that a processor leaves running could print or exit during another compilation. */
  private boolean hasStrayThreads() {
    var live = new Thread[threads.activeCount() + 1];
    return Arrays.stream(live, 0, threads.enumerate(live))
        .anyMatch(t -> !t.getName().equals("javac") && !(t instanceof ForkJoinWorkerThread));
  }

  /** Tells where a compilation hangs or exits, and ends the processes that it started. */
  private void end() {
    if (compiling != null) for (var frame : compiling.getStackTrace()) log.println("\tat " + frame);
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
  }
}
