/** The sources of a build of three modules. `processor` needs `api`, and nothing needs `other`. */
export const SOURCES = {
  'api/src/main/java/api/Greet.java': 'package api; public @interface Greet {}',
  'api/src/main/java/api/Words.java': words('Hello'),
  'tools/the processor/src/main/java/tool/Greeter.java': `package tool;
    import java.util.Set;
    import javax.annotation.processing.*;
    import javax.lang.model.SourceVersion;
    import javax.lang.model.element.*;
    @SupportedAnnotationTypes("api.Greet")
    public class Greeter extends AbstractProcessor {
      @Override public SourceVersion getSupportedSourceVersion() { return SourceVersion.latest(); }
      @Override public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        for (Element element : round.getElementsAnnotatedWith(api.Greet.class)) {
          processingEnv.getMessager().printMessage(javax.tools.Diagnostic.Kind.NOTE, api.Words.greeting() + " " + element);
        }
        return true;
      }
    }`,
  'tools/the processor/src/main/resources/META-INF/services/javax.annotation.processing.Processor':
    'tool.Greeter\n',
  'tools/the processor/src/test/java/tool/Fixture.java': 'package tool; public class Fixture {}',
  'other/src/main/java/Broken.java': 'class Broken { not Java }',
};

export const PROCESSOR = 'tools/the processor';
export const GREETED = '@api.Greet class Zoo {}';

export function words(greeting) {
  return `package api; public class Words { public static String greeting() { return "${greeting}"; } }`;
}
