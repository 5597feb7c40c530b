import java.util.List;
import javax.lang.model.type.*;
import javax.lang.model.util.Types;

/** Asks the methods of Types that take one type, also of types that they refuse. */
final class TypeOperations {
  private static final String CAPTURED = "captured types";

  private final Trace trace;
  private final Types types;
  private final TypePool pool;

  TypeOperations(Trace trace, TypePool pool) {
    this.trace = trace;
    this.types = trace.types;
    this.pool = pool;
  }

  void ask(double share) {
    Object nullType = trace.ask(types, "getNullType");
    trace.ask(nullType, "toString");
    pool.add(nullType, TypePool.WRITTEN);
    for (TypePool.Entry entry : pool.entries()) {
      if (trace.random.nextDouble() < share) trace.about(entry.origin(), () -> askAbout(entry.type()));
    }
  }

  private void askAbout(TypeMirror type) {
    trace.askVisitorMethod(type);
    trace.ask(types, "erasure", type);
    trace.ask(types, "asElement", type);
    trace.ask(types, "unboxedType", type);
    if (type.getKind().isPrimitive()) trace.ask(types, "boxedClass", type);
    if (type.getKind() == TypeKind.DECLARED) pool.add(trace.ask(types, "directSupertypes", type), TypePool.WRITTEN);
    else trace.about(type.getKind().name(), () -> trace.ask(types, "directSupertypes", type));
    Object captured = trace.ask(types, "capture", type);
    if (captured != type && captured instanceof DeclaredType declared && trace.knows(declared)) {
      trace.about(CAPTURED, () -> askAboutCapture(declared));
    }
  }

  private void askAboutCapture(DeclaredType captured) {
    pool.add(captured, CAPTURED);
    trace.ask(types, "directSupertypes", captured);
    trace.ask(captured, "getEnclosingType");
    if (!(trace.ask(captured, "getTypeArguments") instanceof List<?> arguments)) return;
    for (Object argument : arguments) {
      if (!(argument instanceof TypeVariable variable)) continue;
      pool.add(variable, CAPTURED);
      trace.ask(variable, "getLowerBound");
      trace.ask(types, "erasure", variable);
      if (trace.ask(variable, "getUpperBound") instanceof IntersectionType bound) trace.ask(bound, "getBounds");
    }
  }
}
