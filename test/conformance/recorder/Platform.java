import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.*;

/** Keeps the JDK's internals out of recordings. Kept in step with harness/platform.ts. */
record Platform(Set<String> sourcePackages) {
  private static final Pattern PACKAGE = Pattern.compile("(javax?|jdk|sun)\\..*");
  private static final Pattern INTERNAL = Pattern.compile("(jdk\\.internal|sun)\\..*");

  boolean declares(Element element) {
    Element owner = element;
    while (owner != null && !(owner instanceof PackageElement)) owner = owner.getEnclosingElement();
    if (owner == null) return false;
    String name = owner.toString();
    return !sourcePackages.contains(name) && PACKAGE.matcher(name).matches();
  }

  /** Whether an item of a list is compared. */
  boolean isCompared(Object item) {
    if (item instanceof AnnotationMirror mirror) {
      return !INTERNAL.matcher(mirror.getAnnotationType().toString()).matches();
    }
    if (!(item instanceof Element e) || e instanceof TypeParameterElement || e instanceof PackageElement) return true;
    if (e.getKind() == ElementKind.STATIC_INIT || e.getKind() == ElementKind.INSTANCE_INIT) return false;
    Set<Modifier> modifiers = e.getModifiers();
    return modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED) || !declares(e);
  }
}
