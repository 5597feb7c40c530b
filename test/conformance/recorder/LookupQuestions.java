import java.util.*;
import javax.lang.model.element.*;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Looks up modules, packages and classes by name, and asks what the sources' packages and module hold. */
final class LookupQuestions {
  private static final List<String> TYPE_NAMES =
      List.of("java.lang.String", "java.util.Map.Entry", "java.util.Map$Entry", "java.sql.Date",
          "String", "no.Such", "int", "");
  private static final List<String> PACKAGE_NAMES = List.of("java.util", "java.sql", "no.such", "not a name");

  private final Trace trace;
  private final Elements elements;

  LookupQuestions(Trace trace) {
    this.trace = trace;
    this.elements = trace.elements;
  }

  void ask(List<Element> roots, boolean hasClassPath) {
    if (roots.isEmpty()) return;
    ModuleElement own = elements.getModuleOf(roots.get(0));
    if (own == null) return;
    Object base = trace.ask(elements, "getModuleElement", "java.base");
    for (String name : List.of(own.getQualifiedName().toString(), "java.sql", "no.such")) {
      if (trace.ask(elements, "getModuleElement", name) instanceof ModuleElement module) {
        trace.askAll(module, "getSimpleName", "isUnnamed", "isOpen");
        trace.ask(elements, "isAutomaticModule", module);
      }
    }
    // With a class path, javac lists whichever of its packages it happens to have read.
    if (!hasClassPath) trace.about("modules", () -> trace.ask(own, "getEnclosedElements"));
    if (!own.isUnnamed()) trace.ask(elements, "getAllModuleElements");

    Set<String> packages = new TreeSet<>(PACKAGE_NAMES);
    packages.addAll(trace.platform.sourcePackages());
    // javac gives every installed module an unnamed package, so the answers would depend on the installation.
    if (packages.remove("")) trace.ask(elements, "getPackageElement", "");
    for (String name : packages) askByName("PackageElement", name, own, base);
    for (String name : new TreeSet<>(trace.platform.sourcePackages())) {
      if (!(trace.ask(elements, "getPackageElement", own, name) instanceof PackageElement found)) continue;
      trace.askAll(found, "getSimpleName", "isUnnamed", "getEnclosingElement", "getAnnotationMirrors");
      trace.about("packages", () -> trace.ask(found, "getEnclosedElements"));
    }

    Set<String> classes = new TreeSet<>(TYPE_NAMES);
    for (TypeElement root : ElementFilter.typesIn(roots).stream().limit(2).toList()) {
      classes.add(root.getQualifiedName().toString());
      for (TypeElement member : ElementFilter.typesIn(elements.getAllMembers(root))) {
        classes.add(root.getQualifiedName() + "." + member.getSimpleName());
      }
    }
    for (String name : classes) askByName("TypeElement", name, own, base);
  }

  private void askByName(String what, String name, Object... modules) {
    trace.ask(elements, "get" + what, name);
    trace.ask(elements, "getAll" + what + "s", name);
    for (Object module : modules) trace.about("from a module", () -> trace.ask(elements, "get" + what, module, name));
  }
}
