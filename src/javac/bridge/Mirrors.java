package expectjava;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Describes a compiler's elements and mirrors, so that model/ can find or build their twins. */
final class Mirrors {
  /** The type variables that no declaration has, whose bounds may mention themselves. */
  private final Map<TypeVariable, Integer> freshVariables = new IdentityHashMap<>();

  /** Null for a value that is no part of the model. */
  Object describe(Object value) {
    if (value instanceof Element element) return Map.of("element", element(element));
    if (value instanceof TypeMirror type) return Map.of("type", type(type));
    if (value instanceof AnnotationMirror annotation) return Map.of("annotation", annotation(annotation));
    return value instanceof AnnotationValue item ? Map.of("annotationValue", annotationValue(item)) : null;
  }

  /** The way to an element from its class, package or module. */
  static Map<String, Object> element(Element element) {
    var description = new HashMap<String, Object>();
    description.put("kind", element.getKind().name());
    if (element instanceof QualifiedNameable named) {
      description.put("name", named.getQualifiedName().toString());
      if (element.asType().getKind() == TypeKind.ERROR) description.put("isMissing", true);
      return description;
    }
    Element owner =
        element instanceof TypeParameterElement parameter
            ? parameter.getGenericElement()
            : element.getEnclosingElement();
    description.put("name", element.getSimpleName().toString());
    if (owner != null) description.put("owner", element(owner));
    if (owner instanceof ExecutableElement method) description.put("index", method.getParameters().indexOf(element));
    if (element instanceof ExecutableElement method) {
      description.put("parameters", method.getParameters().stream().map(p -> erasedName(p.asType())).toList());
    }
    return description;
  }

  private static String erasedName(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> erasedName(((ArrayType) type).getComponentType()) + "[]";
      case TYPEVAR -> erasedName(((TypeParameterElement) ((TypeVariable) type).asElement()).getBounds());
      case DECLARED, ERROR -> ((QualifiedNameable) ((DeclaredType) type).asElement()).getQualifiedName().toString();
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  private static String erasedName(List<? extends TypeMirror> bounds) {
    return bounds.isEmpty() ? "java.lang.Object" : erasedName(bounds.get(0));
  }

  private Object type(TypeMirror type) {
    if (type == null) return null;
    var parts = new HashMap<String, Object>();
    parts.put("kind", type.getKind().name());
    parts.put("annotations", type.getAnnotationMirrors().stream().map(this::annotation).toList());
    switch (type.getKind()) {
      case ARRAY -> parts.put("component", type(((ArrayType) type).getComponentType()));
      case DECLARED, ERROR -> {
        var declared = (DeclaredType) type;
        var enclosing = declared.getEnclosingType();
        parts.put("element", element(declared.asElement()));
        parts.put("arguments", types(declared.getTypeArguments()));
        if (enclosing != null && enclosing.getKind() == TypeKind.DECLARED) parts.put("enclosing", type(enclosing));
      }
      case TYPEVAR -> addVariable((TypeVariable) type, parts);
      case WILDCARD -> {
        parts.put("upper", type(((WildcardType) type).getExtendsBound()));
        parts.put("lower", type(((WildcardType) type).getSuperBound()));
      }
      case INTERSECTION -> parts.put("bounds", types(((IntersectionType) type).getBounds()));
      case EXECUTABLE -> {
        var method = (ExecutableType) type;
        parts.put("variables", types(method.getTypeVariables()));
        parts.put("parameters", types(method.getParameterTypes()));
        parts.put("result", type(method.getReturnType()));
        parts.put("thrown", types(method.getThrownTypes()));
      }
      default -> parts.put("text", type.toString());
    }
    return parts;
  }

  /** Capture makes a fresh variable, and so does `asMemberOf` where it changes a bound. */
  private void addVariable(TypeVariable variable, Map<String, Object> parts) {
    Element element = variable.asElement();
    boolean isCaptured = element == null || element.getSimpleName().toString().startsWith("<captured");
    if (!isCaptured) {
      parts.put("element", element(element));
      String declaredBound = ((TypeVariable) element.asType()).getUpperBound().toString();
      if (variable.getUpperBound().toString().equals(declaredBound)) return;
    }
    boolean isNew = freshVariables.putIfAbsent(variable, freshVariables.size()) == null;
    parts.put("fresh", freshVariables.get(variable));
    if (!isNew) return;
    parts.put("upper", type(variable.getUpperBound()));
    if (variable.getLowerBound().getKind() != TypeKind.NULL) parts.put("lower", type(variable.getLowerBound()));
  }

  private List<Object> types(List<? extends TypeMirror> types) {
    return types.stream().map(this::type).toList();
  }

  private Object annotation(AnnotationMirror annotation) {
    var values = new ArrayList<Object>();
    annotation.getElementValues().forEach((key, value) -> values.add(List.of(element(key), annotationValue(value))));
    return Map.of("element", element(annotation.getAnnotationType().asElement()), "values", values);
  }

  private Object annotationValue(AnnotationValue annotationValue) {
    Object value = annotationValue.getValue();
    if (value instanceof List<?> items) {
      return tagged("ARRAY", items.stream().map(item -> annotationValue((AnnotationValue) item)).toList());
    }
    if (value instanceof TypeMirror type) return tagged("TYPE", type(type));
    if (value instanceof Element constant) return tagged("ENUM_CONSTANT", element(constant));
    if (value instanceof AnnotationMirror nested) return tagged("ANNOTATION", annotation(nested));
    if (value instanceof Float number) return tagged("FLOAT", Double.toString(number));
    if (value instanceof Integer) return tagged("INT", value.toString());
    if (value instanceof Character) return tagged("CHAR", value.toString());
    return tagged(value.getClass().getSimpleName().toUpperCase(Locale.ROOT), value.toString());
  }

  private static Object tagged(String kind, Object value) {
    return Map.of("kind", kind, "value", value);
  }
}
