package expectjava;

import java.io.FilterOutputStream;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import javax.tools.FileObject;
import javax.tools.ForwardingFileObject;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaFileObject;

/** Files of the Filer that tell when they are closed, and otherwise are the compiler's. */
final class WatchedFiles {
  private WatchedFiles() {}

  static JavaFileObject code(JavaFileObject file, Runnable onClose) {
    return new ForwardingJavaFileObject<>(file) {
      @Override
      public OutputStream openOutputStream() throws IOException {
        return watched(file.openOutputStream(), onClose);
      }

      @Override
      public Writer openWriter() throws IOException {
        return watched(file.openWriter(), onClose);
      }
    };
  }

  static FileObject resource(FileObject file, Runnable onClose) {
    return new ForwardingFileObject<>(file) {
      @Override
      public OutputStream openOutputStream() throws IOException {
        return watched(file.openOutputStream(), onClose);
      }

      @Override
      public Writer openWriter() throws IOException {
        return watched(file.openWriter(), onClose);
      }
    };
  }

  private static OutputStream watched(OutputStream stream, Runnable onClose) {
    return new FilterOutputStream(stream) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
      }

      @Override
      public void close() throws IOException {
        out.close();
        onClose.run();
      }
    };
  }

  private static Writer watched(Writer writer, Runnable onClose) {
    return new FilterWriter(writer) {
      @Override
      public void close() throws IOException {
        out.close();
        onClose.run();
      }
    };
  }
}
