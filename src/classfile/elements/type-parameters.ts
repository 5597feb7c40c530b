import { TypeParameterElement, type Parameterizable } from '../../model/element/type-parameter-element.js';
import { FOREVER, Lazy, LAZY_NONE } from '../../model/lazy.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { Attributed } from '../class-file.js';
import type { ParameterSignature, TypeSignature } from '../reader/signatures.js';
import { annotate, lazyMirrors, typeAnnotationsAt, TypeTarget } from './annotations.js';
import type { Loader } from './loader.js';
import { typeOf } from './signature-types.js';

/** The type parameters in the signature of a class or method. */
export function lazyTypeParameters(
  loader: Loader,
  declaration: Attributed,
  signatures: readonly ParameterSignature[],
  enclosing: Parameterizable,
): Lazy<readonly TypeParameterElement[]> {
  if (signatures.length === 0) return LAZY_NONE;
  return new Lazy(FOREVER, () =>
    signatures.map((one, index) => typeParameter(loader, declaration, one, index, enclosing)),
  );
}

function typeParameter(
  loader: Loader,
  declaration: Attributed,
  { name, bounds }: ParameterSignature,
  index: number,
  enclosing: Parameterizable,
): TypeParameterElement {
  const isOfMethod = enclosing.kind === 'METHOD' || enclosing.kind === 'CONSTRUCTOR';
  const readBound = (bound: TypeSignature | null, boundIndex: number): TypeMirror[] => {
    const annotations = typeAnnotationsAt(
      declaration,
      isOfMethod ? TypeTarget.METHOD_BOUND : TypeTarget.CLASS_BOUND,
      index,
      boundIndex,
    );
    return bound ? [annotate(loader, typeOf(loader, bound, enclosing), annotations)] : [];
  };
  const own = typeAnnotationsAt(
    declaration,
    isOfMethod ? TypeTarget.METHOD_TYPE_PARAMETER : TypeTarget.CLASS_TYPE_PARAMETER,
    index,
  );
  return new TypeParameterElement(loader.universe, {
    name,
    flags: 0,
    enclosing,
    bounds: new Lazy(loader.universe, () => bounds.flatMap(readBound)),
    annotations: own.length
      ? lazyMirrors(
          loader,
          own.map((one) => one.annotation),
        )
      : LAZY_NONE,
    site: null,
    doc: null,
  });
}
