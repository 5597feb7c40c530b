package expectjava;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.NoSuchFileException;
import javax.tools.JavaFileManager.Location;
import javax.tools.SimpleJavaFileObject;

/** A source, a resource or an output that is never on disk. */
final class MemoryFile extends SimpleJavaFileObject {
  /** Null for a source that was given. */
  final Location location;

  final String path;
  /** For a class file, the source that it was compiled from. */
  MemoryFile source;

  private final Runnable onClose;
  private final String text;
  private final byte[] given;
  private byte[] written;

  /** A source. If it is also on disk it has that URI, by which Lombok finds its configuration. */
  MemoryFile(String path, String text) {
    super(new File(path).isFile() ? new File(path).toURI() : uri(path), Kind.SOURCE);
    this.location = null;
    this.path = path;
    this.text = text;
    this.given = null;
    this.onClose = () -> {};
  }

  /** Any other file. With nothing given, it does not exist until it is written. */
  MemoryFile(Location location, String path, Kind kind, byte[] given, Runnable onClose) {
    super(uri(location.getName() + "/" + path), kind);
    this.location = location;
    this.path = path;
    this.text = null;
    this.given = given;
    this.onClose = onClose;
  }

  private static URI uri(String path) {
    try {
      return new URI("mem", "", "/" + path.replace('\\', '/'), null, null);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  boolean isWritten() {
    return written != null;
  }

  byte[] bytes() throws IOException {
    if (written != null) return written;
    if (given != null) return given;
    if (text != null) return text.getBytes(UTF_8);
    throw new NoSuchFileException(path);
  }

  @Override
  public String getName() {
    return path;
  }

  @Override
  public String toString() {
    return path;
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
    return text != null ? text : new String(bytes(), UTF_8);
  }

  @Override
  public InputStream openInputStream() throws IOException {
    return new ByteArrayInputStream(bytes());
  }

  @Override
  public OutputStream openOutputStream() {
    written = new byte[0];
    return new ByteArrayOutputStream() {
      @Override
      public void flush() {
        written = toByteArray();
      }

      @Override
      public void close() {
        flush();
        onClose.run();
      }
    };
  }

  @Override
  public Writer openWriter() {
    return new OutputStreamWriter(openOutputStream(), UTF_8);
  }

  @Override
  public long getLastModified() {
    return written != null || given != null || text != null ? 1 : 0;
  }

  @Override
  public boolean delete() {
    boolean existed = written != null;
    written = null;
    return existed;
  }
}
