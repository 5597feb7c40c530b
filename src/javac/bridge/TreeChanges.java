package expectjava;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Finds the declarations that processors such as Lombok add to, alter in or remove from javac's trees. It
 * compares the trees before and after each round, because javac makes additions of its own between rounds.
 */
final class TreeChanges implements TaskListener {
  /** A declaration of the source text: the nth of its name in its class. */
  private record Written(String key, int nth) {}

  private final JavacTask task;
  private final List<CompilationUnitTree> units = new ArrayList<>();
  private final Map<Tree, Written> written = new HashMap<>();
  private final Map<Tree, String> textsBefore = new HashMap<>();
  private final Set<Tree> altered = new HashSet<>();
  private final Map<CompilationUnitTree, List<Object>> changed = new LinkedHashMap<>();
  private final Map<CompilationUnitTree, Integer> writtenCounts = new HashMap<>();

  TreeChanges(JavacTask task) {
    this.task = task;
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() != TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND) return;
    textsBefore.clear();
    for (var unit : units) walk(unit, tree -> textsBefore.put(tree, Declarations.text(tree)));
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.PARSE) {
      var unit = event.getCompilationUnit();
      int before = written.size();
      units.add(unit);
      noteWritten(unit);
      writtenCounts.put(unit, written.size() - before);
    } else if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND) {
      units.forEach(this::compare);
    }
  }

  /** For each source that changed: its index among the files, and its classes as they now are. */
  List<Object> describe(FileTable files) {
    var descriptions = new ArrayList<Object>();
    changed.forEach(
        (unit, members) ->
            descriptions.add(Map.of("file", files.indexOf(unit.getSourceFile()), "members", members)));
    return descriptions;
  }

  private void noteWritten(Tree owner) {
    var counts = new HashMap<String, Integer>();
    for (Tree member : Declarations.in(owner)) {
      String name = Declarations.key(member);
      written.put(member, new Written(name, counts.merge(name, 1, Integer::sum) - 1));
      noteWritten(member);
    }
  }

  private void compare(CompilationUnitTree unit) {
    var now = new ArrayList<Tree>();
    walk(unit, now::add);
    for (Tree tree : now) if (!Declarations.text(tree).equals(textsBefore.get(tree))) altered.add(tree);
    boolean lostSome = now.stream().filter(written::containsKey).count() < writtenCounts.get(unit);
    if (lostSome || now.stream().anyMatch(altered::contains)) {
      changed.put(unit, membersOf(new TreePath(unit)));
    }
  }

  private List<Object> membersOf(TreePath owner) {
    var trees = Trees.instance(task);
    var members = new ArrayList<Object>();
    for (Tree tree : Declarations.in(owner.getLeaf())) {
      var path = new TreePath(owner, tree);
      var origin = written.get(tree);
      if (origin == null && !altered.contains(tree)) continue;
      var member = new HashMap<String, Object>();
      member.put("members", membersOf(path));
      if (origin != null) member.put("written", Map.of("key", origin.key, "nth", origin.nth));
      if (altered.contains(tree)) {
        member.put("text", Declarations.text(tree));
        member.put("doc", trees.getDocComment(path));
        member.put("at", trees.getSourcePositions().getStartPosition(owner.getCompilationUnit(), tree));
      }
      members.add(member);
    }
    return members;
  }

  private static void walk(Tree owner, Consumer<Tree> action) {
    for (Tree member : Declarations.in(owner)) {
      action.accept(member);
      walk(member, action);
    }
  }
}
