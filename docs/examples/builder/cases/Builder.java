package builder;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Asks for a builder that calls the constructor of this class or record. */
@Target(ElementType.TYPE)
public @interface Builder {}
