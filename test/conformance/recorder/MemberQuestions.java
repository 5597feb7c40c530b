import java.util.*;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Asks how members of one name relate, and what type a member has in a given containing type. */
final class MemberQuestions {
  private static final int MAX_SAME_NAME = 10;
  private static final int MEMBERS_PER_FIELD = 6;
  private static final double SHARE_OF_PLATFORM_NAMES = 0.1;
  private static final String SEEN_FROM_FIELDS = "members of raw, parameterized and wildcard types";

  private final Trace trace;
  private final Types types;
  private final TypePool pool;
  private final double share;
  private final TypeElement object;
  private final Map<TypeElement, List<Element>> declared = new HashMap<>();

  MemberQuestions(Trace trace, TypePool pool, double share) {
    this.trace = trace;
    this.types = trace.types;
    this.pool = pool;
    this.share = share;
    this.object = trace.elements.getTypeElement("java.lang.Object");
  }

  void ask(List<TypeElement> classes) {
    for (TypeElement type : classes) {
      Map<String, List<Element>> byName = new TreeMap<>();
      for (Element member : membersInHierarchy(type)) {
        if (member.getKind() == ElementKind.CONSTRUCTOR || member.getKind() == ElementKind.RECORD_COMPONENT) continue;
        byName.computeIfAbsent(member.getSimpleName().toString(), name -> new ArrayList<>()).add(member);
      }
      for (List<Element> group : byName.values()) {
        boolean platformOnly = group.stream().allMatch(trace.platform::declares);
        if (trace.random.nextDouble() >= (platformOnly ? SHARE_OF_PLATFORM_NAMES * share : share)) continue;
        askAboutNamesakes(type, group.subList(0, Math.min(group.size(), MAX_SAME_NAME)));
      }
      for (VariableElement field : ElementFilter.fieldsIn(declaredIn(type))) {
        if (field.asType().getKind() != TypeKind.DECLARED || trace.random.nextDouble() >= share) continue;
        trace.about(SEEN_FROM_FIELDS, () -> askAsMembersOf((DeclaredType) field.asType(), field));
      }
    }
  }

  private void askAboutNamesakes(TypeElement type, List<Element> group) {
    Map<Element, Object> asMembers = new HashMap<>();
    for (Element member : group) {
      if (member instanceof TypeElement) continue;
      if (!trace.knows(member.asType())) trace.ask(member, "asType");
      asMembers.put(member, trace.ask(types, "asMemberOf", type.asType(), member));
    }
    for (Element a : group) {
      for (Element b : group) {
        trace.ask(trace.elements, "hides", a, b);
        if (!(a instanceof ExecutableElement && b instanceof ExecutableElement)) continue;
        trace.ask(trace.elements, "overrides", a, b, type);
        trace.askRelation("isSubsignature", a.asType(), b.asType());
        if (a == b || (asMembers.get(a) == a.asType() && asMembers.get(b) == b.asType())) continue;
        trace.about("as members", () -> {
          trace.askRelation("isSubsignature", asMembers.get(a), asMembers.get(b));
          trace.askRelation("isSameType", asMembers.get(a), asMembers.get(b));
        });
      }
    }
  }

  private void askAsMembersOf(DeclaredType containing, Element stranger) {
    trace.ask(types, "asMemberOf", containing, stranger);
    List<Element> members = new ArrayList<>(membersInHierarchy((TypeElement) containing.asElement()));
    members.removeIf(member -> !isInGenericClass(member));
    Collections.shuffle(members, trace.random);
    members.sort(Comparator.comparing(trace.platform::declares));
    for (Element member : members.subList(0, Math.min(members.size(), MEMBERS_PER_FIELD))) {
      Object result = trace.ask(types, "asMemberOf", containing, member);
      if (result instanceof ExecutableType method) {
        pool.add(trace.ask(method, "getReturnType"), SEEN_FROM_FIELDS);
        pool.add(trace.ask(method, "getParameterTypes"), SEEN_FROM_FIELDS);
        if (!(trace.ask(method, "getTypeVariables") instanceof List<?> variables)) continue;
        for (Object variable : variables) trace.ask(variable, "getUpperBound");
      } else {
        pool.add(result, SEEN_FROM_FIELDS);
      }
    }
  }

  private static boolean isInGenericClass(Element member) {
    return member.getEnclosingElement() instanceof TypeElement owner
        && (!owner.getTypeParameters().isEmpty() || isInGenericClass(owner));
  }

  private List<Element> membersInHierarchy(TypeElement type) {
    Set<TypeElement> owners = hierarchy(type, new LinkedHashSet<>());
    owners.add(object);
    return owners.stream().flatMap(owner -> declaredIn(owner).stream()).toList();
  }

  private List<Element> declaredIn(TypeElement type) {
    return declared.computeIfAbsent(type, owner -> {
      if (!trace.knows(owner)) trace.ask(trace.elements, "getTypeElement", owner.getQualifiedName().toString());
      List<Element> members = new ArrayList<>(owner.getEnclosedElements());
      members.removeIf(member -> !trace.platform.isCompared(member));
      if (!members.stream().allMatch(trace::knows)) trace.ask(owner, "getEnclosedElements");
      // A patch release of the JDK may move members about.
      if (trace.platform.declares(owner)) members.sort(Comparator.comparing(Descriptions::describe));
      return members;
    });
  }

  private static Set<TypeElement> hierarchy(TypeElement type, Set<TypeElement> found) {
    if (!found.add(type)) return found;
    List<TypeMirror> parents = new ArrayList<>(type.getInterfaces());
    parents.add(0, type.getSuperclass());
    for (TypeMirror parent : parents) {
      if (parent.getKind() == TypeKind.DECLARED) hierarchy((TypeElement) ((DeclaredType) parent).asElement(), found);
    }
    return found;
  }
}
