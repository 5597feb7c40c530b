package expectjava;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;

/** Makes the processors of one compilation, and records their rounds. */
final class Processors {
  /** A loader for each place in the list, so that javac's messages name each proxy differently. */
  private static final List<ClassLoader> PROXY_LOADERS = new ArrayList<>();

  final List<Map<String, Object>> rounds = new ArrayList<>();
  /** What each processor said that it supports, by its name. */
  final Map<String, List<String>> supportedAnnotations = new HashMap<>();

  final Map<String, List<String>> supportedOptions = new HashMap<>();
  /** The processor whose code is running, or ran when an exception left it. */
  String running;
  /** What a processor threw. ecj would report it as an error in the sources. */
  Throwable failure;

  private final List<Processor> processors = new ArrayList<>();
  private final Map<String, String> namesByProxy = new HashMap<>();
  private List<Object> calls = new ArrayList<>();

  /** Adds a processor of the bridge's own, whose calls are not recorded. */
  void addOwn(Processor processor) {
    processors.add(processor);
  }

  /** Adds new instances of the named processors, or else of those that the loader offers as services. */
  void load(Channel.Request request, ClassLoader loader) throws Throwable {
    for (String name : request.get("processors")) {
      boolean isInline = request.get("inlineProcessors").contains(name);
      processors.add(watched(instantiate(name, loader, isInline), isInline));
    }
    if (!request.has("discover")) return;
    try {
      for (var found : ServiceLoader.load(Processor.class, loader)) processors.add(watched(found, false));
    } catch (ServiceConfigurationError e) {
      String cause = e.getCause() == null ? "" : "\n\n" + Evaluation.traceOf(e.getCause());
      throw new Refusal("A processor that processorPath offers as a service cannot be loaded: " + e + cause);
    }
  }

  /** How many were named or discovered. */
  int count() {
    return namesByProxy.size();
  }

  /** What to hand to the compiler. */
  List<Processor> all(Compiler compiler, Outputs outputs) {
    var all = new ArrayList<>(processors);
    if (!all.isEmpty()) all.add(0, new RoundRecorder(compiler, outputs));
    return all;
  }

  /** A message of javac's, naming the processors rather than their proxies. */
  String withRealNames(String message) {
    for (var entry : namesByProxy.entrySet()) message = message.replace(entry.getKey(), entry.getValue());
    return message;
  }

  /** javac needs a public class with a public constructor. A processor given as source need not have them. */
  private Processor instantiate(String name, ClassLoader loader, boolean isInline) throws Throwable {
    running = name;
    try {
      Class<?> type = loader.loadClass(name);
      if (!Processor.class.isAssignableFrom(type)) {
        throw new Refusal(
            name + " is not a processor: it does not implement " + Processor.class.getName() + ".");
      }
      var constructor = type.getDeclaredConstructor();
      if (isInline) constructor.setAccessible(true);
      return (Processor) constructor.newInstance();
    } catch (ClassNotFoundException e) {
      throw new Refusal(
          "The processor " + name + " was not found on processorPath, or on classpath if there is none."
              + " Give its binary name, such as p.Outer$Inner.");
    } catch (NoSuchMethodException | InstantiationException e) {
      throw new Refusal(
          "The processor " + name + " must be a concrete class with a constructor without parameters.");
    } catch (IllegalAccessException e) {
      throw new Refusal(
          "javac could not instantiate the processor " + name + ": the class and its constructor must be public.");
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private Processor watched(Processor processor, boolean isInline) {
    int place = namesByProxy.size();
    if (place == PROXY_LOADERS.size()) PROXY_LOADERS.add(new ClassLoader() {});
    Object proxy =
        Proxy.newProxyInstance(
            PROXY_LOADERS.get(place),
            new Class<?>[] {Processor.class},
            (self, method, args) -> {
              Object result = call(processor, method, args);
              boolean mayBorrow = isInline && method.getName().equals("getSupportedAnnotationTypes");
              return mayBorrow && Set.of().equals(result) ? annotationTypesOfBase(processor.getClass()) : result;
            });
    namesByProxy.put(proxy.getClass().getName(), processor.getClass().getName());
    running = null;
    return (Processor) proxy;
  }

  /**
   * A subclass that only gives arguments to a processor among the same sources stands for it. So it takes the
   * annotation types of that base, if it declares none, although javac does not inherit them.
   */
  private static Set<String> annotationTypesOfBase(Class<?> type) throws NoSuchMethodException {
    if (type.getMethod("getSupportedAnnotationTypes").getDeclaringClass() != AbstractProcessor.class) return Set.of();
    Class<?> base = type;
    while (base != null && !base.isAnnotationPresent(SupportedAnnotationTypes.class)) base = base.getSuperclass();
    boolean standsForBase =
        base != null
            && base != type
            && base.getProtectionDomain() == type.getProtectionDomain()
            && !Modifier.isAbstract(base.getModifiers())
            && Arrays.stream(base.getDeclaredConstructors()).allMatch(one -> one.getParameterCount() > 0);
    return standsForBase
        ? new LinkedHashSet<>(List.of(base.getAnnotation(SupportedAnnotationTypes.class).value()))
        : Set.of();
  }

  private Object call(Processor processor, Method method, Object[] args) throws Throwable {
    running = processor.getClass().getName();
    try {
      Object result = method.invoke(processor, args);
      if (method.getName().equals("process")) {
        calls.add(Map.of("processor", running, "annotations", names((Set<?>) args[0]), "claimed", result));
      }
      if (result instanceof Set<?> supported) {
        var table = method.getName().equals("getSupportedOptions") ? supportedOptions : supportedAnnotations;
        table.put(running, supported.stream().map(String::valueOf).toList());
      }
      running = null;
      return result;
    } catch (InvocationTargetException e) {
      if (!isMissingClass(e.getCause())) failure = e.getCause();
      throw e.getCause();
    }
  }

  /** javac turns this into a diagnostic, although it leaves through the processor. */
  private static boolean isMissingClass(Throwable thrown) {
    return thrown.getClass().getName().startsWith("com.sun.tools.javac.code.")
        || thrown.getClass().getSimpleName().startsWith("Abort");
  }

  private static List<String> names(Set<?> elements) {
    return elements.stream().map(Processors::name).toList();
  }

  private static String name(Object element) {
    return ((QualifiedNameable) element).getQualifiedName().toString();
  }

  /** Goes first and claims nothing, so it sees every round whole. */
  private final class RoundRecorder extends UniversalProcessor {
    private final Compiler compiler;
    private final Outputs outputs;

    RoundRecorder(Compiler compiler, Outputs outputs) {
      this.compiler = compiler;
      this.outputs = outputs;
    }

    @Override
    public void init(ProcessingEnvironment environment) {
      super.init(environment);
      try {
        compiler.watch(environment, outputs);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("expect-java does not know the Filer of this compiler", e);
      }
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!rounds.isEmpty()) outputs.lookForOthers();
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
