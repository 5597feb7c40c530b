import type { Element } from '../../model/element/element.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { clip } from '../../source/paragraphs.js';

const MOST_IN_PROSE = 80;
// A function, since Unicode classes are slow to build and most test files never need these.
const packagePrefixes = (): RegExp => /(?<![\p{L}\p{N}_$.])(?:\p{Ll}[\p{L}\p{N}_$]*\.)+(?=[\p{Lu}@])/gu;

/** A type with its packages. */
export function fullName(type: TypeMirror): string {
  return clip(withPackages(type));
}

/** A type without its packages, for use in a sentence. */
export function shortName(type: TypeMirror): string {
  return clip(withoutPackages(type), MOST_IN_PROSE);
}

/** Two types as briefly as they can be told apart. */
export function namesApart(left: TypeMirror, right: TypeMirror): [string, string] {
  const spellings = [withoutPackages, withPackages, withOwner];
  const spell = spellings.find((one) => one(left) !== one(right)) ?? withoutPackages;
  return [clip(spell(left), MOST_IN_PROSE), clip(spell(right), MOST_IN_PROSE)];
}

/** The number of a captured variable is left out, since it depends on what was asked before. */
function withPackages(type: TypeMirror): string {
  return String(type).replace(/capture#\d+ of/g, 'capture of');
}

function withoutPackages(type: TypeMirror): string {
  return withPackages(type).replace(packagePrefixes(), '');
}

function withOwner(type: TypeMirror): string {
  if (type.kind !== 'TYPEVAR' || type.definition.capture) return withPackages(type);
  return `${type} of ${type.asElement().getGenericElement().reference}`;
}

/** An element as a selector that is short enough for a sentence: parameter types lose their packages. */
export function elementName(element: Element): string {
  return clip(
    element.reference.replace(/\(.*\)/, (list) => list.replace(packagePrefixes(), '').replaceAll(',', ', ')),
  );
}

/** The kind of an element in words: `record component`. */
export function kindName({ kind }: Element): string {
  return kind.toLowerCase().replace('_', ' ');
}

/** The kind of an element with its article: `an enum`. */
export function aKind(element: Element): string {
  return `${/^[AEI]/.test(element.kind) ? 'an' : 'a'} ${kindName(element)}`;
}

/** A number with its noun: `no parameters`, `1 parameter`. */
export function count(number: number, noun: string, plural = `${noun}s`): string {
  return `${number || 'no'} ${number === 1 ? noun : plural}`;
}
