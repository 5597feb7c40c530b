import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.AnnotationValueVisitor;

/** javac uses one object as both a nested annotation and its value; this keeps the roles apart. */
public record Value(AnnotationValue inner) implements AnnotationValue {
  static Object wrapIn(String method, Object result) {
    if (method.equals("getDefaultValue") && result != null) return new Value((AnnotationValue) result);
    if (!(result instanceof Map<?, ?> map)) return result;
    Map<Object, Value> wrapped = new LinkedHashMap<>();
    map.forEach((key, value) -> wrapped.put(key, new Value((AnnotationValue) value)));
    return wrapped;
  }

  @Override
  public Object getValue() {
    if (!(inner.getValue() instanceof List<?> all)) return inner.getValue();
    return all.stream().map(value -> new Value((AnnotationValue) value)).toList();
  }

  @Override
  public <R, P> R accept(AnnotationValueVisitor<R, P> visitor, P p) {
    return inner.accept(visitor, p);
  }

  @Override
  public String toString() {
    return inner.toString();
  }
}
