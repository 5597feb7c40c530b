package zoo.keeping;

import static java.util.Objects.requireNonNull;

import java.io.*;
import java.util.List;
import java.util.Map;

/** A class with a little of everything. */
@SuppressWarnings({"unchecked", "rawtypes"})
public abstract sealed class Sample<T extends Comparable<? super T> & Serializable>
    extends Base<T> implements Runnable, Cloneable permits Sample.Leaf {
  private static final int LIMIT = (1 << 4) + 2 * 3;
  protected final Map<String, List<int[]>> table = new java.util.HashMap<>();
  String name = "sample", other;
  int[] numbers = {1, 2, 3};

  static {
    System.out.println('x');
  }

  Sample(String name, int... rest) throws IOException {
    super(name);
    this.name = requireNonNull(name);
  }

  @Override
  public void run() {
    int total = 0;
    for (int i = 0; i < numbers.length; i++) {
      total += numbers[i];
    }
    for (String key : table.keySet()) {
      if (key.isEmpty()) {
        continue;
      } else if (key instanceof String text && total > 1) {
        break;
      } else {
        total--;
      }
    }
    try (Reader reader = new StringReader(name)) {
      while (reader.read() != -1) total++;
    } catch (IOException | RuntimeException e) {
      throw new IllegalStateException("failed: " + e, e);
    } finally {
      other = total > LIMIT ? null : (String) name;
    }
    switch (total) {
      case 1:
        return;
      default:
        table.forEach((key, value) -> value.clear());
    }
    Runnable task = new Runnable() {
      public void run() {}
    };
    var size = switch (name) {
      case "a", "b" -> 1;
      default -> {
        yield 2;
      }
    };
  }

  abstract <U> List<U> map(java.util.function.Function<T, U> mapper);

  non-sealed class Leaf extends Sample<String> {}

  enum Color {
    RED("r"),
    GREEN("g") {
      int shade() { return 1; }
    };

    Color(String code) {}
  }

  record Point(int x, @Deprecated int y) implements Cloneable {
    Point {
      assert x >= 0 : "negative";
    }
  }

  interface Shape {
    double PI = 3.14;

    default double area() {
      return 0;
    }

    void draw(Object canvas);
  }

  @interface Tag {
    String value() default "";
    Class<?>[] types() default {int.class};
  }
}
