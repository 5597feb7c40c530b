import java.io.*;
import java.util.*;
import javax.annotation.processing.*;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.*;
import javax.tools.*;

/** The twin of scripted-processor.ts: it takes the steps of a script, and writes down what it sees. */
class ScriptedProcessor implements Processor {
  private final String name;
  private final List<String> trace;
  private final Map<String, List<String>> settings = new HashMap<>();
  private final List<List<String>> steps = new ArrayList<>();
  private ProcessingEnvironment env;
  private int calls;
  private FileObject file;
  private Writer writer;

  ScriptedProcessor(String name, List<String> trace) {
    this.name = name;
    this.trace = trace;
  }

  void configure(String what, List<String> fields) {
    if (what.equals("step")) steps.add(fields);
    else settings.put(what, fields);
  }

  public Set<String> getSupportedAnnotationTypes() {
    return new LinkedHashSet<>(settings.get("supports"));
  }

  public Set<String> getSupportedOptions() {
    return new LinkedHashSet<>(settings.get("options"));
  }

  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.valueOf(settings.get("version").get(0));
  }

  public Iterable<Completion> getCompletions(Element e, AnnotationMirror a, ExecutableElement m, String text) {
    return List.of();
  }

  public void init(ProcessingEnvironment env) {
    this.env = env;
    trace.add(name + " init");
    takeSteps("init", null);
  }

  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    String state = (round.processingOver() ? " over" : "") + (round.errorRaised() ? " errorRaised" : "");
    trace.add(name + " process " + annotations + " roots " + round.getRootElements() + state);
    takeSteps(round.processingOver() ? "last" : String.valueOf(++calls), round);
    return settings.containsKey("claims");
  }

  private void takeSteps(String now, RoundEnvironment round) {
    for (List<String> step : steps) {
      if (!step.get(0).equals(now)) continue;
      String result;
      try {
        result = take(step.get(1), step.subList(2, step.size()), round);
      } catch (IOException | RuntimeException e) {
        result = "throws " + e.getClass().getSimpleName();
      }
      if (result != null) trace.add("  " + String.join(" ", step.subList(1, Math.min(step.size(), 5))) + " -> " + result);
    }
  }

  private String take(String action, List<String> a, RoundEnvironment round) throws IOException {
    Filer filer = env.getFiler();
    switch (action) {
      case "source" -> write(file = filer.createSourceFile(a.get(0)), a.get(1));
      case "resource" -> write(file = filer.createResource(StandardLocation.valueOf(a.get(0)), a.get(1), a.get(2)), a.get(3));
      case "createSource" -> file = filer.createSourceFile(a.get(0));
      case "createResource" -> file = filer.createResource(StandardLocation.valueOf(a.get(0)), a.get(1), a.get(2));
      case "getResource" -> file = filer.getResource(StandardLocation.valueOf(a.get(0)), a.get(1), a.get(2));
      case "open" -> writer = file.openWriter();
      case "write" -> writer.write(a.get(0));
      case "close" -> writer.close();
      case "message" -> message(a);
      default -> { return String.valueOf(ask(action, a, round)); }
    }
    return null;
  }

  private Object ask(String question, List<String> a, RoundEnvironment round) throws IOException {
    return switch (question) {
      case "read" -> file.getCharContent(true);
      case "delete" -> file.delete();
      case "options" -> env.getOptions();
      case "version" -> env.getSourceVersion();
      case "kind" -> find(a.get(0)).asType().getKind();
      case "exists" -> env.getElementUtils().getTypeElement(a.get(0)) != null;
      case "annotated" -> describe(round.getElementsAnnotatedWith((TypeElement) find(a.get(0))));
      case "any" -> describe(round.getElementsAnnotatedWithAny(a.stream().map(this::find).toArray(TypeElement[]::new)));
      default -> throw new AssertionError(question);
    };
  }

  private static void write(FileObject file, String text) throws IOException {
    try (Writer writer = file.openWriter()) {
      writer.write(text);
    }
  }

  private static List<String> describe(Set<? extends Element> elements) {
    return elements.stream().map(e -> e.getKind() + " " + e).toList();
  }

  /** The kind, the text, and then perhaps an element, the index of its annotation, and the way to a value. */
  private void message(List<String> a) {
    Element element = a.size() > 2 ? find(a.get(2)) : null;
    AnnotationMirror mirror = a.size() > 3 ? element.getAnnotationMirrors().get(Integer.parseInt(a.get(3))) : null;
    AnnotationValue value = null;
    for (String part : a.subList(Math.min(4, a.size()), a.size())) {
      Object outer = value == null ? mirror : value.getValue();
      if (part.equals("@")) {
        mirror = (AnnotationMirror) outer;
        value = null;
      } else if (outer instanceof AnnotationMirror nested) {
        value = env.getElementUtils().getElementValuesWithDefaults(nested).entrySet().stream()
            .filter(entry -> entry.getKey().getSimpleName().contentEquals(part)).findFirst().get().getValue();
      } else {
        value = (AnnotationValue) ((List<?>) outer).get(Integer.parseInt(part));
      }
    }
    env.getMessager().printMessage(Diagnostic.Kind.valueOf(a.get(0)), a.get(1), element, mirror, value);
  }

  /** A class, "package p" or "module m", and then after each # a name or a kind of something inside it. */
  private Element find(String path) {
    String[] parts = path.split("#");
    var elements = env.getElementUtils();
    Element found = parts[0].startsWith("package ") ? elements.getPackageElement(parts[0].substring(8))
        : parts[0].startsWith("module ") ? elements.getModuleElement(parts[0].substring(7))
        : elements.getTypeElement(parts[0]);
    for (String part : Arrays.copyOfRange(parts, 1, parts.length)) {
      List<Element> inside = new ArrayList<>(found.getEnclosedElements());
      if (found instanceof Parameterizable generic) inside.addAll(generic.getTypeParameters());
      if (found instanceof ExecutableElement method) inside.addAll(method.getParameters());
      found = inside.stream()
          .filter(e -> e.getSimpleName().contentEquals(part) || (e.getKind() + " " + e.getSimpleName()).equals(part))
          .findFirst().get();
    }
    return found;
  }
}
