import { java } from 'expect-java';

/** Annotation types for each target. */
export const MARKS = java`
  package marks;
  import java.lang.annotation.*;
  import static java.lang.annotation.ElementType.*;
  public class Marks {
    public @interface Plain { int value() default 0; String note() default ""; }
    @Target(TYPE_USE) public @interface Use { int value() default 0; }
    @Target({TYPE_USE, FIELD, METHOD, PARAMETER, RECORD_COMPONENT}) public @interface Both {}
    @Target(FIELD) public @interface OnField {}
    @Target(METHOD) public @interface OnMethod {}
    @Target(PARAMETER) public @interface OnParameter {}
    @Target(TYPE_PARAMETER) public @interface OnVariable {}
    @Repeatable(Tags.class) public @interface Tag { String value(); }
    public @interface Tags { Tag[] value(); }
  }
`;

/** One of each sort of declaration. */
export const ZOO = [
  MARKS,
  java`
    package zoo;
    import java.io.*;
    import java.util.*;
    import marks.Marks.*;

    /**
     * A herd.
     *
     * <pre>
     *   new Herd()
     * </pre>
     */
    @Deprecated(since = "2", forRemoval = true)
    @Tag("a") @Tag("b")
    public abstract class Herd<@OnVariable T extends Number & Comparable<T>, U> extends ArrayList<T> implements @Use Closeable {
      /** The most. */
      public static final int MOST = 6 * 7;
      static final long BIG = 1L << 40;
      static final byte SMALL = -1;
      static final short MIDDLE = 300;
      static final float RATE = 0.5f;
      static final double NONE = 0.0 / 0;
      static final char QUOTE = '\'';
      static final boolean OPEN = !false;
      static final String NAME = "caf" + "é\n";
      private transient volatile Map<String, ? extends SortedSet<? super T>> byName = new HashMap<>();
      @Both @Use protected String @Use(1) [] @Use(2) [] grid;
      Map.@Use Entry<@Use ?, int[]> entry;
      Herd<Integer, U>.Keeper keeper;
      static { System.exit(0); }

      protected Herd(final int size, @Both String... names) throws IOException, InterruptedException {}
      @Override public synchronized boolean add(T animal) { return super.add(animal); }
      abstract <V extends @Use Object, X extends Exception> V visit(@Use Herd<T, U> this, V @Use ... all) throws X;
      native int[] counts()[];

      class Keeper { Keeper(@Use Herd<T, U> Herd.this) {} }
      private static final class Empty {}
    }
  `,
  java`
    package zoo;
    import marks.Marks.*;
    public sealed interface Animal extends Comparable<Animal> {
      int LEGS = 4;
      String name();
      default int compareTo(Animal other) { return 0; }
      static Animal none() { return null; }
      private void rest() {}
      non-sealed interface Bird extends Animal {}
      record Cat<T>(@OnField @Both String name, @OnMethod T toy, @OnParameter @Use int... ages) implements Animal {
        public Cat {}
        static int count;
      }
    }
  `,
  java`
    package zoo;
    import marks.Marks.*;
    public enum Diet implements Runnable {
      MEAT(1) { public void run() {} }, @Deprecated @Use PLANTS(2), ALL(3);
      Diet(int cost) {}
      public void run() {}
    }
  `,
  java`
    package zoo;
    import java.lang.annotation.*;
    import marks.Marks.*;
    @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.TYPE)
    public @interface Fed {
      Diet diet() default Diet.ALL;
      Class<?>[] by() default { int[].class, java.util.Map.Entry.class };
      Plain plain() default @Plain(value = 1, note = "n");
      long[] times() default 1;
      String value();
    }
  `,
  { path: 'zoo/package-info.java', content: '/** The zoo. */ @Deprecated package zoo;' },
];

/** A module with each sort of directive. */
export const PARK = [
  {
    path: 'module-info.java',
    content: java`
      import park.Gate;
      @Deprecated module city.park {
        requires transitive java.sql;
        requires static java.logging;
        exports park;
        opens park to java.sql, java.logging;
        uses Runnable;
        provides Runnable with Gate, Gate.Side;
      }
    `,
  },
  java`
    package park;
    public class Gate implements Runnable {
      public void run() {}
      public static class Side extends Gate {}
    }
  `,
];
