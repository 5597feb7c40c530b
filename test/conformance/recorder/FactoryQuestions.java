import java.util.*;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.*;
import javax.lang.model.util.Types;

/** Builds types with the factories of Types, from fitting and unfitting parts. */
final class FactoryQuestions {
  private static final String BUILT = "built types";

  private final Trace trace;
  private final Types types;
  private final TypePool pool;
  private final List<TypeMirror> anyTypes;
  private final List<TypeMirror> typeArguments;

  FactoryQuestions(Trace trace, TypePool pool) {
    this.trace = trace;
    this.types = trace.types;
    this.pool = pool;
    anyTypes = pool.entries().stream()
        .filter(e -> e.origin().equals(TypePool.WRITTEN)).map(TypePool.Entry::type).toList();
    typeArguments = anyTypes.stream().filter(TypePool::isTypeArgument).toList();
  }

  void ask(List<TypeElement> classes, int rounds) {
    for (TypeKind kind : TypeKind.values()) {
      trace.ask(types, "getPrimitiveType", kind);
      trace.ask(types, "getNoType", kind);
    }
    if (classes.isEmpty()) return;
    pool.add(trace.ask(types, "getWildcardType", null, null), BUILT);
    trace.ask(types, "getWildcardType", pick(typeArguments), pick(typeArguments));
    List<TypeElement> generic = classes.stream().filter(c -> c.asType().toString().contains("<")).toList();
    for (int round = 0; round < rounds; round++) {
      TypeMirror part = pick(anyTypes);
      Object array = trace.ask(types, "getArrayType", part);
      Object upper = trace.ask(types, "getWildcardType", part, null);
      Object lower = trace.ask(types, "getWildcardType", null, part);
      if (round % 4 == 0 && TypePool.isTypeArgument(part)) pool.add(Arrays.asList(array, upper, lower), BUILT);
      askDeclaredTypes(pick(generic.isEmpty() || round % 4 == 0 ? classes : generic));
    }
  }

  private void askDeclaredTypes(TypeElement type) {
    int count = type.getTypeParameters().size();
    TypeMirror[] fitting = pickSome(typeArguments, count);
    askDeclaredType(type);
    pool.add(askDeclaredType(type, fitting), BUILT);
    askDeclaredType(type, pickSome(anyTypes, trace.random.nextBoolean() ? count : count + 1));
    List<TypeMirror> declared = typeArguments.stream().filter(t -> t.getKind() == TypeKind.DECLARED).toList();
    List<TypeMirror> outers = declared.stream().filter(t -> types.asElement(t) == type.getEnclosingElement()).toList();
    askMemberType(null, type, fitting);
    askMemberType((DeclaredType) pick(declared), type, fitting);
    if (outers.isEmpty()) return;
    pool.add(askMemberType((DeclaredType) pick(outers), type, fitting), BUILT);
    askMemberType((DeclaredType) pick(outers), type);
  }

  private Object askDeclaredType(TypeElement type, TypeMirror... arguments) {
    Object[] all = Stream.concat(Stream.of(type), Stream.of(arguments)).toArray();
    return trace.askBy(() -> types.getDeclaredType(type, arguments), types, "getDeclaredType", all);
  }

  private Object askMemberType(DeclaredType outer, TypeElement type, TypeMirror... arguments) {
    Object[] all = Stream.concat(Stream.of(outer, type), Stream.of(arguments)).toArray();
    return trace.askBy(() -> types.getDeclaredType(outer, type, arguments), types, "getDeclaredType", all);
  }

  private <T> T pick(List<T> items) {
    return items.get(trace.random.nextInt(items.size()));
  }

  private TypeMirror[] pickSome(List<TypeMirror> items, int count) {
    return Stream.generate(() -> pick(items)).limit(count).toArray(TypeMirror[]::new);
  }
}
