import { compile, java } from 'expect-java';
import 'expect-java/vitest';

/** Classes and fields with all sorts of types. */
export const zoo = compile([
  java`
    package zoo;
    import java.util.*;
    class Counts extends ArrayList<Integer> {}
  `,
  java`
    package zoo;
    import java.util.*;
    public class Herd<T> extends ArrayList<T> {
      Map<String, ? extends SortedSet<T>> byName;
      List<? extends Number> sizes;
      List raw;
      int count;
      String[] names;
      <R extends List<?> & RandomAccess> void sort(R rows) {}
      class Calf {}
    }
  `,
]);

/** Declarations that name a class that is not there. */
export const broken = compile(
  java`
    package p;
    import java.util.*;
    class Orphan extends Missing { void run() {} int size; }
    class Odd implements Absent {}
    class Gaps extends ArrayList<Missing> {}
    interface Half extends Absent { void run(); }
    class Holder<T extends Missing> {
      Missing whole;
      List<Missing> part;
      T bounded;
      int size;
      Missing take(Missing value) throws Missing { return value; }
    }
  `,
  { allowErrors: true },
);
