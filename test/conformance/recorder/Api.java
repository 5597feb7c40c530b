import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Calls the methods of javax.lang.model by name. */
final class Api {
  /** Whether this is javac 25, which has more methods than javac 17 and follows the specification further. */
  static final boolean IS_LATER = Runtime.version().feature() > 17;

  private static final List<Class<?>> INTERFACES =
      List.of(
          Types.class, Elements.class, Element.class, TypeElement.class, ExecutableElement.class,
          VariableElement.class, TypeParameterElement.class, RecordComponentElement.class,
          PackageElement.class, ModuleElement.class, TypeMirror.class, DeclaredType.class,
          ArrayType.class, WildcardType.class, TypeVariable.class, IntersectionType.class,
          ExecutableType.class, AnnotationMirror.class, AnnotationValue.class,
          ModuleElement.RequiresDirective.class, ModuleElement.ExportsDirective.class,
          ModuleElement.OpensDirective.class, ModuleElement.UsesDirective.class,
          ModuleElement.ProvidesDirective.class);
  private static final Map<String, Method> FOUND = new HashMap<>();

  private Api() {}

  static Object call(Object target, String name, Object[] args) {
    String key = target.getClass().getName() + '#' + name + args.length;
    Method method = FOUND.get(key);
    if (method == null || !takes(method, args)) FOUND.put(key, method = find(target, name, args));
    try {
      return method.invoke(target, args);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
    } catch (IllegalAccessException e) {
      throw new LinkageError(name, e);
    }
  }

  /** The name of the visitor's method that accept calls. */
  @SuppressWarnings("unchecked")
  static Object visitorMethod(Object target) {
    if (target instanceof Element e) return e.accept(naming(ElementVisitor.class), null);
    if (target instanceof TypeMirror t) return t.accept(naming(TypeVisitor.class), null);
    if (target instanceof AnnotationValue v) return v.accept(naming(AnnotationValueVisitor.class), null);
    return ((ModuleElement.Directive) target).accept(naming(ModuleElement.DirectiveVisitor.class), null);
  }

  private static <V> V naming(Class<V> visitor) {
    Class<?>[] interfaces = {visitor};
    return visitor.cast(Proxy.newProxyInstance(Api.class.getClassLoader(), interfaces, (p, m, a) -> m.getName()));
  }

  private static Method find(Object target, String name, Object[] args) {
    for (Class<?> api : INTERFACES) {
      if (!api.isInstance(target)) continue;
      for (Method method : api.getMethods()) if (method.getName().equals(name) && takes(method, args)) return method;
    }
    throw new NoSuchMethodError(name + " on " + target.getClass());
  }

  private static boolean takes(Method method, Object[] args) {
    Class<?>[] parameters = method.getParameterTypes();
    return parameters.length == args.length
        && IntStream.range(0, args.length).allMatch(i -> args[i] == null || parameters[i].isInstance(args[i]));
  }
}
