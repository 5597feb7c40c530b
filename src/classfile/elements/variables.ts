import { constantKindOf, type ConstantValue } from '../../model/constant.js';
import { RecordComponentElement } from '../../model/element/record-component-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { VariableElement } from '../../model/element/variable-element.js';
import { Flag } from '../../model/flags.js';
import { Lazy, LAZY_NULL } from '../../model/lazy.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { FieldInfo, RecordComponentInfo } from '../class-file.js';
import { SignatureReader } from '../reader/signatures.js';
import { Acc, fieldFlags } from './access-flags.js';
import { annotate, constantValue, lazyMirrors, typeAnnotationsAt, TypeTarget } from './annotations.js';
import type { Loader } from './loader.js';
import { typeOf } from './signature-types.js';

function lazyType(
  loader: Loader,
  variable: FieldInfo | RecordComponentInfo,
  owner: TypeElement,
): Lazy<TypeMirror> {
  return new Lazy(loader.universe, () => {
    const type = typeOf(
      loader,
      new SignatureReader(variable.signature ?? variable.descriptor, loader.place).type(),
      owner,
    );
    return annotate(loader, type, typeAnnotationsAt(variable, TypeTarget.FIELD));
  });
}

/** The element of a field or enum constant. */
export function fieldElement(loader: Loader, field: FieldInfo, enclosing: TypeElement): VariableElement {
  const type = lazyType(loader, field, enclosing);
  const { constant } = field;
  const readConstant = (): ConstantValue | null => {
    const kind = constantKindOf(type.get());
    return kind && constantValue(constant!, kind);
  };
  return new VariableElement(loader.universe, {
    kind: field.access & Acc.ENUM ? 'ENUM_CONSTANT' : 'FIELD',
    name: field.name,
    flags: fieldFlags(field),
    enclosing,
    type,
    constant: constant === null ? LAZY_NULL : new Lazy(loader.universe, readConstant),
    annotations: lazyMirrors(loader, field.annotations),
    site: null,
    doc: null,
  });
}

/** The element of a record component. */
export function componentElement(
  loader: Loader,
  component: RecordComponentInfo,
  enclosing: TypeElement,
): RecordComponentElement {
  return new RecordComponentElement(loader.universe, {
    name: component.name,
    flags: Flag.PUBLIC,
    enclosing,
    type: lazyType(loader, component, enclosing),
    annotations: lazyMirrors(loader, component.annotations),
    site: null,
    doc: null,
  });
}
