package expectjava.maven;

import static expectjava.maven.Exchange.object;
import static java.util.Collections.singletonList;

import java.io.File;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Runs the compiler plugin once more after its real work, with a stand-in for javac that takes the arguments and
 * stops it. So the answer is the plugin's own, also when it had nothing to compile.
 */
final class DryRun {
  /** It holds a source that has never been compiled. */
  private static final String PROBE = new File(Exchange.FOLDER, "probe").getPath();

  private Map<String, Object> call;

  /** The arguments and the JDK of the call; null if this execution is skipped. */
  Map<String, Object> of(Any mojo) {
    Any plugin4 = mojo.get("mojoV4");
    Any plugin = plugin4.value == null ? mojo : plugin4;
    if (Boolean.TRUE.equals(plugin.get("skip").value) || Boolean.TRUE.equals(plugin.get("skipMain").value)) return null;
    try {
      if (plugin4.value == null) runVersion3(plugin);
      else runVersion4(plugin);
    } catch (RuntimeException e) {
      if (call == null) throw e;
    }
    if (call == null) throw new IllegalStateException("it did not call the compiler");
    return call;
  }

  private void runVersion3(Any plugin) {
    List<String> roots = plugin.get("compileSourceRoots").texts();
    roots.add(PROBE);
    plugin.set("compileSourceRoots", roots);
    for (String filter : "includes excludes testIncludes testExcludes".split(" ")) plugin.set(filter, new HashSet<>());
    // An incremental build would first delete the classes.
    plugin.set("useIncrementalCompilation", false);
    plugin.set("compilerId", "javac");
    Any manager = plugin.get("compilerManager");
    Any javac = manager.call("getCompiler", "javac");
    Object standIn =
        replacing(
            javac,
            "org.codehaus.plexus.compiler.Compiler",
            "performCompile",
            args -> {
              Any configuration = new Any(args[0]);
              List<String> line = javac.call("createCommandLine", args[0]).texts();
              return stop(line, configuration.call("getExecutable"), configuration.call("isFork"));
            });
    String type = "org.codehaus.plexus.compiler.manager.CompilerManager";
    plugin.set("compilerManager", replacing(manager, type, "getCompiler", args -> standIn));
    plugin.call("execute");
  }

  private void runVersion4(Any plugin) {
    // A forked compiler has a file manager of the plugin's own, which does not tell its paths.
    Any javac = new Any(ToolProvider.getSystemJavaCompiler());
    Object standIn =
        replacing(
            javac,
            "javax.tools.JavaCompiler",
            "getTask",
            args -> {
              List<String> line = new Any(args[3]).texts();
              String encoding = plugin.get("encoding").text();
              if (encoding != null) line.addAll(Arrays.asList("-encoding", encoding));
              addPath(line, "-classpath", args[1], "CLASS_PATH");
              addPath(line, "--module-path", args[1], "MODULE_PATH");
              addPath(line, "-processorpath", args[1], "ANNOTATION_PROCESSOR_PATH");
              addPath(line, "--processor-module-path", args[1], "ANNOTATION_PROCESSOR_MODULE_PATH");
              return stop(line, plugin.get("executable"), plugin.get("fork"));
            });
    Object options = plugin.call("parseParameters", javac.value).value;
    plugin.call("createExecutor", (Object) null).call("compile", standIn, options, new StringWriter());
    // Still here, so the module has no sources.
    plugin.set("compileSourceRoots", singletonList(PROBE));
    plugin.call("createExecutor", (Object) null).call("compile", standIn, options, new StringWriter());
  }

  private static void addPath(List<String> line, String option, Object manager, String location) {
    Iterable<? extends File> files = ((StandardJavaFileManager) manager).getLocation(StandardLocation.valueOf(location));
    List<String> paths = new ArrayList<>(new Any(files).texts());
    // Where the plugin sets no class path, the file manager has Maven's own.
    if (paths.isEmpty() || String.join(File.pathSeparator, paths).equals(System.getProperty("java.class.path"))) return;
    line.add(option);
    line.add(String.join(File.pathSeparator, paths));
  }

  private Object stop(List<String> line, Any executable, Any isForked) {
    boolean isOther = Boolean.TRUE.equals(isForked.value) && executable.value != null;
    line.removeIf(arg -> arg.endsWith(".java") && new File(arg).isFile());
    call =
        object(
            "args", line,
            "executable", isOther ? executable.text() : null,
            "javaVersion", System.getProperty("java.specification.version"));
    throw new IllegalStateException("The dry run ends here.");
  }

  /** An object that is like another, but for one method of an interface. */
  private static Object replacing(Any original, String type, String name, Function<Object[], Object> replacement) {
    try {
      ClassLoader loader = Thread.currentThread().getContextClassLoader();
      return Proxy.newProxyInstance(
          loader,
          new Class<?>[] {loader.loadClass(type)},
          (self, method, args) ->
              method.getName().equals(name) ? replacement.apply(args) : method.invoke(original.value, args));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
