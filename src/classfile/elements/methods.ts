import type { AnnotationMirror } from '../../model/annotation/annotation-mirror.js';
import type { AnnotationValue } from '../../model/annotation/annotation-value.js';
import {
  CONSTRUCTOR_NAME,
  ExecutableElement,
  type ExecutableInfo,
} from '../../model/element/executable-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { type TypeParameterElement, variableOf } from '../../model/element/type-parameter-element.js';
import { VariableElement } from '../../model/element/variable-element.js';
import { Flag } from '../../model/flags.js';
import { FOREVER, Lazy, LAZY_NONE, LAZY_NULL, NONE } from '../../model/lazy.js';
import { ExecutableType } from '../../model/type/executable-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { MethodInfo } from '../class-file.js';
import { IMPLICIT, NOT_A_LOCAL_VARIABLE } from '../reader/parameters.js';
import { Acc } from './access-flags.js';
import { annotate, lazyMirrors, typeAnnotationsAt, TypeTarget, valueOf } from './annotations.js';
import type { Loader } from './loader.js';
import type { MethodOutline } from './outline.js';
import { typeOf, typesOf } from './signature-types.js';
import { lazyTypeParameters } from './type-parameters.js';

/** A method or constructor of a class file in one compilation. Each part is made on first need. */
export class CompiledMethod implements ExecutableInfo {
  readonly element: ExecutableElement;
  readonly name: string;
  readonly flags: number;
  readonly parameterCount: number | undefined;
  readonly site = null;
  readonly doc = null;
  readonly #loader: Loader;
  readonly #outline: MethodOutline;
  #type: Lazy<ExecutableType> | undefined;
  #typeParameters: Lazy<readonly TypeParameterElement[]> | undefined;
  #parameters: Lazy<readonly VariableElement[]> | undefined;
  #defaultValue: Lazy<AnnotationValue | null> | undefined;
  #annotations: Lazy<readonly AnnotationMirror[]> | undefined;

  constructor(
    loader: Loader,
    outline: MethodOutline,
    readonly enclosing: TypeElement,
  ) {
    this.#loader = loader;
    this.#outline = outline;
    this.name = outline.name;
    this.flags = outline.flags;
    // A constructor's descriptor may have the enclosing instance too.
    this.parameterCount =
      this.name === CONSTRUCTOR_NAME ? undefined : outline.signature().parameterTypes.length;
    this.element = new ExecutableElement(loader.universe, this);
  }

  get compiled(): MethodInfo {
    return this.#outline.info;
  }

  get type(): Lazy<ExecutableType> {
    return (this.#type ??= new Lazy(this.#loader.universe, () =>
      methodType(this.#loader, this.#outline, this.element),
    ));
  }

  get typeParameters(): Lazy<readonly TypeParameterElement[]> {
    if (!this.#outline.isGeneric) return LAZY_NONE;
    return (this.#typeParameters ??= lazyTypeParameters(
      this.#loader,
      this.compiled,
      this.#outline.signature().typeParameters,
      this.element,
    ));
  }

  get parameters(): Lazy<readonly VariableElement[]> {
    return (this.#parameters ??= new Lazy(FOREVER, () =>
      parameterElements(this.#loader, this.compiled, this.element),
    ));
  }

  get defaultValue(): Lazy<AnnotationValue | null> {
    const { defaultValue } = this.compiled;
    if (!defaultValue) return LAZY_NULL;
    return (this.#defaultValue ??= new Lazy(this.#loader.universe, () =>
      valueOf(this.#loader, defaultValue),
    ));
  }

  get annotations(): Lazy<readonly AnnotationMirror[]> {
    return (this.#annotations ??= lazyMirrors(this.#loader, this.compiled.annotations));
  }
}

function methodType(loader: Loader, outline: MethodOutline, element: ExecutableElement): ExecutableType {
  const { info: method, isGeneric } = outline;
  const signature = outline.signature();
  const owner = element.getEnclosingElement();
  const isConstructor = method.name === CONSTRUCTOR_NAME;
  const scope = isGeneric ? element : owner;
  const written = typesOf(loader, signature.parameterTypes, scope);
  // A descriptor has the enclosing instance as its first parameter; a signature does not.
  const parameterTypes =
    isConstructor && !method.signature && owner.outerInstance ? written.slice(1) : written;
  const returnType = typeOf(loader, signature.returnType, scope);
  const thrownTypes = typesOf(loader, signature.thrownTypes, scope);
  const typeVariables = isGeneric ? element.getTypeParameters().map(variableOf) : NONE;
  if (method.typeAnnotations.length === 0)
    return new ExecutableType({ typeVariables, parameterTypes, returnType, thrownTypes, receiverType: null });

  const at = (type: TypeMirror, target: number, index = 0): TypeMirror =>
    annotate(loader, type, typeAnnotationsAt(method, target, index));
  const receiver = typeAnnotationsAt(method, TypeTarget.RECEIVER).length
    ? isConstructor
      ? owner.outerInstance
      : owner
    : null;
  return new ExecutableType({
    typeVariables,
    parameterTypes: parameterTypes.map((type, i) => at(type, TypeTarget.PARAMETER, i)),
    returnType: at(returnType, TypeTarget.RETURN),
    thrownTypes: thrownTypes.map((type, i) => at(type, TypeTarget.THROWS, i)),
    receiverType: receiver && at(receiver.asType(), TypeTarget.RECEIVER),
  });
}

function parameterElements(
  loader: Loader,
  method: MethodInfo,
  enclosing: ExecutableElement,
): VariableElement[] {
  const types = (): readonly TypeMirror[] => enclosing.asType().getParameterTypes();
  return types().map((_, index, { length }) => {
    // The file's tables may start with implicit parameters, so they are matched from the end.
    const recorded = method.parameters.at(index - length);
    const access = recorded?.access ?? 0;
    return new VariableElement(loader.universe, {
      kind: 'PARAMETER',
      name: (isNameRead(enclosing, access) ? recorded?.name : null) ?? `arg${index}`,
      flags: (access & Acc.FINAL ? Flag.FINAL : 0) | (access & Acc.MANDATED ? Flag.MANDATED : 0),
      enclosing,
      type: new Lazy(loader.universe, () => types()[index]!),
      constant: LAZY_NULL,
      annotations: lazyMirrors(loader, method.parameterAnnotations.at(index - length) ?? NONE),
      site: null,
      doc: null,
    });
  });
}

/** javac passes over the name that `MethodParameters` gives to an implicit parameter, as to that of `valueOf`. */
function isNameRead(method: ExecutableElement, access: number): boolean {
  if (method.universe.level.has('namesImplicitParameters')) return !(access & NOT_A_LOCAL_VARIABLE);
  return !(access & IMPLICIT) || method.kind === 'CONSTRUCTOR';
}
