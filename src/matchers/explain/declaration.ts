import { printDeclaration } from '../../elements/printing/print-element.js';
import { classOf, isElement, type Element } from '../../model/element/element.js';
import { Flag } from '../../model/flags.js';
import { isTypeMirror, partsOf, type TypeMirror } from '../../model/type/type-mirror.js';
import { siteFrame } from '../../source/code-frame.js';
import { listing, paragraphs } from '../format.js';

/** Shows where elements and types are declared: a code frame, or for a library the declaration itself. */
export function declarationOf(...subjects: readonly unknown[]): string {
  const shown = subjects.flatMap((subject) =>
    isElement(subject) ? [subject] : isTypeMirror(subject) ? declarersOf(subject) : [],
  );
  return paragraphs([...new Set(shown.map(frameOf))]);
}

/** The declaration in which a type is written, or else that of its class or variable. */
function declarersOf(type: TypeMirror): Element[] {
  const writtenIn = type.use?.writtenIn;
  if (writtenIn?.isFromSource) return [writtenIn];
  if (type.kind === 'DECLARED' || (type.kind === 'TYPEVAR' && !type.definition.capture))
    return [type.asElement()];
  return partsOf(type).flatMap(declarersOf).slice(0, 1);
}

function frameOf(element: Element): string {
  if (element.info.site) return siteFrame(element.info.site);
  if (element.has(Flag.MISSING)) return '';
  const header = printDeclaration(element, { depth: 0 }).split('\n');
  const owner = classOf(element);
  return listing(owner ? `In the class file of ${owner}:` : 'Declared as:', header);
}
