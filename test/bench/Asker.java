import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Asks whether a class, with String as its type argument, is a collection of strings. */
@SupportedAnnotationTypes("*")
final class Asker extends AbstractProcessor {
  private final String name;
  private boolean hasAsked;

  Asker(String name) {
    this.name = name;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latest();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (!round.processingOver()) ask(processingEnv.getTypeUtils(), processingEnv.getElementUtils());
    return false;
  }

  void ask(Types types, Elements elements) {
    var string = elements.getTypeElement("java.lang.String").asType();
    var collection = types.getDeclaredType(elements.getTypeElement("java.util.Collection"), string);
    if (!types.isSubtype(types.getDeclaredType(elements.getTypeElement(name), string), collection)) {
      throw new AssertionError("Wrong answer");
    }
    hasAsked = true;
  }

  void requireAsked() {
    if (!hasAsked) throw new AssertionError("The question was never asked");
  }
}
