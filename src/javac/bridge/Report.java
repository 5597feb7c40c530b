package expectjava;

import java.nio.file.Path;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.FileObject;

/** A diagnostic, read at once, since a compiler goes on to change some of the objects in it. */
record Report(
    Diagnostic.Kind kind, String code, String message, Path file, long offset, long line, long column) {
  static Report of(Diagnostic<? extends FileObject> diagnostic) {
    return new Report(
        diagnostic.getKind(),
        diagnostic.getCode(),
        diagnostic.getMessage(Locale.ROOT),
        diagnostic.getSource() == null ? null : FileTable.pathOf(diagnostic.getSource()),
        diagnostic.getPosition(),
        diagnostic.getLineNumber(),
        diagnostic.getColumnNumber());
  }
}
