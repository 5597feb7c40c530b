import type { Program } from '../../binder/program.js';
import { AnnotationMirror } from '../../model/annotation/annotation-mirror.js';
import { AnnotationValue, type ValueContent } from '../../model/annotation/annotation-value.js';
import type { Element } from '../../model/element/element.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import type { TypeParameterElement } from '../../model/element/type-parameter-element.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import { Lazy } from '../../model/lazy.js';
import { ArrayType } from '../../model/type/array-type.js';
import type { TypeUse } from '../../model/type/base-type.js';
import { classType, type ClassType } from '../../model/type/declared-type.js';
import { ExecutableType } from '../../model/type/executable-type.js';
import { intersectionOf } from '../../model/type/intersection-type.js';
import { PrimitiveType } from '../../model/type/simple-types.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { TypeVariable, type VariableDefinition } from '../../model/type/type-variable.js';
import { WildcardType } from '../../model/type/wildcard-type.js';
import { freshVariable } from '../../types/capture.js';
import { JavacError } from '../javac-error.js';
import type {
  AnnotationDescription,
  AnnotationValueDescription,
  Bounds,
  ElementDescription,
  MirrorDescription,
  TypeDescription,
} from '../jvm/descriptions.js';
import { findElement } from '../model/find-element.js';

/** Builds the model's twins of the elements and mirrors in one value. */
export class Mirrors {
  readonly #fresh = new Map<number, VariableDefinition>();

  constructor(private readonly program: Program) {}

  /** The twin of one. */
  build(description: MirrorDescription): Element | TypeMirror | AnnotationMirror | AnnotationValue {
    if ('element' in description) return this.#element(description.element);
    if ('type' in description) return this.#type(description.type);
    if ('annotation' in description) return this.#annotation(description.annotation);
    return this.#value(description.annotationValue);
  }

  #element<E extends Element>(description: ElementDescription): E {
    const element = findElement(this.program, description);
    if (element) return element as E;
    const { kind, name, owner } = description;
    throw new JavacError(
      `The value holds the element ${kind} '${name}'${owner ? ` of ${owner.name}` : ''}, which the model does not have. Return its text instead.`,
    );
  }

  readonly #type = (type: TypeDescription): TypeMirror => {
    const { program } = this;
    const annotations = type.annotations.map((one) => this.#annotation(one));
    const use: TypeUse | null = annotations.length
      ? { writtenIn: null, annotations: Lazy.of(annotations) }
      : null;
    switch (type.kind) {
      case 'DECLARED':
      case 'ERROR': {
        const enclosing = type.enclosing ? (this.#type(type.enclosing) as ClassType) : null;
        const element = this.#element<TypeElement>({ ...type.element, isMissing: type.kind === 'ERROR' });
        return classType(element, type.arguments.map(this.#type), enclosing, use);
      }
      case 'ARRAY':
        return new ArrayType(this.#type(type.component), use);
      case 'TYPEVAR':
        return new TypeVariable(this.#variable(type), use);
      case 'WILDCARD':
        return this.#wildcard(type, use);
      case 'INTERSECTION':
        return intersectionOf(type.bounds.map(this.#type));
      case 'EXECUTABLE':
        // In the order in which they were described, since a fresh variable has its bounds at its first mention.
        return new ExecutableType({
          typeVariables: type.variables.map(this.#type) as TypeVariable[],
          parameterTypes: type.parameters.map(this.#type),
          returnType: this.#type(type.result),
          thrownTypes: type.thrown.map(this.#type),
          receiverType: null,
        });
      case 'VOID':
        return program.voidType;
      case 'NULL':
        return program.nullType;
      case 'NONE':
        return program.noType;
      case 'PACKAGE':
      case 'MODULE':
        return this.#element({ kind: type.kind, name: type.text.replace(/^unnamed \w+$/, '') }).asType();
      case 'OTHER':
        throw new JavacError(
          `The value holds the type ${type.text}, of a kind that the model does not have.`,
        );
      default:
        return new PrimitiveType(program, type.kind, use);
    }
  };

  #wildcard({ upper, lower }: Bounds, use: TypeUse | null): WildcardType {
    const [extendsBound = null, superBound = null] = [upper, lower].map(
      (bound) => bound && this.#type(bound),
    );
    return new WildcardType(this.program, { extendsBound, superBound, formal: null }, use);
  }

  #variable(type: Extract<TypeDescription, { kind: 'TYPEVAR' }>): VariableDefinition {
    const declared = type.element && this.#element<TypeParameterElement>(type.element).asType().definition;
    if (type.fresh === undefined) return declared!;
    const known = this.#fresh.get(type.fresh);
    if (known) return known;
    const upperBound = (): TypeMirror => bound;
    // The wildcard that a variable captured is not public. Its upper bound, which may mention it, comes later.
    const definition = declared
      ? {
          ...declared,
          identity: this.program.newIdentity(),
          upperBound: new Lazy(this.program, upperBound),
        }
      : freshVariable(
          this.#wildcard({ lower: type.lower }, null),
          this.program.coreClass('Object'),
          upperBound,
        ).definition;
    this.#fresh.set(type.fresh, definition);
    const bound = this.#type(type.upper!);
    return definition;
  }

  #annotation({ element, values }: AnnotationDescription): AnnotationMirror {
    const pairs = values.map(
      ([key, value]) => [this.#element<ExecutableElement>(key), this.#value(value)] as const,
    );
    const type = this.#element<TypeElement>(element).asType();
    return new AnnotationMirror({ type, values: Lazy.of(new Map(pairs)), site: null, origin: 'EXPLICIT' });
  }

  #value(description: AnnotationValueDescription): AnnotationValue {
    return new AnnotationValue(this.program, this.#content(description), null);
  }

  #content({ kind, value }: AnnotationValueDescription): ValueContent {
    switch (kind) {
      case 'TYPE':
        return { kind, value: this.#type(value) };
      case 'ENUM_CONSTANT':
        return { kind, value: this.#element<VariableElement>(value) };
      case 'ANNOTATION':
        return { kind, value: this.#annotation(value) };
      case 'ARRAY':
        return { kind, value: value.map((item) => this.#value(item)) };
      case 'STRING':
      case 'CHAR':
        return { kind, value };
      case 'BOOLEAN':
        return { kind, value: value === 'true' };
      default:
        return { kind, value: kind === 'LONG' ? BigInt(value) : Number(value) };
    }
  }
}
