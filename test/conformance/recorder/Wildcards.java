import com.sun.tools.javac.code.Type;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * A wildcard in javac points to a type parameter, whose bound stands in for the upper bound of
 * {@code ?} and {@code ? super X}. Substitution moves that pointer, so one question can change the
 * answer to the next. This class puts the pointers back.
 */
final class Wildcards {
  private final Map<Type.WildcardType, Type.TypeVar> firstSeen = new IdentityHashMap<>();

  /** Gives each wildcard in the values the parameter that it had when it was first passed here. */
  void restore(Object... values) {
    forEach(values, (wildcard, position) -> {
      if (firstSeen.containsKey(wildcard)) wildcard.bound = firstSeen.get(wildcard);
      else firstSeen.put(wildcard, wildcard.bound);
    });
  }

  /** Gives each wildcard the parameter in whose place it stands, as if the type were written in source. */
  void bindAsWritten(Object... values) {
    forEach(values, (wildcard, position) -> {
      if (position != null) wildcard.bound = position;
    });
  }

  private static void forEach(Object[] values, BiConsumer<Type.WildcardType, Type.TypeVar> action) {
    Set<Type> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
    for (Object value : values) if (value instanceof Type type) walk(type, null, seen, action);
  }

  private static void walk(
      Type type, Type.TypeVar position, Set<Type> seen, BiConsumer<Type.WildcardType, Type.TypeVar> action) {
    if (type == null || type.isErroneous() || !seen.add(type)) return;
    if (type instanceof Type.WildcardType wildcard) {
      action.accept(wildcard, position);
      walk(wildcard.type, null, seen, action);
    } else if (type instanceof Type.ArrayType array) {
      walk(array.elemtype, null, seen, action);
    } else if (type instanceof Type.TypeVar variable) {
      walk(variable.getUpperBound(), null, seen, action);
      walk(variable.getLowerBound(), null, seen, action);
    } else if (type instanceof Type.IntersectionClassType intersection) {
      for (Type bound : intersection.getComponents()) walk(bound, null, seen, action);
    } else if (type instanceof Type.ClassType) {
      var parameters = type.tsym.type.allparams().iterator();
      for (Type argument : type.allparams()) {
        walk(argument, parameters.hasNext() ? (Type.TypeVar) parameters.next() : null, seen, action);
      }
    } else if (type instanceof Type.MethodType || type instanceof Type.ForAll) {
      for (Type parameter : type.getParameterTypes()) walk(parameter, null, seen, action);
      walk(type.getReturnType(), null, seen, action);
    }
  }
}
