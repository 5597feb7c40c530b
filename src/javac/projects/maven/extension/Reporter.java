package expectjava.maven;

import static expectjava.maven.Exchange.object;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.execution.MavenSession;

/** Narrows a build to some modules and those that they need, and reports on them at its end. See report.ts. */
public final class Reporter extends AbstractMavenLifecycleParticipant {
  /** Maven sets it, as components.xml asks. */
  private Object resolver;

  private List<Any> modules;

  @Override
  public void afterProjectsRead(MavenSession given) {
    Any session = new Any(given);
    List<Any> modules = new ArrayList<>();
    for (String folder : Exchange.modules()) {
      modules.add(
          session.call("getProjects").each().stream()
              .filter(project -> Exchange.isIn(project, folder))
              .findFirst()
              .orElseThrow(() -> new IllegalStateException("Could not find the selected project in the reactor")));
    }
    Reactor.narrow(session, modules);
    modules.forEach(Compilations::watch);
    this.modules = modules;
  }

  @Override
  public void afterSessionEnd(MavenSession given) {
    Any session = new Any(given);
    // Under --fail-never, the lack of a report is the only sign of failure.
    if (modules == null || !session.call("getResult").call("getExceptions").each().isEmpty()) return;
    List<Object> projects = new ArrayList<>();
    for (Any project : session.call("getProjects").each()) projects.add(Projects.describe(project));
    List<Object> described = new ArrayList<>();
    for (Any module : modules) {
      described.add(
          object(
              "project", Projects.describe(module),
              "dependencies", dependencies(session, module),
              "compilations", Compilations.of(module)));
    }
    Exchange.report(object("modules", described, "projects", projects));
  }

  /** Those of every scope, in the order of a class path. */
  private Object dependencies(Any session, Any module) {
    Any request;
    try {
      String name = "org.apache.maven.project.DefaultDependencyResolutionRequest";
      request = new Any(Class.forName(name).getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    request.call("setMavenProject", module.value);
    request.call("setRepositorySession", session.call("getRepositorySession").value);
    Map<String, Object> found = new LinkedHashMap<>();
    collect(new Any(resolver).call("resolve", request.value).call("getDependencyGraph"), found);
    return found.values();
  }

  private static void collect(Any node, Map<String, Object> found) {
    for (Any child : node.call("getChildren").each()) {
      Any dependency = child.call("getDependency");
      Any artifact = dependency.call("getArtifact");
      if (found.containsKey(artifact.text())) continue;
      found.put(
          artifact.text(),
          object(
              "name", artifact.text(),
              "path", artifact.call("getFile").text(),
              "scope", dependency.call("getScope").text(),
              "isCode", "true".equals(artifact.call("getProperty", "constitutesBuildPath", "false").text())));
      collect(child, found);
    }
  }
}
