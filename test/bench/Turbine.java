import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.turbine.binder.Binder;
import com.google.turbine.binder.ClassPath;
import com.google.turbine.binder.ClassPathBinder;
import com.google.turbine.binder.JimageClassBinder;
import com.google.turbine.binder.Processing.ProcessorInfo;
import com.google.turbine.diag.SourceFile;
import com.google.turbine.parse.Parser;
import com.google.turbine.tree.Tree.CompUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.lang.model.SourceVersion;

/** Binds the sources and runs the processor, and writes nothing. Every call shares the classes of the JDK. */
public final class Turbine extends Peer {
  private final ClassPath platform = JimageClassBinder.bindDefault();
  private final ClassPath classPath = ClassPathBinder.bindClasspath(List.of());

  private Turbine() throws IOException {}

  public static void main(String[] args) throws IOException {
    new Turbine().run(args);
  }

  @Override
  void compileText(String text, Asker asker) {
    bind(ImmutableList.of(Parser.parse(new SourceFile("Source.java", text))), asker);
  }

  @Override
  void compileFiles(Path module, List<Path> files, Asker asker) throws IOException {
    var units = ImmutableList.<CompUnit>builder();
    for (var file : files) units.add(Parser.parse(new SourceFile(file.toString(), Files.readString(file))));
    bind(units.build(), asker);
  }

  private void bind(ImmutableList<CompUnit> units, Asker asker) {
    var processors = ProcessorInfo.create(ImmutableList.of(asker), getClass().getClassLoader(), ImmutableMap.of(), SourceVersion.latest());
    Binder.bind(units, classPath, processors, platform, Optional.empty());
  }
}
