package expectjava;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;

/** Makes the processors of one compilation, and records their rounds. */
final class Processors {
  /** A loader for each place in the list, so that javac's messages name each proxy differently. */
  private static final List<ClassLoader> PROXY_LOADERS = new ArrayList<>();

  final List<Map<String, Object>> rounds = new ArrayList<>();
  /** The processor whose code is running, or ran when an exception left it. */
  String running;

  private final Map<String, String> namesByProxy = new HashMap<>();
  private List<Object> calls = new ArrayList<>();

  /** New instances of the named processors, or else of those that the loader offers as services. */
  List<Processor> create(List<String> names, ClassLoader loader) throws Throwable {
    var processors = new ArrayList<Processor>();
    for (String name : names) processors.add(watched(instantiate(name, loader)));
    if (names.isEmpty()) {
      for (var found : ServiceLoader.load(Processor.class, loader)) processors.add(watched(found));
    }
    if (!processors.isEmpty()) processors.add(0, new RoundRecorder());
    return processors;
  }

  /** A message of javac's, naming the processors rather than their proxies. */
  String withRealNames(String message) {
    for (var entry : namesByProxy.entrySet()) message = message.replace(entry.getKey(), entry.getValue());
    return message;
  }

  private Processor instantiate(String name, ClassLoader loader) throws Throwable {
    running = name;
    try {
      Class<?> type = Class.forName(name, false, loader);
      if (!Processor.class.isAssignableFrom(type)) {
        throw new Refusal(
            name + " is not a processor: it does not implement " + Processor.class.getName() + ".");
      }
      var constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return (Processor) constructor.newInstance();
    } catch (ClassNotFoundException e) {
      throw new Refusal(
          "The processor " + name + " was not found on processorPath, or on classpath if there is none."
              + " Give its binary name, such as p.Outer$Inner.");
    } catch (NoSuchMethodException | InstantiationException e) {
      throw new Refusal(
          "The processor " + name + " must be a concrete class with a constructor without parameters.");
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private Processor watched(Processor processor) {
    int place = namesByProxy.size();
    if (place == PROXY_LOADERS.size()) PROXY_LOADERS.add(new ClassLoader() {});
    Object proxy =
        Proxy.newProxyInstance(
            PROXY_LOADERS.get(place),
            new Class<?>[] {Processor.class},
            (self, method, args) -> call(processor, method, args));
    namesByProxy.put(proxy.getClass().getName(), processor.getClass().getName());
    running = null;
    return (Processor) proxy;
  }

  private Object call(Processor processor, Method method, Object[] args) throws Throwable {
    running = processor.getClass().getName();
    try {
      Object result = method.invoke(processor, args);
      if (method.getName().equals("process")) {
        calls.add(Map.of("processor", running, "annotations", names((Set<?>) args[0]), "claimed", result));
      }
      running = null;
      return result;
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private static List<String> names(Set<?> elements) {
    return elements.stream().map(Processors::name).toList();
  }

  private static String name(Object element) {
    return ((QualifiedNameable) element).getQualifiedName().toString();
  }

  /** Goes first and claims nothing, so it sees every round whole. */
  private final class RoundRecorder extends AbstractProcessor {
    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latest();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      var roots =
          round.getRootElements().stream().map(root -> List.of(root.getKind().name(), name(root))).toList();
      rounds.add(
          Map.of(
              "rootElements", roots,
              "annotations", names(annotations),
              "processingOver", round.processingOver(),
              "errorRaised", round.errorRaised(),
              "calls", calls = new ArrayList<>()));
      return false;
    }
  }
}
