package example;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/** Generates the classes that {@link Withers} asks for. */
@SupportedAnnotationTypes("example.Withers")
public final class WithersProcessor extends AbstractProcessor {
  /** The names of the records that are still to be generated. An element is valid only in its own round. */
  private final Set<String> waiting = new TreeSet<>();

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement type : ElementFilter.typesIn(round.getElementsAnnotatedWith(Withers.class))) {
      if (type.getKind() == ElementKind.RECORD) {
        waiting.add(type.getQualifiedName().toString());
      } else {
        error("@Withers needs a record", type);
      }
    }
    waiting.removeIf(name -> generate(processingEnv.getElementUtils().getTypeElement(name)));
    return true;
  }

  /** Gives false if the record names a type that another processor has yet to generate. */
  private boolean generate(TypeElement record) {
    try {
      write(record, record.getRecordComponents().stream().map(one -> wither(record, one)).collect(joining()));
      return true;
    } catch (TypeNotPresentException notYet) {
      return false;
    }
  }

  private void write(TypeElement record, String withers) {
    PackageElement home = processingEnv.getElementUtils().getPackageOf(record);
    String name = record.getSimpleName() + "Withers";
    String qualifiedName = home.isUnnamed() ? name : home.getQualifiedName() + "." + name;
    try (Writer out = processingEnv.getFiler().createSourceFile(qualifiedName, record).openWriter()) {
      if (!home.isUnnamed()) {
        out.write("package " + home.getQualifiedName() + ";\n\n");
      }
      out.write("final class " + name + " {\n  private " + name + "() {}\n" + withers + "}\n");
    } catch (IOException e) {
      error("Cannot write " + qualifiedName + ": " + e.getMessage(), record);
    }
  }

  private static String wither(TypeElement record, RecordComponentElement replaced) {
    String name = replaced.getSimpleName().toString();
    String arguments =
        record.getRecordComponents().stream()
            .map(other -> other.equals(replaced) ? "value" : "from." + other.getSimpleName() + "()")
            .collect(joining(", "));
    return """

          static %1$s%2$s with%3$s(%2$s from, %4$s value) {
            return new %2$s(%5$s);
          }
        """
        .formatted(
            typeParameters(record),
            TypeNames.of(record.asType()),
            Character.toUpperCase(name.charAt(0)) + name.substring(1),
            TypeNames.of(replaced.asType()),
            arguments);
  }

  private static String typeParameters(TypeElement record) {
    return record.getTypeParameters().isEmpty()
        ? ""
        : record.getTypeParameters().stream()
            .map(WithersProcessor::declaration)
            .collect(joining(", ", "<", "> "));
  }

  private static String declaration(TypeParameterElement parameter) {
    return parameter.getSimpleName()
        + parameter.getBounds().stream().map(TypeNames::of).collect(joining(" & ", " extends ", ""));
  }

  private void error(String message, TypeElement type) {
    processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message, type);
  }
}
