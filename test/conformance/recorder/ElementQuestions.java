import java.util.*;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.Elements;

/** Walks declarations, their annotations and the types written in them, calling every getter. */
final class ElementQuestions {
  private final Trace trace;
  private final Elements elements;
  private final TypePool pool;
  private final boolean askModules;
  private final Set<Object> visited = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<TypeElement> classes = new ArrayList<>();
  private final List<Element> enumConstants = new ArrayList<>();
  private boolean inSource;

  ElementQuestions(Trace trace, TypePool pool, boolean askModules) {
    this.trace = trace;
    this.elements = trace.elements;
    this.pool = pool;
    this.askModules = askModules;
  }

  void visitSource(Object root) {
    inSource = true;
    visit(root);
  }

  void visitCompiled(Object root) {
    inSource = false;
    visit(root);
  }

  /** The classes and interfaces met so far. */
  List<TypeElement> classes() {
    return classes;
  }

  private void visit(Object value) {
    if (value instanceof Collection<?> all) all.forEach(this::visit);
    else if (value instanceof Map<?, ?> map) visit(map.values());
    else if (value == null || !visited.add(value)) return;
    else if (value instanceof Element element) visitElement(element);
    else if (value instanceof TypeMirror type) visitType(type);
    else if (value instanceof AnnotationMirror mirror) visitAnnotation(mirror);
    else if (value instanceof Value) visitValue(value);
    else if (value instanceof ModuleElement.Directive directive) visitDirective(directive);
  }

  private void visitAll(Object target, String... methods) {
    for (String method : methods) visit(trace.ask(target, method));
  }

  private void askElements(Element e, String... methods) {
    for (String method : methods) trace.ask(elements, method, e);
  }

  private void visitElement(Element e) {
    boolean own = !trace.platform.declares(e);
    trace.askAll(e, "getKind", "getSimpleName", "getModifiers");
    trace.askVisitorMethod(e);
    if (askModules || !(e instanceof PackageElement)) trace.ask(e, "getEnclosingElement");
    if (askModules) askElements(e, "getModuleOf");
    askElements(e, "getDocComment", "isDeprecated", "getPackageOf", "getAllAnnotationMirrors");
    if (Api.IS_LATER) askLaterQuestions(e);
    if (own && hasReliableOrigin(e)) askElements(e, "getOrigin");
    visitAll(e, "asType", "getAnnotationMirrors");
    if (own) for (AnnotationMirror mirror : e.getAnnotationMirrors()) trace.ask(elements, "getOrigin", e, mirror);
    if (e instanceof TypeElement type) {
      classes.add(type);
      trace.askAll(e, "getQualifiedName", "getNestingKind");
      if (own) trace.ask(e, "getPermittedSubclasses");
      visitAll(e, "getSuperclass", "getInterfaces", "getTypeParameters", "getRecordComponents", "getEnclosedElements");
      askElements(e, "getBinaryName", "isFunctionalInterface", "getAllMembers");
    } else if (e instanceof ExecutableElement) {
      trace.askAll(e, "isVarArgs", "isDefault");
      visitAll(e, "getReturnType", "getThrownTypes", "getTypeParameters", "getDefaultValue", "getReceiverType");
      if (own) visitAll(e, "getParameters");
      askElements(e, "isBridge", "recordComponentFor");
    } else if (e instanceof RecordComponentElement) {
      trace.ask(e, "getAccessor");
    } else if (e instanceof VariableElement) {
      Object constant = trace.ask(e, "getConstantValue");
      if (constant != null) trace.ask(elements, "getConstantExpression", new Trace.Constant(constant));
    } else if (e instanceof TypeParameterElement) {
      trace.ask(e, "getGenericElement");
      visitAll(e, "getBounds");
    } else if (e instanceof PackageElement) {
      trace.askAll(e, "getQualifiedName", "isUnnamed");
    } else if (e instanceof ModuleElement module) {
      trace.askAll(e, "getQualifiedName", "isUnnamed", "isOpen");
      visitAll(e, "getDirectives");
      for (var directive : module.getDirectives()) trace.ask(elements, "getOrigin", e, directive);
    }
  }

  private void askLaterQuestions(Element e) {
    askElements(e, "getDocCommentKind", "getOutermostTypeElement");
    if (e instanceof ExecutableElement) askElements(e, "isCanonicalConstructor", "isCompactConstructor");
    if (e.getKind().isField() || e.getKind() == ElementKind.PARAMETER) trace.ask(e, "isUnnamed");
    if (e.getKind() == ElementKind.ENUM_CONSTANT) enumConstants.add(e);
  }

  /** Comes last, since it makes javac check the enum's bodies, which changes other answers. */
  void askAboutEnumBodies() {
    for (Element constant : enumConstants) {
      Object body = trace.ask(elements, "getEnumConstantBody", constant);
      if (body == null) continue;
      trace.askAll(body, "getSimpleName", "getNestingKind", "getModifiers", "getSuperclass", "getInterfaces");
      askElements((Element) body, "getBinaryName", "getOutermostTypeElement");
    }
  }

  /** javac 17 calls the implicit members of records and enums explicit, against the specification. */
  private static boolean hasReliableOrigin(Element e) {
    Element owner = e.getEnclosingElement();
    return switch (e.getKind()) {
      case PARAMETER -> hasReliableOrigin(owner) && owner.getEnclosingElement().getKind() != ElementKind.RECORD;
      case FIELD, METHOD, RECORD_COMPONENT ->
          owner.getKind() != ElementKind.RECORD && owner.getKind() != ElementKind.ENUM;
      default -> true;
    };
  }

  private void visitAnnotation(AnnotationMirror mirror) {
    trace.ask(mirror, "getAnnotationType");
    visitAll(mirror, "getElementValues");
    trace.ask(elements, "getElementValuesWithDefaults", mirror);
  }

  private void visitValue(Object value) {
    trace.askVisitorMethod(value);
    Object inner = trace.ask(value, "getValue");
    if (inner instanceof List || inner instanceof AnnotationMirror) visit(inner);
  }

  private void visitDirective(ModuleElement.Directive directive) {
    trace.askVisitorMethod(directive);
    switch (directive.getKind()) {
      case REQUIRES -> {
        trace.askAll(directive, "isStatic", "isTransitive");
        if (trace.ask(directive, "getDependency") instanceof Element module) askElements(module, "isAutomaticModule");
      }
      case EXPORTS, OPENS -> trace.askAll(directive, "getPackage", "getTargetModules");
      case USES -> trace.ask(directive, "getService");
      case PROVIDES -> trace.askAll(directive, "getService", "getImplementations");
    }
  }

  private void visitType(TypeMirror type) {
    // javac 17 drops the type annotations of class files.
    if (inSource || Api.IS_LATER) visitAll(type, "getAnnotationMirrors");
    switch (type.getKind()) {
      case EXECUTABLE ->
          visitAll(type, "getParameterTypes", "getReturnType", "getThrownTypes", "getTypeVariables", "getReceiverType");
      case DECLARED -> visitAll(type, "getTypeArguments", "getEnclosingType");
      case ARRAY -> visitAll(type, "getComponentType");
      case WILDCARD -> visitAll(type, "getExtendsBound", "getSuperBound");
      case TYPEVAR -> {
        visitAll(type, "getUpperBound");
        trace.ask(type, "getLowerBound");
      }
      case INTERSECTION -> {
        visitAll(type, "getBounds");
        if (!type.toString().contains("@")) trace.about("intersections", () -> trace.ask(type, "toString"));
      }
      case NONE, PACKAGE, MODULE -> trace.ask(type, "toString");
      default -> {}
    }
    if (Api.IS_LATER && type.toString().contains("@")) {
      trace.about("annotated", () -> trace.ask(type, "toString"));
      Object stripped = trace.ask(trace.types, "stripAnnotations", type);
      trace.about("stripped", () -> trace.askAll(stripped, "toString", "getAnnotationMirrors"));
    }
    pool.add(type, TypePool.WRITTEN);
  }
}
