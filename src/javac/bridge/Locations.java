package expectjava;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.tools.StandardLocation;

/** Where a compiler reads and writes. These are paths rather than arguments, so a name may hold any character. */
final class Locations {
  private Locations() {}

  static Map<StandardLocation, List<Path>> of(Channel.Request request, Compiler.Inputs inputs) {
    var workspace = inputs.workspace();
    var locations = new EnumMap<StandardLocation, List<Path>>(StandardLocation.class);
    locations.put(StandardLocation.CLASS_OUTPUT, List.of(workspace.classes));
    locations.put(StandardLocation.SOURCE_OUTPUT, List.of(workspace.generated));
    locations.put(StandardLocation.SOURCE_PATH, inputs.sources().sourcePath());
    locations.put(StandardLocation.CLASS_PATH, workspace.withResources(request.paths("classPath")));
    locations.put(
        StandardLocation.ANNOTATION_PROCESSOR_PATH, workspace.withResources(request.paths("processorPath")));
    if (request.has("modulePath")) locations.put(StandardLocation.MODULE_PATH, request.paths("modulePath"));
    return locations;
  }
}
