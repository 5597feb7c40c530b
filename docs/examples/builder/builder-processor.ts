import {
  AbstractProcessor,
  ElementFilter,
  findUnresolved,
  isTypeElement,
  type ExecutableElement,
  type RoundEnvironment,
  type TypeElement,
  type TypeParameterElement,
} from 'expect-java';

const BUILDER = 'builder.Builder';

/** Generates a builder for each class or record that is annotated with `@Builder`. */
export class BuilderProcessor extends AbstractProcessor {
  /** The classes whose constructor names a type that may yet be generated. */
  #waiting: TypeElement[] = [];

  getSupportedAnnotationTypes(): string[] {
    return [BUILDER];
  }

  process(_annotations: ReadonlySet<TypeElement>, round: RoundEnvironment): boolean {
    const types = [
      ...this.#waiting.splice(0),
      ...ElementFilter.typesIn(round.getElementsAnnotatedWith(BUILDER)),
    ];
    for (const type of round.processingOver() ? [] : types) {
      const constructors = this.#usableConstructors(type);
      const fault = faultOf(type, constructors);
      if (fault) this.processingEnv.getMessager().printError(`@Builder ${fault}`, type);
      else if (isIncomplete(type, constructors[0]!)) this.#waiting.push(type);
      else this.#generate(type, constructors[0]!);
    }
    return true;
  }

  #usableConstructors(type: TypeElement): ExecutableElement[] {
    const elements = this.processingEnv.getElementUtils();
    return ElementFilter.constructorsIn(type.getEnclosedElements()).filter((constructor) =>
      type.getKind() === 'RECORD'
        ? elements.isCanonicalConstructor(constructor)
        : !constructor.getModifiers().has('PRIVATE'),
    );
  }

  #generate(type: TypeElement, constructor: ExecutableElement): void {
    const packageName = this.processingEnv.getElementUtils().getPackageOf(type)!.getQualifiedName();
    const name = `${nesting(type)
      .map((outer) => outer.getSimpleName())
      .join('_')}Builder`;
    const file = this.processingEnv
      .getFiler()
      .createSourceFile(packageName ? `${packageName}.${name}` : name, type);
    const writer = file.openWriter();
    if (packageName) writer.write(`package ${packageName};\n\n`);
    writer.write(builderSource(name, type, constructor));
    writer.close();
  }
}

function faultOf(type: TypeElement, constructors: ExecutableElement[]): string | null {
  const modifiers = type.getModifiers();
  if (type.getKind() === 'ENUM' || modifiers.has('ABSTRACT')) return 'needs a concrete class or a record';
  if (nesting(type).some((outer) => outer.getModifiers().has('PRIVATE')))
    return 'cannot reach a private class';
  if (type.getNestingKind() === 'MEMBER' && !modifiers.has('STATIC'))
    return 'needs a nested class to be static';
  if (constructors.length !== 1) return 'needs exactly one constructor that is not private';
  return null;
}

function isIncomplete(type: TypeElement, constructor: ExecutableElement): boolean {
  return [...type.getTypeParameters(), constructor].some((element) => findUnresolved(element).length > 0);
}

/** A class and those around it, outermost first. */
function nesting(type: TypeElement): TypeElement[] {
  const outer = type.getEnclosingElement();
  return isTypeElement(outer) ? [...nesting(outer), type] : [type];
}

function builderSource(name: string, type: TypeElement, constructor: ExecutableElement): string {
  const variables = [...type.getTypeParameters(), ...constructor.getTypeParameters()];
  const self = name + angled(variables.map((variable) => variable.getSimpleName()));
  const fields = constructor.getParameters().map((field) => [field.asType(), field.getSimpleName()] as const);
  const thrown = constructor.getThrownTypes().join(', ');
  const isPublic = nesting(type).every((outer) => outer.getModifiers().has('PUBLIC'));
  return [
    `${isPublic ? 'public ' : ''}final class ${name}${angled(variables.map(declarationOf))} {`,
    ...fields.map(([fieldType, field]) => `  private ${fieldType} ${field};`),
    ...fields.flatMap(([fieldType, field]) => [
      '',
      `  public ${self} ${field}(${fieldType} ${field}) {`,
      `    this.${field} = ${field};`,
      '    return this;',
      '  }',
    ]),
    '',
    `  public ${type.asType()} build()${thrown && ` throws ${thrown}`} {`,
    `    return new ${type.asType()}(${fields.map(([, field]) => field).join(', ')});`,
    '  }',
    '}\n',
  ].join('\n');
}

function declarationOf(variable: TypeParameterElement): string {
  const bounds = variable.getBounds().join(' & ');
  return variable.getSimpleName() + (bounds === 'java.lang.Object' ? '' : ` extends ${bounds}`);
}

function angled(items: string[]): string {
  return items.length ? `<${items.join(', ')}>` : '';
}
