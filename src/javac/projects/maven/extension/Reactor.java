package expectjava.maven;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Does what --also-make does, but counts a module's annotationProcessorPaths among what it needs. */
final class Reactor {
  private final Any session;
  private final Set<Object> entered = new HashSet<>();
  private final Set<Object> ordered = new LinkedHashSet<>();

  private Reactor(Any session) {
    this.session = session;
  }

  static void narrow(Any session, List<Any> modules) {
    Reactor reactor = new Reactor(session);
    modules.forEach(reactor::add);
    session.call("setProjects", new ArrayList<>(reactor.ordered));
    // Newer versions take the order from this list.
    for (Any project : session.call("getAllProjects").each()) reactor.ordered.add(project.value);
    session.call("setAllProjects", new ArrayList<>(reactor.ordered));
    // With several threads, a module would not wait for its processors.
    session.call("getRequest").call("setBuilderId", "singlethreaded");
  }

  private void add(Any project) {
    if (!entered.add(project.value)) return;
    Any graph = session.call("getProjectDependencyGraph");
    graph.call("getUpstreamProjects", project.value, false).each().forEach(this::add);
    for (Any configuration : Projects.configurations(project, "maven-compiler-plugin")) {
      for (Any path : configuration.call("getChild", "annotationProcessorPaths").call("getChildren").each()) {
        for (Any other : session.call("getProjects").each()) {
          if (names(path, other) && !needs(other, project)) add(other);
        }
      }
    }
    ordered.add(project.value);
  }

  /** A parent may hand its configuration down to the processor's own modules. */
  private boolean needs(Any project, Any other) {
    Any upstream = session.call("getProjectDependencyGraph").call("getUpstreamProjects", project.value, true);
    return ((List<?>) upstream.value).contains(other.value);
  }

  /** Whether an entry stands for a module, rather than for an earlier release of it. */
  private static boolean names(Any path, Any project) {
    String version = Projects.textAt(path, "version");
    return project.call("getGroupId").text().equals(Projects.textAt(path, "groupId"))
        && project.call("getArtifactId").text().equals(Projects.textAt(path, "artifactId"))
        && (version == null || version.isEmpty() || version.equals(project.call("getVersion").text()));
  }
}
