package expectjava.maven;

import static expectjava.maven.Exchange.object;

import java.util.ArrayList;
import java.util.List;

/** What a module reads and writes, once its plugins have run and added their folders. */
final class Projects {
  private Projects() {}

  static Object describe(Any project) {
    Any build = project.call("getBuild");
    List<String> sources = project.call("getCompileSourceRoots").texts();
    List<String> tests = project.call("getTestCompileSourceRoots").texts();
    // Maven 4's <sources>, of any language.
    for (Any root : project.callIfPresent("getSourceRoots").each()) {
      if (root.call("language").call("id").text().equals("resources")) continue;
      (root.call("scope").call("id").text().equals("test") ? tests : sources).add(root.call("directory").text());
    }
    List<String> configured = build.call("getFilters").texts();
    for (Any configuration : configurations(project, null)) addTexts(configuration, configured);
    return object(
        "pom", project.call("getFile").text(),
        "folder", project.call("getBasedir").text(),
        "target", build.call("getDirectory").text(),
        "classes", build.call("getOutputDirectory").text(),
        "testClasses", build.call("getTestOutputDirectory").text(),
        "sources", sources,
        "testSources", tests,
        "resources", resources(project.call("getResources")),
        "testResources", resources(project.call("getTestResources")),
        "configured", configured,
        "jarName", build.call("getFinalName").text() + ".jar",
        "moduleName", archiveSetting(project, "manifestEntries", "Automatic-Module-Name"),
        "manifest", archiveSetting(project, "manifestFile"));
  }

  /** The configuration of each execution of a plugin, and then the plugin's own. Null stands for every plugin. */
  static List<Any> configurations(Any project, String artifactId) {
    List<Any> found = new ArrayList<>();
    for (Any plugin : project.call("getBuildPlugins").each()) {
      if (artifactId != null && !artifactId.equals(plugin.call("getArtifactId").text())) continue;
      for (Any execution : plugin.call("getExecutions").each()) found.add(execution.call("getConfiguration"));
      found.add(plugin.call("getConfiguration"));
    }
    return found;
  }

  static String textAt(Any configuration, String... path) {
    for (String name : path) configuration = configuration.call("getChild", name);
    String text = configuration.call("getValue").text();
    return text == null ? null : text.trim();
  }

  private static String archiveSetting(Any project, String... path) {
    for (Any configuration : configurations(project, "maven-jar-plugin")) {
      String text = textAt(configuration.call("getChild", "archive"), path);
      if (text != null && textAt(configuration, "classifier") == null) return text;
    }
    return textAt(firstOf(configurations(project, "maven-bundle-plugin")), "instructions", path[path.length - 1]);
  }

  private static Any firstOf(List<Any> all) {
    return all.isEmpty() ? new Any(null) : all.get(0);
  }

  private static void addTexts(Any configuration, List<String> texts) {
    String text = textAt(configuration);
    if (text != null && !text.isEmpty()) texts.add(text);
    for (Any child : configuration.call("getChildren").each()) addTexts(child, texts);
  }

  private static List<Object> resources(Any all) {
    List<Object> resources = new ArrayList<>();
    for (Any one : all.each()) {
      resources.add(object("directory", one.call("getDirectory").text(), "includes", one.call("getIncludes").texts()));
    }
    return resources;
  }
}
