import type { Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { ModuleElement } from '../model/element/module-element.js';
import type { PackageElement } from '../model/element/package-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { TypeParameterElement } from '../model/element/type-parameter-element.js';
import type { VariableElement } from '../model/element/variable-element.js';
import type { PrimitiveKind } from '../model/kinds.js';
import type { ArrayType } from '../model/type/array-type.js';
import type { DeclaredType } from '../model/type/declared-type.js';
import type { PrimitiveType } from '../model/type/simple-types.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import type { WildcardType } from '../model/type/wildcard-type.js';

/** The sort of element that a selector names, as far as its form tells. A name with a capital is taken for a class. */
// prettier-ignore
export type ElementOfSelector<Selector extends string> =
  string extends Selector ? Element
  : Selector extends `${string})` | `method ${string}` | `${string}#<init>` ? ExecutableElement
  : Selector extends `field ${string}` ? VariableElement
  : Selector extends `${string}>` ? TypeParameterElement
  : Selector extends `${string}/` | `module ${string}` ? ModuleElement
  : Selector extends `package ${string}` ? PackageElement
  : Selector extends `${string}#${string}` | Lowercase<Selector> ? Element
  : TypeElement;

/** The sort of type that some text names, as far as its form tells. */
// prettier-ignore
export type TypeOfText<Text extends string> =
  Text extends `?${string}` ? WildcardType
  : Text extends `${string}[]` | `${string}...` ? ArrayType
  : Text extends Lowercase<PrimitiveKind> ? PrimitiveType
  : Text extends `${string}>` | `${string}.${string}` ? DeclaredType
  : TypeMirror;
