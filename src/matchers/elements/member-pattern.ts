import { LookupError } from '../../compilation/lookup-error.js';
import { expectedType } from '../../compilation/operands.js';
import { parameterMatcher, splitParameters } from '../../compilation/select-parameters.js';
import { wrongArgument } from '../../model/arguments.js';
import { isElement, isExecutableElement, type Element } from '../../model/element/element.js';
import { CONSTRUCTOR_NAME } from '../../model/element/executable-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { elementName } from '../../types/explain/names.js';
import type { Call } from '../matcher.js';
import { elementOperand } from '../operands.js';

/** A member that is looked for. */
export interface MemberPattern {
  readonly name: string;
  readonly text: string;
  matches(member: Element): boolean;
  /** The types that it gives, if it is text with parameters. */
  parameterTypes?(): TypeMirror[];
}

// A function, since Unicode classes are slow to build and most test files never need these.
const memberForm = (): RegExp =>
  /^#?(?<name><init>|[\p{ID_Start}_$][\p{ID_Continue}$]*)\s*(?:\((?<parameters>[^()]*)\))?$/u;
const FORMS = "a member, as in 'size', 'add(int, E)' or '<init>()'";

/** Reads an element, a selector, or the part of a selector after `#`. `candidates` are the members that it may stand for. */
export function memberPattern(
  call: Call,
  type: TypeElement,
  value: unknown,
  candidates: readonly Element[],
): MemberPattern {
  if (isElement(value) || (typeof value === 'string' && value.indexOf('#') > 0)) {
    const element = elementOperand(call, value);
    return {
      name: element.getSimpleName(),
      text: elementName(element),
      matches: (member) => member === element,
    };
  }
  const groups = typeof value === 'string' ? memberForm().exec(value.trim())?.groups : undefined;
  if (!groups) throw wrongArgument(call.name, FORMS, value);
  const { name: written = '', parameters } = groups;
  const isTaken = candidates.some((member) => member.getSimpleName() === written);
  const name = written === type.getSimpleName() && !isTaken ? CONSTRUCTOR_NAME : written;
  const hasName = (member: Element): boolean => member.getSimpleName() === name;
  if (parameters === undefined) return { name, text: written, matches: hasName };

  const hasParameters = parameterMatcher(type, parameters);
  const matches = (member: Element): boolean =>
    hasName(member) && isExecutableElement(member) && hasParameters(member);
  const places = [...candidates.filter(hasName), type];
  const parameterTypes = (): TypeMirror[] =>
    splitParameters(parameters).map((text) => requireType(call, text, places));
  if (!candidates.some(matches)) parameterTypes();
  return { name, text: `${written}(${parameters})`, matches, parameterTypes };
}

/** A misspelt parameter type would match nothing, and so pass under `.not`. */
function requireType(call: Call, text: string, [place, ...others]: readonly Element[]): TypeMirror {
  try {
    return expectedType(call.name, place!, text);
  } catch (error) {
    if (!(error instanceof LookupError) || others.length === 0) throw error;
    return requireType(call, text, others);
  }
}
