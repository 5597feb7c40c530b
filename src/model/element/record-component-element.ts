import type { Lazy } from '../lazy.js';
import type { TypeMirror } from '../type/type-mirror.js';
import { BaseElement, type ElementInfo } from './base-element.js';
import type { ExecutableElement } from './executable-element.js';
import type { TypeElement } from './type-element.js';

/** What is known about a record component. */
export interface RecordComponentInfo extends ElementInfo {
  readonly enclosing: TypeElement;
  readonly type: Lazy<TypeMirror>;
}

/** A component of a record. */
export class RecordComponentElement extends BaseElement<RecordComponentInfo> {
  get kind(): 'RECORD_COMPONENT' {
    return 'RECORD_COMPONENT';
  }

  /** @internal */
  protected get visitMethod(): 'visitRecordComponent' {
    return 'visitRecordComponent';
  }

  getEnclosingElement(): TypeElement {
    return this.info.enclosing;
  }

  asType(): TypeMirror {
    return this.info.type.get();
  }

  /** The method that returns it; null only in a damaged class file. */
  getAccessor(): ExecutableElement {
    const namesakes = this.info.enclosing.methods(this.info.name);
    return (namesakes.find((method) => method.getParameters().length === 0) ?? null)!;
  }

  /** @internal */
  override get reference(): string {
    return `${this.info.enclosing}#${this.info.name}`;
  }
}
