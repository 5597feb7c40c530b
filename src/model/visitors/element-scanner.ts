import { wrongArgument } from '../arguments.js';
import { childrenOf, isElement, type Element } from '../element/element.js';
import type { ExecutableElement } from '../element/executable-element.js';
import type { ModuleElement } from '../element/module-element.js';
import type { PackageElement } from '../element/package-element.js';
import type { RecordComponentElement } from '../element/record-component-element.js';
import type { TypeElement } from '../element/type-element.js';
import type { TypeParameterElement } from '../element/type-parameter-element.js';
import type { VariableElement } from '../element/variable-element.js';
import { AbstractElementVisitor } from './element-visitors.js';

/** An element visitor that goes on into type parameters, members and parameters, as `ElementScanner14` does. */
export class ElementScanner<R, P = void> extends AbstractElementVisitor<R, P> {
  /** Visits an element, or each of several, and returns the last result. */
  scan(elements: Element | Iterable<Element>, p?: P): R {
    if (isElement(elements)) return elements.accept<R, P>(this, p);
    if (typeof elements === 'string' || typeof elements?.[Symbol.iterator] !== 'function')
      throw wrongArgument('scan', 'an Element or several', elements);
    let result = this.DEFAULT_VALUE;
    for (const element of elements) result = this.scan(element, p);
    return result;
  }

  visitModule(e: ModuleElement, p: P): R {
    return this.scan(e.getEnclosedElements(), p);
  }

  visitPackage(e: PackageElement, p: P): R {
    return this.scan(e.getEnclosedElements(), p);
  }

  visitType(e: TypeElement, p: P): R {
    return this.scan(childrenOf(e), p);
  }

  visitVariable(e: VariableElement, p: P): R {
    return this.scan(e.getEnclosedElements(), p);
  }

  visitExecutable(e: ExecutableElement, p: P): R {
    return this.scan(childrenOf(e), p);
  }

  visitTypeParameter(e: TypeParameterElement, p: P): R {
    return this.scan(e.getEnclosedElements(), p);
  }

  visitRecordComponent(e: RecordComponentElement, p: P): R {
    return this.scan(e.getEnclosedElements(), p);
  }
}

/** The scanner of Java 8 and 9, which leaves out type parameters. */
export class ElementScanner9<R, P = void> extends ElementScanner<R, P> {
  override visitType(e: TypeElement, p: P): R {
    return this.scan(e.getEnclosedElements(), p);
  }

  override visitExecutable(e: ExecutableElement, p: P): R {
    return this.scan(e.getParameters(), p);
  }
}
