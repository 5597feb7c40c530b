import type { TypeMirror } from '../model/type/type-mirror.js';
import type { Wanted } from './addition.js';

/** The detail of a message about a method or constructor that is lacking, which also says what was looked for. */
export class Attempt {
  constructor(
    readonly toString: () => string,
    /** Where it was looked for; null for a call by a simple name. */
    readonly site: TypeMirror | null,
    readonly wanted: Wanted,
  ) {}
}
