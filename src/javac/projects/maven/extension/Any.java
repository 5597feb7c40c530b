package expectjava.maven;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An object of Maven's or of a plugin's, or null. By reflection one extension fits all their versions. */
final class Any {
  final Object value;

  Any(Object value) {
    this.value = value;
  }

  /** Calls a public method. On null it gives null. */
  Any call(String name, Object... args) {
    if (value == null) return this;
    Method method = method(name, args);
    if (method == null) throw new IllegalStateException(value.getClass().getName() + " has no method " + name);
    try {
      method.setAccessible(true);
      return new Any(method.invoke(value, args));
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e.getCause().toString(), e.getCause());
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Calls a method that only some versions have. On the others it gives null. */
  Any callIfPresent(String name) {
    return value == null || method(name) == null ? new Any(null) : call(name);
  }

  /** The value of a field, or null if this version lacks it. */
  Any get(String name) {
    try {
      Field field = field(name);
      return new Any(field == null ? null : field.get(value));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Sets a field, if this version has it. */
  void set(String name, Object content) {
    try {
      Field field = field(name);
      if (field != null) field.set(value, content);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The elements of a collection or an array. Null has none. */
  List<Any> each() {
    List<Any> elements = new ArrayList<>();
    if (value == null) return elements;
    Iterable<?> all = value instanceof Object[] ? Arrays.asList((Object[]) value) : (Iterable<?>) value;
    for (Object element : all) elements.add(new Any(element));
    return elements;
  }

  String text() {
    return value == null ? null : value.toString();
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (Any element : each()) texts.add(element.text());
    return texts;
  }

  private Method method(String name, Object... args) {
    for (Method method : value.getClass().getMethods()) {
      if (method.getName().equals(name) && accepts(method.getParameterTypes(), args)) return method;
    }
    return null;
  }

  private static boolean accepts(Class<?>[] types, Object[] args) {
    if (types.length != args.length) return false;
    for (int i = 0; i < args.length; i++) {
      Class<?> type = types[i] == boolean.class ? Boolean.class : types[i];
      if (args[i] != null && !type.isInstance(args[i])) return false;
    }
    return true;
  }

  private Field field(String name) {
    for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!field.getName().equals(name)) continue;
        field.setAccessible(true);
        return field;
      }
    }
    return null;
  }
}
