import com.sun.source.util.JavacTask;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.tools.*;

/** Reads sources, parted by NUL, from standard input. Prints a line for each: the errors of javac's parser. */
class ParseErrors {
  public static void main(String[] args) throws Exception {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    JavaFileManager files = javac.getStandardFileManager(null, null, null);
    for (String source : new String(System.in.readAllBytes(), StandardCharsets.UTF_8).split("\0", -1)) {
      JavaFileObject file = new SimpleJavaFileObject(URI.create("string:///A.java"), JavaFileObject.Kind.SOURCE) {
        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
          return source;
        }
      };
      StringBuilder errors = new StringBuilder();
      DiagnosticListener<JavaFileObject> listener = found -> {
        if (found.getKind() != Diagnostic.Kind.ERROR) return;
        errors.append(found.getCode().replace("compiler.err.", "") + "@" + found.getLineNumber() + " ");
      };
      ((JavacTask) javac.getTask(null, files, listener, List.of("-proc:none"), null, List.of(file))).parse();
      System.out.println(errors.toString().trim());
    }
  }
}
