import { wrongArgument } from '../arguments.js';
import { isElement, type Element } from '../element/element.js';
import type { ExecutableElement } from '../element/executable-element.js';
import type { ModuleElement } from '../element/module-element.js';
import type { PackageElement } from '../element/package-element.js';
import type { RecordComponentElement } from '../element/record-component-element.js';
import type { TypeElement } from '../element/type-element.js';
import type { TypeParameterElement } from '../element/type-parameter-element.js';
import type { VariableElement } from '../element/variable-element.js';
import { UnknownElementException } from '../exceptions.js';
import { DefaultingVisitor } from './dispatch.js';

/** A visitor of elements. A method that is left out falls back on `visitUnknown`. */
export interface ElementVisitor<R, P = void> {
  visitModule?(e: ModuleElement, p: P): R;
  visitPackage?(e: PackageElement, p: P): R;
  visitType?(e: TypeElement, p: P): R;
  visitVariable?(e: VariableElement, p: P): R;
  visitExecutable?(e: ExecutableElement, p: P): R;
  visitTypeParameter?(e: TypeParameterElement, p: P): R;
  visitRecordComponent?(e: RecordComponentElement, p: P): R;
  visitUnknown?(e: Element, p: P): R;
}

/** The base of element visitors: `visitUnknown` throws. */
export abstract class AbstractElementVisitor<R, P = void> extends DefaultingVisitor<Element, R, P> {
  /** The same as `e.accept(this, p)`. */
  visit(e: Element, p?: P): R {
    if (!isElement(e)) throw wrongArgument('visit', 'an Element', e);
    return e.accept<R, P>(this, p);
  }

  visitUnknown(e: Element, p: P): R {
    throw new UnknownElementException(e, p);
  }
}

/** An element visitor whose methods call `defaultAction`. */
export class SimpleElementVisitor<R, P = void> extends AbstractElementVisitor<R, P> {
  visitModule(e: ModuleElement, p: P): R {
    return this.defaultAction(e, p);
  }

  visitPackage(e: PackageElement, p: P): R {
    return this.defaultAction(e, p);
  }

  visitType(e: TypeElement, p: P): R {
    return this.defaultAction(e, p);
  }

  visitVariable(e: VariableElement, p: P): R {
    return this.defaultAction(e, p);
  }

  visitExecutable(e: ExecutableElement, p: P): R {
    return this.defaultAction(e, p);
  }

  visitTypeParameter(e: TypeParameterElement, p: P): R {
    return this.defaultAction(e, p);
  }

  visitRecordComponent(e: RecordComponentElement, p: P): R {
    return this.defaultAction(e, p);
  }
}

/** An element visitor with a method for each kind. */
export class ElementKindVisitor<R, P = void> extends SimpleElementVisitor<R, P> {
  override visitType(e: TypeElement, p: P): R {
    switch (e.kind) {
      case 'ANNOTATION_TYPE':
        return this.visitTypeAsAnnotationType(e, p);
      case 'CLASS':
        return this.visitTypeAsClass(e, p);
      case 'ENUM':
        return this.visitTypeAsEnum(e, p);
      case 'INTERFACE':
        return this.visitTypeAsInterface(e, p);
      case 'RECORD':
        return this.visitTypeAsRecord(e, p);
    }
  }

  visitTypeAsAnnotationType(e: TypeElement, p: P): R {
    return this.defaultAction(e, p);
  }

  visitTypeAsClass(e: TypeElement, p: P): R {
    return this.defaultAction(e, p);
  }

  visitTypeAsEnum(e: TypeElement, p: P): R {
    return this.defaultAction(e, p);
  }

  visitTypeAsInterface(e: TypeElement, p: P): R {
    return this.defaultAction(e, p);
  }

  visitTypeAsRecord(e: TypeElement, p: P): R {
    return this.defaultAction(e, p);
  }

  override visitVariable(e: VariableElement, p: P): R {
    switch (e.kind) {
      case 'ENUM_CONSTANT':
        return this.visitVariableAsEnumConstant(e, p);
      case 'FIELD':
        return this.visitVariableAsField(e, p);
      case 'PARAMETER':
        return this.visitVariableAsParameter(e, p);
    }
  }

  visitVariableAsEnumConstant(e: VariableElement, p: P): R {
    return this.defaultAction(e, p);
  }

  visitVariableAsField(e: VariableElement, p: P): R {
    return this.defaultAction(e, p);
  }

  visitVariableAsParameter(e: VariableElement, p: P): R {
    return this.defaultAction(e, p);
  }

  override visitExecutable(e: ExecutableElement, p: P): R {
    switch (e.kind) {
      case 'CONSTRUCTOR':
        return this.visitExecutableAsConstructor(e, p);
      case 'METHOD':
        return this.visitExecutableAsMethod(e, p);
    }
  }

  visitExecutableAsConstructor(e: ExecutableElement, p: P): R {
    return this.defaultAction(e, p);
  }

  visitExecutableAsMethod(e: ExecutableElement, p: P): R {
    return this.defaultAction(e, p);
  }

  // These kinds occur only in bodies, so the methods are never called. A ported visitor may still override them.

  visitVariableAsLocalVariable(e: VariableElement, p: P): R {
    return this.defaultAction(e, p);
  }

  visitVariableAsExceptionParameter(e: VariableElement, p: P): R {
    return this.defaultAction(e, p);
  }

  visitVariableAsResourceVariable(e: VariableElement, p: P): R {
    return this.defaultAction(e, p);
  }

  visitVariableAsBindingVariable(e: VariableElement, p: P): R {
    return this.defaultAction(e, p);
  }

  visitExecutableAsStaticInit(e: ExecutableElement, p: P): R {
    return this.defaultAction(e, p);
  }

  visitExecutableAsInstanceInit(e: ExecutableElement, p: P): R {
    return this.defaultAction(e, p);
  }
}
