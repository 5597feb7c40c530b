import { compile, java } from 'expect-java';

/** A module with every kind of element, type and annotation value. */
export const model = compile(
  [
    java`
      module zoo.animals {
        requires transitive java.sql;
        exports zoo;
        opens zoo to java.sql;
        uses Runnable;
        provides Runnable with zoo.Herd;
      }
    `,
    '/** The zoo. */ @Deprecated package zoo;',
    java`
      package zoo;
      import java.lang.annotation.*;
      import java.util.*;
      @Tag("a") @Tag("b") @All
      public class Herd<T extends Number & Comparable<T>> implements Runnable {
        List<? super T>[] pens;
        enum Kind { COW }
        Missing<String> lost;
        public void run() {}
        <U> void feed(U food, int grams) {}
        interface Keeper {}
      }
      class Flock extends Herd<Integer> {}
      @Tag("c") class Pack extends Flock {}
      record Point(int x) { Point {} Point() { this(0); } }
      @Inherited @Repeatable(Tags.class) @interface Tag { String value(); }
      @Inherited @interface Tags { Tag[] value(); }
      @interface All {
        boolean z() default true; byte b() default -1; char c() default 'c'; short s() default 2;
        int i() default 3; long j() default 1L << 60; float f() default 0.5f; double d() default 1e9;
        String text() default "t"; Class<?> type() default int[].class; Herd.Kind kind() default Herd.Kind.COW;
        Tag tag() default @Tag("inner"); int[] list() default 1;
      }
    `,
  ],
  { allowErrors: true },
);
