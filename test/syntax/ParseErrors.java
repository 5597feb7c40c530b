import com.sun.source.util.JavacTask;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.tools.*;

/**
 * Reads sources, parted by NUL, from standard input; each starts with a release and a space. Prints a line for each:
 * what javac's parser reports, with the offsets.
 */
class ParseErrors {
  public static void main(String[] args) throws Exception {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    JavaFileManager files = javac.getStandardFileManager(null, null, null);
    for (String input : new String(System.in.readAllBytes(), StandardCharsets.UTF_8).split("\0", -1)) {
      String release = input.split(" ", 2)[0];
      String source = input.split(" ", 2)[1];
      JavaFileObject file = new SimpleJavaFileObject(URI.create("string:///A.java"), JavaFileObject.Kind.SOURCE) {
        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
          return source;
        }
      };
      StringBuilder errors = new StringBuilder();
      DiagnosticListener<JavaFileObject> listener = found -> {
        errors.append(found.getCode().replaceFirst("compiler.(err.)?", "") + "@" + found.getPosition() + " ");
      };
      List<String> options = List.of("-proc:none", "-Xlint:-options", "-source", release);
      ((JavacTask) javac.getTask(null, files, listener, options, null, List.of(file))).parse();
      System.out.println(errors.toString().trim());
    }
  }
}
