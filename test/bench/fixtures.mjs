/** A ten-line generic class that differs for each name, so that no cache can stand in for the work. */
export const herd = (name) => `package zoo;
import java.util.*;
@Deprecated(since = "2")
class ${name}<T> extends ArrayList<T> {
  Map<String, ? extends SortedSet<T>> byName;
  @Override
  public boolean add(T animal) {
    return super.add(animal);
  }
}`;

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

/** Programs that grow in one way, by the smaller of the two sizes that are compared. */
export const GROWING = {
  classes: {
    size: 300,
    source: (n) =>
      lines(
        n,
        (i) =>
          `class C${i}<T> implements Comparable<C${i}<T>> { T f; public int compareTo(C${i}<T> o) { return 0; } }`,
      ),
  },
  members: {
    size: 500,
    source: (n) =>
      `class C<T> extends java.util.ArrayList<T> {\n${lines(n, (i) => `java.util.List<T> f${i}; T m${i}(String s) { return null; }`)}}`,
  },
  'hierarchy depth': {
    size: 50,
    source: (n) =>
      'class C0<T> { T get() { return null; } }\n' +
      lines(
        n,
        (i) =>
          `class C${i + 1}<T> extends C${i}<T> { String f${i}; @Override T get() { return null; } void m${i}(T t) {} }`,
      ),
  },
};
