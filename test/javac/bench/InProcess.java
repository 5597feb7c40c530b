import java.io.OutputStream;
import java.net.URI;
import java.util.List;
import java.util.Scanner;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles each line of its input in a fresh task with a shared file manager, and prints the milliseconds. */
public class InProcess {
  public static void main(String[] args) {
    var javac = ToolProvider.getSystemJavaCompiler();
    var files =
        new ForwardingJavaFileManager<JavaFileManager>(javac.getStandardFileManager(null, null, null)) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return file(kind, "");
          }
        };
    for (var lines = new Scanner(System.in); lines.hasNextLine(); ) {
      var source = file(JavaFileObject.Kind.SOURCE, lines.nextLine());
      long start = System.nanoTime();
      if (!javac.getTask(null, files, null, null, null, List.of(source)).call()) System.exit(1);
      System.out.println((System.nanoTime() - start) / 1e6);
    }
  }

  private static JavaFileObject file(JavaFileObject.Kind kind, String text) {
    return new SimpleJavaFileObject(URI.create("mem:///Source" + kind.extension), kind) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }

      @Override
      public OutputStream openOutputStream() {
        return OutputStream.nullOutputStream();
      }
    };
  }
}
