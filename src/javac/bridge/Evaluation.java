package expectjava;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Runs a compiled snippet; evaluate/snippet.ts writes its class. */
final class Evaluation {
  private static final int MOST_CAUSES = 20;

  private Evaluation() {}

  /** Runs the request's snippet in a loader of its own, so that static state is fresh. */
  static Map<String, Object> run(Channel.Request request) throws IOException {
    var urls = new ArrayList<URL>();
    for (Path entry : request.paths("classPath")) urls.add(entry.toUri().toURL());
    try (var loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getSystemClassLoader())) {
      Thread.currentThread().setContextClassLoader(loader);
      return call(request.one("snippet"), loader, new Values(false));
    }
  }

  /** The part of a reply that tells what a snippet returned or threw. */
  static Map<String, Object> call(String className, ClassLoader loader, Values values, Object... arguments) {
    var outcome = new HashMap<String, Object>();
    var reply = new HashMap<String, Object>(Map.of("evaluated", outcome));
    try {
      Class<?> snippet = loader.loadClass(className);
      var run = Arrays.stream(snippet.getDeclaredMethods()).filter(m -> m.getName().equals("$run")).findAny().get();
      run.setAccessible(true);
      Object result = run.invoke(null, arguments);
      // The snippet's own class stands for no value.
      if (result != snippet) outcome.put("value", values.describe(result));
    } catch (Refusal e) {
      outcome.put("unfit", e.getMessage());
    } catch (Throwable e) {
      Throwable thrown = e instanceof InvocationTargetException ? e.getCause() : e;
      outcome.put("exception", describe(thrown, MOST_CAUSES));
      // An overflow may have struck while a class of the JDK was being initialized.
      reply.put("spent", thrown instanceof VirtualMachineError);
    }
    return reply;
  }

  /** The stack trace, as far as an exception's own methods allow. */
  static String traceOf(Throwable thrown) {
    var trace = new StringWriter();
    try {
      thrown.printStackTrace(new PrintWriter(trace));
    } catch (RuntimeException | StackOverflowError e) {
      trace.append(thrown.getClass().getName()).append('\n');
      for (var frame : thrown.getStackTrace()) trace.append("\tat " + frame + "\n");
    }
    return trace.toString();
  }

  private static Map<String, Object> describe(Throwable thrown, int causesLeft) {
    var description = new HashMap<String, Object>();
    description.put("className", thrown.getClass().getName());
    description.put("trace", traceOf(thrown));
    try {
      description.put("message", thrown.getMessage());
    } catch (RuntimeException | StackOverflowError e) {
      description.put("message", null);
    }
    if (thrown.getCause() != null && causesLeft > 0) {
      description.put("cause", describe(thrown.getCause(), causesLeft - 1));
    }
    return description;
  }
}
