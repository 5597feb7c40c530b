package expectjava;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;

/** Generates one source in the first round, as another processor of a build might. */
final class LateSource extends UniversalProcessor {
  private final String name;
  private final String content;
  private boolean isWritten;

  LateSource(String name, String content) {
    this.name = name;
    this.content = content;
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (isWritten) return false;
    isWritten = true;
    try (var writer = processingEnv.getFiler().createSourceFile(name).openWriter()) {
      writer.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return false;
  }
}
