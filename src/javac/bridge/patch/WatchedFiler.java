package com.sun.tools.javac.processing;

import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Names;
import java.io.IOException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.tools.FileObject;
import javax.tools.JavaFileManager.Location;
import javax.tools.JavaFileObject;

/** Tells the bridge of each file that is created. It is in javac's package to reach the constructor. */
final class WatchedFiler extends JavacFiler {
  private final Context context;
  private final BiFunction<JavaFileObject, Element[], JavaFileObject> onCode;
  private final BiFunction<FileObject, Element[], FileObject> onResource;
  private final Consumer<Location> onLocation;

  WatchedFiler(
      Context context,
      BiFunction<JavaFileObject, Element[], JavaFileObject> onCode,
      BiFunction<FileObject, Element[], FileObject> onResource,
      Consumer<Location> onLocation) {
    super(context);
    this.context = context;
    this.onCode = onCode;
    this.onResource = onResource;
    this.onLocation = onLocation;
  }

  @Override
  public JavaFileObject createSourceFile(CharSequence name, Element... origins) throws IOException {
    var file = super.createSourceFile(name, origins);
    forgetCompiledComponents(name.toString());
    return onCode.apply(file, origins);
  }

  /**
   * A module's class folder has what its build generated, which the build itself does not see. Where that is a record,
   * javac 17 would add the components of the new source to those of the class file.
   */
  private void forgetCompiledComponents(String name) {
    for (var old : Symtab.instance(context).getClassesForName(Names.instance(context).fromString(name))) {
      if (old.classfile != null && old.classfile.getKind() == JavaFileObject.Kind.CLASS) {
        old.setRecordComponents(List.nil());
      }
    }
  }

  @Override
  public JavaFileObject createClassFile(CharSequence name, Element... origins) throws IOException {
    return onCode.apply(super.createClassFile(name, origins), origins);
  }

  @Override
  public FileObject createResource(Location location, CharSequence folder, CharSequence name, Element... origins)
      throws IOException {
    onLocation.accept(location);
    return onResource.apply(super.createResource(location, folder, name, origins), origins);
  }
}
