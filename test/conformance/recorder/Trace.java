import java.util.*;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Puts questions to javac and writes them down with their answers, in the form of harness/recording.ts. */
final class Trace {
  /** An argument that is a Java constant and not a name. */
  record Constant(Object value) {}

  private static final Set<String> ORDER_APART =
      Set.of("getEnclosedElements", "getModifiers", "getAllAnnotationMirrors", "getPermittedSubclasses");
  private static final Set<String> UNORDERED =
      Set.of("getAllMembers", "getAllTypeElements", "getAllPackageElements", "getAllModuleElements");

  final Types types;
  final Elements elements;
  final Platform platform;
  final Random random = new Random(1);
  private final Wildcards wildcards = new Wildcards();
  private final Map<Object, Integer> ids = new IdentityHashMap<>();
  private final List<String> objects = new ArrayList<>();
  private final List<String> calls = new ArrayList<>();
  private String subject = "";
  private int unstable;

  Trace(Types types, Elements elements, Platform platform) {
    this.types = types;
    this.elements = elements;
    this.platform = platform;
    register(types, "types");
    register(elements, "elements");
  }

  boolean knows(Object value) {
    return ids.containsKey(value);
  }

  /** Files the questions under topics of their own, such as "isSubtype (captured types)". */
  void about(String newSubject, Runnable questions) {
    String outer = subject;
    subject = newSubject;
    questions.run();
    subject = outer;
  }

  Object ask(Object target, String method, Object... args) {
    Object[] plain = Stream.of(args).map(a -> a instanceof Constant c ? c.value() : a).toArray();
    return askBy(() -> Api.call(target, method, plain), target, method, args);
  }

  void askAll(Object target, String... methods) {
    for (String method : methods) ask(target, method);
  }

  void askVisitorMethod(Object target) {
    askBy(() -> Api.visitorMethod(target), target, "accept");
  }

  /** Asks a relation of Types, unless its answer depends on where javac's wildcards happen to point. */
  void askRelation(String method, Object a, Object b) {
    if (!knows(a) || !knows(b)) return;
    Object[] args = {a, b};
    Supplier<Object> question = () -> Api.call(types, method, args);
    wildcards.restore(args);
    Object fresh = outcome(question);
    wildcards.restore(args);
    wildcards.bindAsWritten(args);
    Object asWritten = outcome(question);
    if (Objects.equals(fresh, asWritten)) askBy(question, types, method, args);
    else unstable++;
    wildcards.restore(args);
  }

  /** Questions that crash javac, or name an object that no answer has yielded, are left out. */
  Object askBy(Supplier<Object> question, Object target, String method, Object... args) {
    if (!knows(target) || Stream.of(args).anyMatch(a -> Descriptions.isMirror(a) && !knows(a))) return null;
    Object result = null;
    String answer;
    try {
      result = Value.wrapIn(method, question.get());
      if (result instanceof Collection<?> all) result = all.stream().filter(platform::isCompared).toList();
      if (Descriptions.hasLostName(String.valueOf(result))) return null;
      answer = result instanceof List<?> all ? encodeItems(all, target, method) : encode(result);
    } catch (IllegalArgumentException e) {
      answer = "{\"throws\":\"IllegalArgumentException\"}";
    } catch (RuntimeException | AssertionError e) {
      return null;
    } finally {
      wildcards.restore(args);
    }
    String arguments = Json.array(Stream.of(args).map(this::encode));
    calls.add("[" + ids.get(target) + "," + Json.quote(method) + "," + arguments + "," + answer
        + (subject.isEmpty() ? "" : "," + Json.quote(subject)) + "]");
    return result;
  }

  String toJson() {
    return "{\"sourcePackages\":" + Json.array(platform.sourcePackages().stream().sorted().map(Json::quote))
        + (Api.IS_LATER ? ",\"isLater\":true" : "")
        + ",\"unstable\":" + unstable
        + ",\"objects\":" + Json.array(objects.stream().map(Json::quote))
        + ",\"calls\":" + Json.array(calls.stream()) + "}";
  }

  private static Object outcome(Supplier<Object> question) {
    try {
      return question.get();
    } catch (RuntimeException e) {
      return e.getClass();
    }
  }

  private String encodeItems(List<?> items, Object target, String method) {
    boolean hasNoOrder = UNORDERED.contains(method)
        || (method.equals("getEnclosedElements")
            && (!(target instanceof TypeElement) || platform.declares((Element) target)));
    if (hasNoOrder) {
      Stream<?> sorted = items.stream().sorted(Comparator.comparing(Descriptions::describe));
      return "{\"set\":" + Json.array(sorted.map(this::encode)) + "}";
    }
    String encoded = Json.array(items.stream().map(this::encode));
    return ORDER_APART.contains(method) ? "{\"set\":" + encoded + ",\"ordered\":true}" : encoded;
  }

  private String encode(Object value) {
    if (value == null || value instanceof Boolean) return String.valueOf(value);
    if (value instanceof Constant constant) return encodeConstant(constant.value());
    if (value instanceof Enum<?> constant) return Json.quote(constant.name());
    if (value instanceof CharSequence) return Json.quote(value);
    if (value instanceof Map<?, ?> map) {
      Stream<String> entries =
          map.entrySet().stream().map(e -> "[" + encode(e.getKey()) + "," + encode(e.getValue()) + "]");
      return "{\"map\":" + Json.array(entries) + "}";
    }
    if (!Descriptions.isMirror(value)) return encodeConstant(value);
    if (!knows(value)) register(value, Descriptions.describe(value));
    return ids.get(value).toString();
  }

  private void register(Object value, String description) {
    ids.put(value, objects.size());
    objects.add(description);
    wildcards.restore(value);
  }

  private static String encodeConstant(Object value) {
    Object exact = value instanceof Float f ? (Object) f.doubleValue() : value;
    return "{\"constant\":" + Json.quote(exact) + ",\"box\":" + Json.quote(value.getClass().getSimpleName()) + "}";
  }
}
