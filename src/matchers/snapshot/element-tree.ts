import { BOOLEAN, checkOptions, type OptionRule } from '../../compilation/options.js';
import { printElement } from '../../elements/printing/print-element.js';
import { VISIBILITIES, type PrintOptions } from '../../elements/printing/selection.js';
import { wrongArgument } from '../../model/arguments.js';
import { isElement, type Element } from '../../model/element/element.js';
import { ElementKind } from '../../model/kinds.js';

/** The options of `elementTree`. */
export type ElementTreeOptions = PrintOptions;

/** The version of the text that snapshots store. It changes only with a major release. */
export const SNAPSHOT_FORMAT = 1;

const RULES: Record<keyof ElementTreeOptions, OptionRule> = {
  depth: [
    'a whole number from 0, or Infinity',
    (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= 0),
  ],
  visibility: [
    "'public', 'protected', 'package' or 'private'",
    (value) => VISIBILITIES.some((visibility) => visibility === value),
  ],
  inherited: BOOLEAN,
  implicit: BOOLEAN,
  docComments: BOOLEAN,
  initializers: BOOLEAN,
};

const HEADING = new RegExp(`^// (?:${Object.keys(ElementKind).join('|')}) \\S.*\n`);

/** The text of an element's snapshot, with a choice of members. A snapshot stores it without quotes. */
export function elementTree(element: Element, options: ElementTreeOptions = {}): string {
  if (!isElement(element)) throw wrongArgument('elementTree', 'an Element', element);
  checkOptions('elementTree', options, RULES);
  return `// ${element.kind} ${nameOf(element)}\n${printElement(element, options)}`;
}

/** Whether a value is text that `elementTree` made. Its first line tells, so a tree can be a plain string. */
export function isElementTree(value: unknown): value is string {
  return typeof value === 'string' && HEADING.test(value);
}

function nameOf(element: Element): string {
  switch (element.kind) {
    case 'PARAMETER':
    case 'TYPE_PARAMETER':
      return `${element.getSimpleName()} of ${nameOf(element.getEnclosingElement())}`;
    case 'FIELD':
    case 'ENUM_CONSTANT':
    case 'RECORD_COMPONENT':
    case 'METHOD':
    case 'CONSTRUCTOR':
      return `${element.getEnclosingElement()}#${element.getSimpleName()}`;
    default:
      return element.toString();
  }
}
