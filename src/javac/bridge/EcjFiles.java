package expectjava;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import javax.tools.FileObject;
import javax.tools.ForwardingFileObject;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaFileObject;

/** Files of ecj's Filer that are written in the compiler's encoding. Its own writers use the JVM's default charset. */
final class EcjFiles {
  private EcjFiles() {}

  static JavaFileObject code(JavaFileObject file, Charset charset) {
    return new ForwardingJavaFileObject<>(file) {
      @Override
      public Writer openWriter() throws IOException {
        return new OutputStreamWriter(file.openOutputStream(), charset);
      }
    };
  }

  static FileObject resource(FileObject file, Charset charset) {
    return new ForwardingFileObject<>(file) {
      @Override
      public Writer openWriter() throws IOException {
        return new OutputStreamWriter(file.openOutputStream(), charset);
      }
    };
  }
}
