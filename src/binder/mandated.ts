import type { AnnotationMirror } from '../model/annotation/annotation-mirror.js';
import type { ElementInfo } from '../model/element/base-element.js';
import type { Element } from '../model/element/element.js';
import { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { VariableElement, type VariableInfo } from '../model/element/variable-element.js';
import { Flag } from '../model/flags.js';
import { FOREVER, Lazy, LAZY_NONE, LAZY_NULL, NONE, mapAll } from '../model/lazy.js';
import { ExecutableType } from '../model/type/executable-type.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import type { Site } from '../source/source-file.js';

/** What sets one implicitly declared member apart from another. */
export interface Mandated {
  readonly name: string;
  readonly flags: number;
  /** The type of a variable, or the result of a method. */
  readonly type: (self: Element) => TypeMirror;
  readonly annotations?: Lazy<readonly AnnotationMirror[]>;
  /** That of the enclosing element, unless it is given. */
  readonly site?: Site | null;
}

/** Declares an implicit field or parameter. */
export function mandatedVariable(
  enclosing: VariableInfo['enclosing'],
  kind: VariableInfo['kind'],
  variable: Mandated,
): VariableElement {
  const { name, flags, annotations, site, doc } = infoOf(enclosing, variable);
  const type = new Lazy(enclosing.universe, () => variable.type(element));
  const element: VariableElement = new VariableElement(enclosing.universe, {
    kind,
    name,
    flags,
    enclosing,
    type,
    constant: LAZY_NULL,
    annotations,
    site,
    doc,
  });
  return element;
}

/** Declares an implicit method or constructor. */
export function mandatedMethod(
  enclosing: TypeElement,
  method: Mandated,
  parameters?: (method: ExecutableElement) => readonly VariableElement[],
): ExecutableElement {
  const { name, flags, annotations, site, doc } = infoOf(enclosing, method);

  const element: ExecutableElement = new ExecutableElement(enclosing.universe, {
    enclosing,
    type: new Lazy(enclosing.universe, () => typeOf(element, method)),
    typeParameters: LAZY_NONE,
    parameters: parameters ? new Lazy(FOREVER, () => parameters(element)) : LAZY_NONE,
    defaultValue: LAZY_NULL,
    name,
    flags,
    annotations,
    site,
    doc,
  });
  return element;
}

function typeOf(element: ExecutableElement, method: Mandated): ExecutableType {
  return new ExecutableType({
    typeVariables: NONE,
    parameterTypes: mapAll(element.info.parameters.get(), (parameter) => parameter.asType()),
    returnType: method.type(element),
    thrownTypes: NONE,
    receiverType: null,
  });
}

function infoOf(
  enclosing: VariableInfo['enclosing'],
  { name, flags, annotations, site }: Mandated,
): ElementInfo {
  return {
    name,
    flags: flags | Flag.MANDATED,
    annotations: annotations ?? LAZY_NONE,
    site: site ?? enclosing.info.site,
    doc: null,
  };
}
