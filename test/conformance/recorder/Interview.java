import java.util.*;
import java.util.stream.Collectors;
import javax.annotation.processing.*;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.*;
import javax.lang.model.util.Elements;

/** The annotation processor that puts all questions about a case, in the first round. */
@SupportedAnnotationTypes("*")
final class Interview extends AbstractProcessor {
  private final Case testCase;
  private Trace trace;

  Interview(Case testCase) {
    this.testCase = testCase;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latest();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (trace != null) return false;
    Elements elements = processingEnv.getElementUtils();
    List<Element> roots = List.copyOf(round.getRootElements());
    Set<String> packages = roots.stream().map(elements::getPackageOf).filter(Objects::nonNull)
        .map(p -> p.getQualifiedName().toString()).collect(Collectors.toSet());
    trace = new Trace(processingEnv.getTypeUtils(), elements, new Platform(packages));

    // Sources patched into a module of the JDK belong to it for javac alone.
    boolean askModules = !testCase.has("patch");
    TypePool pool = new TypePool(trace);
    ElementQuestions declarations = new ElementQuestions(trace, pool, askModules);
    for (Element root : roots) declarations.visitSource(lookUp(root));
    for (String name : testCase.values("inspect")) {
      declarations.visitCompiled(trace.ask(elements, "getTypeElement", name));
    }
    if (askModules) new LookupQuestions(trace).ask(roots, testCase.has("classpath") || testCase.has("precompile"));

    double share = Double.parseDouble(testCase.value("share"));
    int pairs = Integer.parseInt(testCase.value("pairs"));
    List<TypeElement> classes = declarations.classes();
    new TypeOperations(trace, pool).ask(share);
    new MemberQuestions(trace, pool, share).ask(classes);
    new FactoryQuestions(trace, pool).ask(classes, pairs / 50);
    new RelationQuestions(trace, pool).ask(pairs);
    declarations.askAboutEnumBodies();
    return false;
  }

  String toJson() {
    return trace == null ? "null" : trace.toJson();
  }

  private Object lookUp(Element root) {
    String method = switch (root.getKind()) {
      case MODULE -> "getModuleElement";
      case PACKAGE -> "getPackageElement";
      default -> "getTypeElement";
    };
    Object found = trace.ask(trace.elements, method, ((QualifiedNameable) root).getQualifiedName().toString());
    if (found != null || !Api.IS_LATER) return found;
    // The class of a compact source file has no name to be found by, but its package lists it.
    trace.ask(trace.ask(trace.elements, "getPackageElement", ""), "getEnclosedElements");
    return root;
  }
}
