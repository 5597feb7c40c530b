import { TypeParameterElement, type Parameterizable } from '../../model/element/type-parameter-element.js';
import { FOREVER, Lazy, LAZY_NONE } from '../../model/lazy.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { Attributed } from '../class-file.js';
import { annotate, lazyMirrors, typeAnnotationsAt, TypeTarget } from './annotations.js';
import type { Loader } from './loader.js';
import { SignatureReader } from './signature-reader.js';

/** The type parameters in the signature of a class or method. */
export function lazyTypeParameters(
  loader: Loader,
  declaration: Attributed,
  owner: () => Parameterizable,
): Lazy<readonly TypeParameterElement[]> {
  const { signature } = declaration;
  if (!signature?.startsWith('<')) return LAZY_NONE;
  return new Lazy(FOREVER, () => {
    const enclosing = owner();
    const [ownTarget, boundTarget] =
      enclosing.kind === 'METHOD' || enclosing.kind === 'CONSTRUCTOR'
        ? [TypeTarget.METHOD_TYPE_PARAMETER, TypeTarget.METHOD_BOUND]
        : [TypeTarget.CLASS_TYPE_PARAMETER, TypeTarget.CLASS_BOUND];
    return new SignatureReader(signature, loader, null).typeParameters().map(({ name, bounds }, index) => {
      const readBound = (text: string, boundIndex: number): TypeMirror[] => {
        const annotations = typeAnnotationsAt(declaration, boundTarget, index, boundIndex);
        return text
          ? [annotate(loader, new SignatureReader(text, loader, enclosing).type(), annotations)]
          : [];
      };
      const own = typeAnnotationsAt(declaration, ownTarget, index).map((one) => one.annotation);
      return new TypeParameterElement(loader.universe, {
        name,
        enclosing,
        bounds: new Lazy(loader.universe, () => bounds.flatMap(readBound)),
        annotations: lazyMirrors(loader, own),
        flags: 0,
        site: null,
        doc: null,
      });
    });
  });
}
