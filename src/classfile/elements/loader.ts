import type { SharedFacts, TypeElement } from '../../model/element/type-element.js';
import type { Universe } from '../../model/universe.js';

/** What is needed to make sense of one class file. */
export interface Loader {
  readonly universe: Universe;
  /** Names the class file in messages. */
  readonly place: string;
  /** A class by its internal name; a stand-in if it is missing. */
  readonly load: (internalName: string) => TypeElement;
  /** For a class of the platform: what compilations share about it, unless sources have joined the platform. */
  readonly shared: (() => SharedFacts | null) | null;
}

/** `java/util` as `java.util`. */
export const dotted = (internalName: string): string => internalName.replaceAll('/', '.');

/** `java.util` as `java/util`. */
export const slashed = (name: string): string => name.replaceAll('.', '/');
