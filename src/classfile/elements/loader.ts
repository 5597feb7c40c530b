import type { TypeElement } from '../../model/element/type-element.js';
import type { Universe } from '../../model/universe.js';
import type { ClassContainer } from '../class-file.js';

/** What is needed to make sense of one class file. */
export interface Loader {
  readonly universe: Universe;
  /** Names the class file in messages. */
  readonly place: string;
  /** A class by its internal name; a stand-in if it is missing. */
  load(internalName: string): TypeElement;
}

/** `java/util` as `java.util`. */
export const dotted = (internalName: string): string => internalName.replaceAll('/', '.');

/** `java.util` as `java/util`. */
export const slashed = (name: string): string => name.replaceAll('.', '/');

/** Names a class file in messages. */
export function placeOf(container: ClassContainer, internalName: string): string {
  return `${container.location}(${internalName}.class)`;
}
