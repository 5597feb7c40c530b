package expectjava;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.List;

/** Lists and prints the classes, methods and fields in javac's trees. */
final class Declarations {
  private Declarations() {}

  /** The declarations directly in a source file or a class. */
  static List<? extends Tree> in(Tree owner) {
    List<? extends Tree> all =
        owner instanceof CompilationUnitTree unit
            ? unit.getTypeDecls()
            : owner instanceof ClassTree type ? type.getMembers() : List.of();
    return all.stream()
        .filter(t -> t instanceof ClassTree || t instanceof MethodTree || t instanceof VariableTree)
        .toList();
  }

  /** The sort and name of a declaration, as keyOf in model/tree-changes.ts gives them. */
  static String key(Tree tree) {
    if (tree instanceof ClassTree type) return "class " + type.getSimpleName();
    if (tree instanceof MethodTree method) return "method " + method.getName();
    return "field " + ((VariableTree) tree).getName();
  }

  /** A declaration without its body, inside a class that makes it a source file. */
  static String text(Tree tree) {
    if (tree instanceof ClassTree type) return "class $ { " + classText(type) + " }";
    if (tree instanceof MethodTree method) return "class $ { " + methodText(method) + " }";
    var field = (VariableTree) tree;
    if (!isEnumConstant(field)) return "class $ { " + fieldText(field) + " }";
    return "enum $ { " + list("", field.getModifiers().getAnnotations(), " ", " ") + field.getName() + " }";
  }

  /** The public API has no flag for it, but prints a constant's implicit modifiers in a comment. */
  private static boolean isEnumConstant(VariableTree field) {
    return field.getInitializer() instanceof NewClassTree
        && field.toString().contains("/*public static final*/ " + field.getName());
  }

  private static String fieldText(VariableTree field) {
    String initializer = field.getInitializer() == null ? "" : " = " + field.getInitializer();
    return modifiers(field.getModifiers()) + field.getType() + " " + field.getName() + initializer + ";";
  }

  private static String classText(ClassTree type) {
    String keyword =
        switch (type.getKind()) {
          case ANNOTATION_TYPE -> "@interface ";
          case INTERFACE -> "interface ";
          case ENUM -> "enum ";
          case RECORD -> "record ";
          default -> "class ";
        };
    String beforeInterfaces = type.getKind() == Tree.Kind.INTERFACE ? " extends " : " implements ";
    return modifiers(type.getModifiers())
        + keyword
        + type.getSimpleName()
        + list("<", type.getTypeParameters(), ", ", ">")
        + (type.getKind() == Tree.Kind.RECORD ? "()" : "")
        + (type.getExtendsClause() == null ? "" : " extends " + type.getExtendsClause())
        + list(beforeInterfaces, type.getImplementsClause(), ", ", "")
        + " {}";
  }

  private static String methodText(MethodTree method) {
    boolean isConstructor = method.getName().contentEquals("<init>");
    return modifiers(method.getModifiers())
        + list("<", method.getTypeParameters(), ", ", "> ")
        + (isConstructor ? "$" : method.getReturnType() + " " + method.getName())
        + "(" + list("", method.getParameters(), ", ", "") + ")"
        + list(" throws ", method.getThrows(), ", ", "")
        + (method.getBody() == null ? ";" : " {}");
  }

  private static String modifiers(ModifiersTree modifiers) {
    return list("", modifiers.getAnnotations(), " ", " ")
        + list("", List.copyOf(modifiers.getFlags()), " ", " ");
  }

  private static String list(String before, List<?> items, String between, String after) {
    if (items.isEmpty()) return "";
    return items.stream().map(String::valueOf).collect(joining(between, before, after));
  }
}
