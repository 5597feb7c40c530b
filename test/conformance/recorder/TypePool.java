import java.util.*;
import javax.lang.model.type.*;

/** The distinct types that answers have yielded, for operations and relations to draw on. */
final class TypePool {
  /** The origin of the types that declarations name, and of their supertypes. */
  static final String WRITTEN = "";

  /** The origin is the subject under which questions about the type are filed. */
  record Entry(TypeMirror type, String origin) {}

  private final Trace trace;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  TypePool(Trace trace) {
    this.trace = trace;
  }

  /** Takes an answer, which may be a type, a list of types, or null. */
  void add(Object answer, String origin) {
    if (answer instanceof List<?> all) all.forEach(item -> add(item, origin));
    if (!(answer instanceof TypeMirror type) || !trace.knows(type)) return;
    String key = Descriptions.describe(type);
    if (type.getKind() == TypeKind.INTERSECTION) key += Descriptions.withoutCaptureNumbers(type.toString());
    // Variables of the same name differ, and so does each capture.
    if (key.contains("capture of")) key += entries.size();
    else if (type instanceof TypeVariable variable) key += Descriptions.describe(variable.asElement());
    entries.putIfAbsent(key, new Entry(type, type.getKind() == TypeKind.ERROR ? "error types" : origin));
  }

  List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  /** Whether values or type arguments can have the type. */
  static boolean isProper(TypeMirror type) {
    return switch (type.getKind()) {
      case EXECUTABLE, PACKAGE, MODULE, NONE, VOID -> false;
      default -> true;
    };
  }

  static boolean isTypeArgument(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED, ARRAY, TYPEVAR, WILDCARD -> true;
      default -> false;
    };
  }
}
