package expectjava;

import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.api.JavacTool;
import com.sun.tools.javac.processing.JavacFiler;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import java.io.IOException;
import java.io.Writer;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.tools.FileObject;
import javax.tools.JavaFileManager.Location;
import javax.tools.JavaFileObject;

/** The JDK's compiler. */
final class Javac implements Compiler {
  private static Constructor<?> watchedFiler;

  private final Channel.Request request;
  private final JavacFiles files;
  private TreeChanges changes;

  Javac(Channel.Request request, JavacFiles files) {
    this.request = request;
    this.files = files;
  }

  /** Adds patch/WatchedFiler.java to javac's package. With --patch-module there would be no class-data sharing. */
  static void defineWatchedFiler(Path folder) throws IOException, IllegalAccessException {
    byte[] bytes = Files.readAllBytes(Workspace.filesIn(folder).get(0));
    var lookup = MethodHandles.privateLookupIn(JavacFiler.class, MethodHandles.lookup());
    watchedFiler = lookup.defineClass(bytes).getDeclaredConstructors()[0];
    watchedFiler.setAccessible(true);
  }

  @Override
  public ClassLoader loader() {
    return ClassLoader.getSystemClassLoader();
  }

  @Override
  public void watch(ProcessingEnvironment environment, Outputs outputs) throws ReflectiveOperationException {
    BiFunction<JavaFileObject, Element[], JavaFileObject> onCode = outputs::createdCode;
    BiFunction<FileObject, Element[], FileObject> onResource = outputs::createdResource;
    Consumer<Location> onLocation = outputs::askedFor;
    var context = ((JavacProcessingEnvironment) environment).getContext();
    Object filer = watchedFiler.newInstance(context, onCode, onResource, onLocation);
    for (var field : JavacFiler.class.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers())) continue;
      field.setAccessible(true);
      field.set(filer, field.get(environment.getFiler()));
    }
    var place = JavacProcessingEnvironment.class.getDeclaredField("filer");
    place.setAccessible(true);
    place.set(environment, filer);
  }

  @Override
  public boolean run(Inputs inputs, Writer log, Consumer<Report> reports) throws IOException, Refusal {
    BasicJavacTask task;
    try {
      var units = files.getJavaFileObjectsFromPaths(inputs.sources().files());
      var classes = request.get("classNames");
      task =
          (BasicJavacTask)
              JavacTool.create()
                  .getTask(log, files, d -> reports.accept(Report.of(d)), request.get("args"), classes, units);
      files.serve(task.getContext(), request, inputs);
    } catch (IllegalArgumentException e) {
      throw new Refusal("javac refused its arguments: " + e.getMessage());
    }
    changes = new TreeChanges(task);
    task.setProcessors(inputs.processors());
    if (!inputs.processors().isEmpty()) task.addTaskListener(changes);
    return task.call();
  }

  @Override
  public List<Object> changes(FileTable table) {
    return changes.describe(table);
  }
}
