import {
  AbstractProcessor,
  ElementFilter,
  isSubtypeOf,
  type AnnotationValue,
  type RoundEnvironment,
  type TypeElement,
  type VariableElement,
} from 'expect-java';

const IMMUTABLE = 'immutable.Immutable';
const MUTABLE_OPTION = 'immutable.mutableTypes';
const MUTABLE_TYPES = ['java.util.Date', 'java.lang.Appendable'];

/** Reports what lets the state of an `@Immutable` class change. */
export class ImmutableValidator extends AbstractProcessor {
  getSupportedAnnotationTypes(): string[] {
    return [IMMUTABLE];
  }

  override getSupportedOptions(): string[] {
    return [MUTABLE_OPTION];
  }

  process(_annotations: ReadonlySet<TypeElement>, round: RoundEnvironment): boolean {
    const messager = this.processingEnv.getMessager();
    for (const type of ElementFilter.typesIn(round.getElementsAnnotatedWith(IMMUTABLE))) {
      if (type.getKind() === 'CLASS' && !type.getModifiers().has('FINAL'))
        messager.printWarning(`${type.getSimpleName()} is not final, so a subclass may add state`, type);

      const fields = ElementFilter.fieldsIn(type.getEnclosedElements()).filter(
        (field) => !field.getModifiers().has('STATIC'),
      );
      const excepted = this.#exceptedFields(type, fields);
      for (const field of fields) if (!excepted.includes(field)) this.#checkField(field);
    }
    return false;
  }

  #checkField(field: VariableElement): void {
    const messager = this.processingEnv.getMessager();
    const further = this.processingEnv.getOptions().get(MUTABLE_OPTION)?.split(',') ?? [];
    const isMutable =
      field.asType().getKind() === 'ARRAY' ||
      [...MUTABLE_TYPES, ...further].some((name) => isSubtypeOf(field, name));
    if (!field.getModifiers().has('FINAL')) messager.printError(`${field} must be final`, field);
    if (isMutable) messager.printError(`${field} has the mutable type ${field.asType()}`, field);
  }

  /** The fields that `except` names. A name that is no field is an error at that very value. */
  #exceptedFields(type: TypeElement, fields: readonly VariableElement[]): VariableElement[] {
    const mirror = type.getAnnotationMirrors().find((one) => `${one.getAnnotationType()}` === IMMUTABLE)!;
    const [except] = mirror.getElementValues().values();
    return ((except?.getValue() ?? []) as readonly AnnotationValue[]).flatMap((name) => {
      const field = fields.find((one) => one.getSimpleName() === name.getValue());
      if (!field)
        this.processingEnv
          .getMessager()
          .printMessage('ERROR', `there is no field ${name}`, type, mirror, name);
      return field ?? [];
    });
  }
}
