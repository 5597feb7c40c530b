import java.util.*;
import javax.lang.model.type.*;
import javax.lang.model.util.Types;

/** Asks the relations of Types on pairs from the pool: on all, or on a sample that favours kin. */
final class RelationQuestions {
  private static final List<String> RELATIONS = List.of("isSameType", "isSubtype", "isAssignable");
  private static final int PAIRS_PER_IMPROPER_PAIR = 100;

  private final Trace trace;
  private final Types types;
  private final List<TypePool.Entry> all;
  private final List<TypePool.Entry> proper;
  private final Map<String, List<Integer>> byErasure = new HashMap<>();

  RelationQuestions(Trace trace, TypePool pool) {
    this.trace = trace;
    this.types = trace.types;
    all = pool.entries();
    proper = all.stream().filter(entry -> TypePool.isProper(entry.type())).toList();
    for (int i = 0; i < proper.size(); i++) {
      byErasure.computeIfAbsent(family(proper.get(i).type()), key -> new ArrayList<>()).add(i);
    }
  }

  void ask(int budget) {
    long count = proper.size();
    for (long pair : choosePairs(budget)) askAbout(proper.get((int) (pair / count)), proper.get((int) (pair % count)));
    List<TypePool.Entry> improper = all.stream().filter(entry -> !TypePool.isProper(entry.type())).toList();
    for (int i = 0; i < budget / PAIRS_PER_IMPROPER_PAIR && !improper.isEmpty(); i++) {
      TypePool.Entry odd = pick(improper);
      TypePool.Entry other = pick(all);
      askAbout(odd, other);
      askAbout(other, odd);
    }
  }

  private Set<Long> choosePairs(int budget) {
    int count = proper.size();
    Set<Long> pairs = new TreeSet<>();
    if ((long) count * count <= budget) {
      for (long pair = 0; pair < count * count; pair++) pairs.add(pair);
      return pairs;
    }
    for (int attempt = 0; attempt < budget * 3 && pairs.size() < budget; attempt++) {
      int a = trace.random.nextInt(count);
      int b = attempt % 4 == 0 ? trace.random.nextInt(count) : kinOf(a);
      pairs.add((long) a * count + b);
    }
    return pairs;
  }

  /** A type whose class is that of the given one, or one of its ancestors. */
  private int kinOf(int index) {
    TypeMirror type = proper.get(index).type();
    while (trace.random.nextBoolean() && type.getKind() == TypeKind.DECLARED) {
      List<? extends TypeMirror> parents = types.directSupertypes(types.erasure(type));
      if (parents.isEmpty()) break;
      type = pick(parents);
    }
    return pick(byErasure.getOrDefault(family(type), List.of(index)));
  }

  private String family(TypeMirror type) {
    if (type.getKind().isPrimitive()) return types.boxedClass((PrimitiveType) type).toString();
    if (type.getKind() == TypeKind.DECLARED) return types.asElement(type).toString();
    return type.getKind() == TypeKind.ARRAY ? "arrays" : "variables and wildcards";
  }

  private void askAbout(TypePool.Entry a, TypePool.Entry b) {
    trace.about(subjectOf(a, b), () -> {
      for (String relation : RELATIONS) trace.askRelation(relation, a.type(), b.type());
      boolean areArguments = TypePool.isTypeArgument(a.type()) && TypePool.isTypeArgument(b.type());
      if (areArguments || trace.random.nextInt(4) == 0) trace.askRelation("contains", a.type(), b.type());
    });
  }

  private static String subjectOf(TypePool.Entry a, TypePool.Entry b) {
    if (!TypePool.isProper(a.type()) || !TypePool.isProper(b.type())) return "void, none, executables and packages";
    if (a.type().getKind() == TypeKind.ERROR || b.type().getKind() == TypeKind.ERROR) return "error types";
    if (!a.origin().equals(TypePool.WRITTEN)) return a.origin();
    if (!b.origin().equals(TypePool.WRITTEN)) return b.origin();
    return a.type().getKind() == TypeKind.WILDCARD || b.type().getKind() == TypeKind.WILDCARD ? "wildcards" : "";
  }

  private <T> T pick(List<T> items) {
    return items.get(trace.random.nextInt(items.size()));
  }
}
