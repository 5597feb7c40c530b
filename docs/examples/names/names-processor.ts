import { AbstractProcessor, ElementFilter, type RoundEnvironment, type TypeElement } from 'expect-java';

/** For each class with `@Names`, generates an enum of the names of its fields. */
export class NamesProcessor extends AbstractProcessor {
  getSupportedAnnotationTypes(): string[] {
    return ['Names'];
  }

  process(_annotations: ReadonlySet<TypeElement>, round: RoundEnvironment): boolean {
    for (const type of ElementFilter.typesIn(round.getElementsAnnotatedWith('Names'))) {
      const fields = ElementFilter.fieldsIn(type.getEnclosedElements());
      if (fields.length === 0) {
        this.processingEnv.getMessager().printError('@Names needs a field', type);
        continue;
      }
      const constants = fields.map((field) => field.getSimpleName().toUpperCase());
      const writer = this.processingEnv.getFiler().createSourceFile(`${type}Field`, type).openWriter();
      writer.write(`enum ${type}Field { ${constants.join(', ')} }\n`);
      writer.close();
    }
    return true;
  }
}
