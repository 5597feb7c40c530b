import com.sun.source.tree.*;
import com.sun.source.util.*;
import com.sun.tools.javac.tree.JCTree;
import java.io.*;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.tools.*;

/** Reads sources, parted by NUL, from standard input. Prints a line for each: the kind and places of its nodes. */
class TreeShapes {
  public static void main(String[] args) throws Exception {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    JavaFileManager files = javac.getStandardFileManager(null, null, null);
    PrintWriter out = new PrintWriter(new BufferedOutputStream(System.out));
    for (String source : new String(System.in.readAllBytes(), StandardCharsets.UTF_8).split("\0", -1)) {
      JavaFileObject file = new SimpleJavaFileObject(URI.create("string:///A.java"), JavaFileObject.Kind.SOURCE) {
        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
          return source;
        }
      };
      List<String> options = List.of("-proc:none", "-XDallowStringFolding=false");
      JavacTask task = (JavacTask) javac.getTask(null, files, found -> {}, options, null, List.of(file));
      CompilationUnitTree unit = task.parse().iterator().next();
      SourcePositions positions = Trees.instance(task).getSourcePositions();
      new TreeScanner<Void, Void>() {
        @Override
        public Void scan(Tree tree, Void unused) {
          if (tree == null) return null;
          out.print(tree.getKind() + " " + positions.getStartPosition(unit, tree) + " "
              + positions.getEndPosition(unit, tree) + " " + ((JCTree) tree).getPreferredPosition() + ",");
          return super.scan(tree, unused);
        }
      }.scan(unit.getTypeDecls(), null);
      out.println();
    }
    out.flush();
  }
}
