import java.util.regex.Pattern;
import javax.lang.model.element.*;
import javax.lang.model.type.TypeMirror;

/** The text by which an object of the model is recognized. Kept in step with harness/describe.ts. */
final class Descriptions {
  private static final Pattern CAPTURE_NUMBER = Pattern.compile("capture#\\d+");

  private Descriptions() {}

  static boolean isMirror(Object value) {
    return value instanceof Element || value instanceof TypeMirror || value instanceof AnnotationMirror
        || value instanceof AnnotationValue || value instanceof ModuleElement.Directive;
  }

  static String describe(Object value) {
    if (value instanceof QualifiedNameable named) return named.getKind() + " " + named.getQualifiedName();
    // Until javac has read a member class, which asking for its kind brings about, it prints the binary name.
    if (value instanceof ExecutableElement method) method.getParameters().forEach(p -> p.asType().getKind());
    if (value instanceof Element e) return e.getKind() + " " + e + " in " + e.getEnclosingElement();
    if (value instanceof ModuleElement.Directive directive) return directive.getKind().name();
    if (!(value instanceof TypeMirror type)) return value.toString();
    return switch (type.getKind()) {
      case NONE, NULL, INTERSECTION, PACKAGE, MODULE -> type.getKind().name();
      default -> type.getKind() + " " + withoutCaptureNumbers(type.toString());
    };
  }

  /** The numbers are hash codes, which change from run to run. */
  static String withoutCaptureNumbers(String text) {
    return text.contains("capture#") ? CAPTURE_NUMBER.matcher(text).replaceAll("capture") : text;
  }

  /** javac 17 forgets the names of some missing types, where our model keeps them. */
  static boolean hasLostName(String text) {
    return text.contains("<any>") || text.contains("<error>");
  }
}
