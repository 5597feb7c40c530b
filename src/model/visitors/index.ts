// Java numbers its visitors by release. Here the older names know modules and records too.
export type { AnnotationValueVisitor } from './annotation-value-visitors.js';
export type { ElementVisitor } from './element-visitors.js';
export type { TypeVisitor } from './type-visitors.js';
export {
  AbstractAnnotationValueVisitor,
  AbstractAnnotationValueVisitor as AbstractAnnotationValueVisitor8,
  AbstractAnnotationValueVisitor as AbstractAnnotationValueVisitor9,
  AbstractAnnotationValueVisitor as AbstractAnnotationValueVisitor14,
  SimpleAnnotationValueVisitor,
  SimpleAnnotationValueVisitor as SimpleAnnotationValueVisitor8,
  SimpleAnnotationValueVisitor as SimpleAnnotationValueVisitor9,
  SimpleAnnotationValueVisitor as SimpleAnnotationValueVisitor14,
} from './annotation-value-visitors.js';
export {
  ElementScanner,
  ElementScanner9 as ElementScanner8,
  ElementScanner9,
  ElementScanner as ElementScanner14,
} from './element-scanner.js';
export {
  AbstractElementVisitor,
  AbstractElementVisitor as AbstractElementVisitor8,
  AbstractElementVisitor as AbstractElementVisitor9,
  AbstractElementVisitor as AbstractElementVisitor14,
  ElementKindVisitor,
  ElementKindVisitor as ElementKindVisitor8,
  ElementKindVisitor as ElementKindVisitor9,
  ElementKindVisitor as ElementKindVisitor14,
  SimpleElementVisitor,
  SimpleElementVisitor as SimpleElementVisitor8,
  SimpleElementVisitor as SimpleElementVisitor9,
  SimpleElementVisitor as SimpleElementVisitor14,
} from './element-visitors.js';
export {
  AbstractTypeVisitor,
  AbstractTypeVisitor as AbstractTypeVisitor8,
  AbstractTypeVisitor as AbstractTypeVisitor9,
  AbstractTypeVisitor as AbstractTypeVisitor14,
  SimpleTypeVisitor,
  SimpleTypeVisitor as SimpleTypeVisitor8,
  SimpleTypeVisitor as SimpleTypeVisitor9,
  SimpleTypeVisitor as SimpleTypeVisitor14,
  TypeKindVisitor,
  TypeKindVisitor as TypeKindVisitor8,
  TypeKindVisitor as TypeKindVisitor9,
  TypeKindVisitor as TypeKindVisitor14,
} from './type-visitors.js';
