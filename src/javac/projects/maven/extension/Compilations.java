package expectjava.maven;

import static expectjava.maven.Exchange.object;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;

/** Records how each execution of the compiler plugin calls javac for the modules that were asked for. */
public final class Compilations implements MojoExecutionListener {
  private static final Map<String, List<Object>> BY_POM = new HashMap<>();

  static void watch(Any module) {
    BY_POM.put(module.call("getFile").text(), new ArrayList<>());
  }

  /** Null for a module that is not watched. */
  static List<Object> of(Any module) {
    return BY_POM.get(module.call("getFile").text());
  }

  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent given) {
    Any event = new Any(given);
    Any execution = event.call("getExecution");
    String goal = execution.call("getGoal").text();
    List<Object> recorded = of(event.call("getProject"));
    if (recorded == null || !execution.call("getArtifactId").text().equals("maven-compiler-plugin")) return;
    if (!goal.equals("compile") && !goal.equals("testCompile")) return;
    Map<String, Object> compilation = object("isTest", goal.equals("testCompile"));
    try {
      Map<String, Object> call = new DryRun().of(event.call("getMojo"));
      if (call == null) return;
      compilation.putAll(call);
    } catch (RuntimeException | LinkageError e) {
      // A processor's module has no need of the answer, so its build goes on.
      compilation.put("fault", "maven-compiler-plugin " + execution.call("getVersion").text() + ": " + e.getMessage());
    }
    recorded.add(compilation);
  }

  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) {}

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {}
}
