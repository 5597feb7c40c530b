import type { Element } from '../../model/element/element.js';

/** The matchers on elements. */
export interface ElementMatchers<R> {
  /** Passes when `Elements.hides` says so. */
  toHide(element: string | Element): R;
}
