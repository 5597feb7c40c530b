package expectjava;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;

/** What javac and ecj each do in their own way. An instance serves one compilation. */
interface Compiler {
  /** The parent of the processors' class loader. */
  ClassLoader loader();

  /** Makes the Filer of an environment report to the outputs. Processors keep the compiler's own environment. */
  void watch(ProcessingEnvironment environment, Outputs outputs) throws ReflectiveOperationException;

  /** Whether the compilation succeeded. */
  boolean run(Inputs inputs, Writer log, Consumer<Report> reports)
      throws IOException, ReflectiveOperationException, Refusal;

  /** What processors changed in the compiler's trees. */
  default List<Object> changes(FileTable files) {
    return List.of();
  }

  record Inputs(
      Workspace workspace, Sources sources, Outputs outputs, List<Processor> processors, ClassLoader loader) {}
}
