import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.annotation.processing.Processor;
import javax.tools.StandardLocation;

/** Runs the cases of calls.mjs as a JUnit test would, in one JVM. It takes FOLDER GENERATED CLASSPATH PROCESSOR. */
final class CompileTesting {
  public static void main(String[] args) throws Exception {
    var classpath = Arrays.stream(args[2].split(File.pathSeparator)).map(File::new).toList();
    for (String name : new File(args[0]).list()) {
      String source = Files.readString(Path.of(args[0], name, name + ".java"));
      var processor = (Processor) Class.forName(args[3]).getConstructor().newInstance();
      var compilation =
          Compiler.javac()
              .withClasspath(classpath)
              .withProcessors(processor)
              .compile(JavaFileObjects.forSourceString("zoo." + name, source));
      assertThat(compilation).succeeded();
      assertThat(compilation)
          .generatedFile(StandardLocation.SOURCE_OUTPUT, args[1].replace("NAME", name))
          .contentsAsUtf8String()
          .contains("Of" + name);
    }
  }
}
