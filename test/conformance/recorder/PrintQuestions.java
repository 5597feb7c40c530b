import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.*;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Asks for the text of printElements, wherever our model does not depart from javac's on purpose. */
final class PrintQuestions {
  private final Trace trace;

  PrintQuestions(Trace trace) {
    this.trace = trace;
  }

  void ask(List<TypeElement> classes, double share) {
    for (TypeElement type : classes) {
      if (trace.platform.declares(type) || trace.random.nextDouble() >= share) continue;
      // javac prints member types first, where our model has source order.
      boolean whole = ElementFilter.typesIn(type.getEnclosedElements()).isEmpty() && !hasAnnotatedType(type);
      if (whole) print(type);
      else for (Element member : type.getEnclosedElements()) {
        if (!(member instanceof TypeElement) && !hasAnnotatedType(member)) print(member);
      }
    }
  }

  private void print(Element element) {
    trace.askBy(() -> {
      StringWriter text = new StringWriter();
      trace.elements.printElements(text, element);
      return text.toString().replace(System.lineSeparator(), "\n");
    }, trace.elements, "printElements", element);
  }

  /** Our text of an annotated type is valid source, and javac's is not. */
  private static boolean hasAnnotatedType(Element element) {
    List<TypeMirror> types = new ArrayList<>(List.of(element.asType()));
    List<Element> parts = new ArrayList<>(element.getEnclosedElements());
    if (element instanceof Parameterizable generic) parts.addAll(generic.getTypeParameters());
    if (element instanceof TypeParameterElement parameter) types.addAll(parameter.getBounds());
    if (element instanceof ExecutableElement method) {
      parts.addAll(method.getParameters());
      types.addAll(method.getThrownTypes());
    }
    if (element instanceof TypeElement type) {
      types.add(type.getSuperclass());
      types.addAll(type.getInterfaces());
    }
    return types.toString().contains("@") || parts.stream().anyMatch(PrintQuestions::hasAnnotatedType);
  }
}
