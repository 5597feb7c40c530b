import { CONSTRUCTOR_NAME, ExecutableElement } from '../../model/element/executable-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { VariableElement } from '../../model/element/variable-element.js';
import { Flag } from '../../model/flags.js';
import { FOREVER, Lazy, LAZY_NULL, NONE } from '../../model/lazy.js';
import { ExecutableType } from '../../model/type/executable-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { MethodInfo } from '../class-file.js';
import { IMPLICIT, NOT_A_LOCAL_VARIABLE } from '../reader/parameters.js';
import { Acc, methodFlags } from './access-flags.js';
import { annotate, lazyMirrors, typeAnnotationsAt, TypeTarget, valueOf } from './annotations.js';
import type { Loader } from './loader.js';
import { SignatureReader } from './signature-reader.js';
import { lazyTypeParameters } from './type-parameters.js';

/** The element of a method or constructor. */
export function methodElement(loader: Loader, method: MethodInfo, enclosing: TypeElement): ExecutableElement {
  const { universe } = loader;
  const { defaultValue } = method;
  const element: ExecutableElement = new ExecutableElement(universe, {
    name: method.name,
    flags: methodFlags(method, enclosing.kind),
    enclosing,
    compiled: method,
    type: new Lazy(universe, () => methodType(loader, method, element)),
    typeParameters: lazyTypeParameters(loader, method, () => element),
    parameters: new Lazy(FOREVER, () => parameterElements(loader, method, element)),
    defaultValue: defaultValue ? new Lazy(universe, () => valueOf(loader, defaultValue)) : LAZY_NULL,
    annotations: lazyMirrors(loader, method.annotations),
    site: null,
    doc: null,
  });
  return element;
}

function methodType(loader: Loader, method: MethodInfo, element: ExecutableElement): ExecutableType {
  const owner = element.getEnclosingElement();
  const isConstructor = method.name === CONSTRUCTOR_NAME;
  const reader = new SignatureReader(method.signature ?? method.descriptor, loader, element);
  reader.typeParameters();
  // A descriptor has the enclosing instance as its first parameter; a signature does not.
  const parameterTypes = reader
    .parameterTypes()
    .slice(isConstructor && !method.signature && owner.outerInstance ? 1 : 0);
  const returnType = reader.type();
  let thrownTypes: TypeMirror[] = [];
  while (reader.accept('^')) thrownTypes.push(reader.type());
  if (thrownTypes.length === 0) thrownTypes = method.exceptions.map((name) => loader.load(name).rawType);

  const typeVariables = element.getTypeParameters().map((parameter) => parameter.asType());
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
