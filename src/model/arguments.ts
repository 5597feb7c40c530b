import { inspect } from 'node:util';
import type { AnnotationMirror } from './annotation/annotation-mirror.js';
import type { Element } from './element/element.js';
import { IllegalArgumentException, NullPointerException } from './exceptions.js';
import { familyOf, type Family, type ModelObject } from './model-object.js';
import type { TypeMirror } from './type/type-mirror.js';
import type { Universe } from './universe.js';

/** A short account of any value, for a message about a wrong argument. */
export function describeValue(value: unknown): string {
  const family = familyOf(value);
  if (family) return `the ${family} ${(value as ModelObject).toJSON()}`;
  return inspect(value, { depth: 0, maxStringLength: 60, maxArrayLength: 5, breakLength: Infinity });
}

/** The error for an argument of the wrong JavaScript type. `where` names the function. */
export function wrongArgument(where: string, expected: string, value: unknown): TypeError {
  const message = `${where} expects ${expected}, but got ${describeValue(value)}`;
  return value === null ? new NullPointerException(message) : new TypeError(message);
}

/** Checks that an argument is a string. */
export function stringArgument(where: string, value: unknown, expected = 'a string'): string {
  if (typeof value !== 'string') throw wrongArgument(where, expected, value);
  return value;
}

/** Checks the arguments of the methods of one public object against its compilation. */
export class ArgumentChecker {
  constructor(
    private readonly owner: string,
    private readonly universe: Universe,
  ) {}

  /** Checks for a type mirror; of a certain sort, if a guard and its name are given. */
  type<T extends TypeMirror>(method: string, value: T, is?: (value: unknown) => boolean, sort?: string): T {
    return this.#check(method, value, 'TypeMirror', is, sort ?? 'a TypeMirror');
  }

  /** Checks for an element; of a certain sort, if a guard and its name are given. */
  element<E extends Element>(method: string, value: E, is?: (value: unknown) => boolean, sort?: string): E {
    return this.#check(method, value, 'Element', is, sort ?? 'an Element');
  }

  /** Checks for an annotation mirror. */
  annotation(method: string, value: AnnotationMirror): AnnotationMirror {
    return this.#check(method, value, 'AnnotationMirror', undefined, 'an AnnotationMirror');
  }

  /** Checks for a string. */
  name(method: string, value: unknown): string {
    return stringArgument(`${this.owner}.${method}`, value, 'a name as a string');
  }

  #check<T extends ModelObject>(
    method: string,
    value: T,
    family: Family,
    is: ((value: unknown) => boolean) | undefined,
    expected: string,
  ): T {
    if (familyOf(value) !== family || is?.(value) === false) {
      throw wrongArgument(`${this.owner}.${method}`, expected, value);
    }
    if (value.universe !== this.universe) {
      throw new IllegalArgumentException(`${this.owner}.${method}: ${value} belongs to another compilation`);
    }
    return value;
  }
}
