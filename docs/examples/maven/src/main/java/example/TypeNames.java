package example;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Writes types as source. Their toString does not do: it puts annotations where Java allows none. */
final class TypeNames {
  private TypeNames() {}

  /** Throws a TypeNotPresentException for a type that does not exist, or not yet. */
  static String of(TypeMirror type) {
    return switch (type.getKind()) {
      case ERROR -> throw new TypeNotPresentException(type.toString(), null);
      case DECLARED -> ofClass((DeclaredType) type);
      case ARRAY -> of(((ArrayType) type).getComponentType()) + "[]";
      case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
      case WILDCARD -> ofWildcard((WildcardType) type);
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  private static String ofClass(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    TypeMirror outer = type.getEnclosingType();
    String name =
        outer.getKind() == TypeKind.NONE ? element.getQualifiedName().toString() : of(outer) + "." + element.getSimpleName();
    return type.getTypeArguments().isEmpty()
        ? name
        : name + type.getTypeArguments().stream().map(TypeNames::of).collect(joining(", ", "<", ">"));
  }

  private static String ofWildcard(WildcardType type) {
    String upper = type.getExtendsBound() == null ? "" : " extends " + of(type.getExtendsBound());
    return "?" + upper + (type.getSuperBound() == null ? "" : " super " + of(type.getSuperBound()));
  }
}
