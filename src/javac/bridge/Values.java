package expectjava;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Describes the value of a snippet; evaluate/values.ts reads the description. */
final class Values {
  private static final int MOST_VALUES = 2_000_000;
  private static final int MOST_CHARACTERS = 20_000_000;
  private static final int MOST_DEPTH = 500;

  /** Null outside a processor, where there is no model for a mirror to come back in. */
  private final Mirrors mirrors;

  private final Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
  private int values;
  private long characters;

  Values(boolean withMirrors) {
    mirrors = withMirrors ? new Mirrors() : null;
  }

  /** What JSON has stands for itself. Anything else is a map with one key, which names its sort. */
  Object describe(Object value) throws Refusal, ReflectiveOperationException {
    if (++values > MOST_VALUES) throw tooLarge(MOST_VALUES + " values");
    if (value == null || value instanceof Boolean) return value;
    if (value instanceof Integer || value instanceof Short || value instanceof Byte) return value;
    if (value instanceof Long) return Map.of("long", value.toString());
    if (value instanceof Double || value instanceof Float) {
      return Map.of("double", Double.toString(((Number) value).doubleValue()));
    }
    if (value instanceof Enum<?> constant) return constant.name();
    Object mirror = mirrors == null ? null : mirrors.describe(value);
    if (mirror != null) return mirror;
    boolean hasParts =
        value.getClass().isArray() || value instanceof Collection || value instanceof Map || value instanceof Record;
    if (!hasParts) return text(value.toString());

    if (!enclosing.add(value)) {
      throw new Refusal("The value is cyclic: a " + value.getClass().getTypeName() + " contains itself.");
    }
    if (enclosing.size() > MOST_DEPTH) throw tooLarge(MOST_DEPTH + " levels of nesting");
    Object description = partsOf(value);
    enclosing.remove(value);
    return description;
  }

  private Object partsOf(Object value) throws Refusal, ReflectiveOperationException {
    var parts = new ArrayList<Object>();
    if (value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) parts.add(describe(Array.get(value, i)));
      return parts;
    }
    if (value instanceof Collection<?> items) {
      for (Object item : items) parts.add(describe(item));
      return parts;
    }
    if (value instanceof Map<?, ?> map) {
      for (var entry : map.entrySet()) parts.add(pair(describe(entry.getKey()), describe(entry.getValue())));
      return Map.of("map", parts);
    }
    for (var component : value.getClass().getRecordComponents()) {
      var accessor = component.getAccessor();
      // A record that the JDK keeps to itself has only its text to show.
      if (!accessor.trySetAccessible()) return text(value.toString());
      parts.add(pair(component.getName(), describe(accessor.invoke(value))));
    }
    return Map.of("record", parts);
  }

  private String text(String text) throws Refusal {
    if (text != null && (characters += text.length()) > MOST_CHARACTERS) {
      throw tooLarge(MOST_CHARACTERS + " characters");
    }
    return text;
  }

  private static List<Object> pair(Object key, Object value) {
    return Arrays.asList(key, value);
  }

  private static Refusal tooLarge(String limit) {
    return new Refusal("The value is too large: it has more than " + limit + ".");
  }
}
