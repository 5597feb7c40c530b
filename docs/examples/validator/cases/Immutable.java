package immutable;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Promises that instances never change. */
@Target(ElementType.TYPE)
public @interface Immutable {
  /** Fields that may change all the same, such as caches. */
  String[] except() default {};
}
