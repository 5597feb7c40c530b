import type { Element } from '../../model/element/element.js';

/** What to print of an element. */
export interface PrintOptions {
  readonly docComments?: boolean;
  readonly implicit?: boolean;
}

/** An element as a Java declaration without bodies. */
export function printElement(element: Element, _options: PrintOptions = {}): string {
  return element.toString();
}
